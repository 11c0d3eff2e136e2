allot_add_layer(allot_gui_keyboard keyboard.cpp)
target_link_libraries(allot_gui_keyboard PRIVATE allot_desktop allot_gui_test_support)

allot_add_gui_test(warehouse_day_test warehouse_day_test.cpp
    LINK allot_gui_keyboard allot_pdf_reader)
allot_add_gui_test(warehouse_work_test warehouse_work_test.cpp
    LINK allot_gui_keyboard allot_pdf_reader Qt6::PrintSupport)
allot_add_gui_test(scanner_test scanner_test.cpp LINK allot_gui_keyboard)
