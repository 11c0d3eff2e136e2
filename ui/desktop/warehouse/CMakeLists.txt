target_sources(allot_desktop PRIVATE
    check_list.cpp
    dispatch_dialog.cpp
    install.cpp
    keyboard_wedge.cpp
    pick_dialog.cpp
    printing.cpp
    receive_dialog.cpp
    scan_bar.cpp
    scan_wording.cpp
    scanner.cpp
    shipments_screen.cpp
    stock_dialogs.cpp
)
