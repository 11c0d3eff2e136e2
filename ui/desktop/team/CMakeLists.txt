target_sources(allot_desktop PRIVATE
    backups.cpp
    connect_dialog.cpp
    connect_presenter.cpp
    install.cpp
    roles_dialog.cpp
    warehouse_chooser.cpp
    watcher.cpp
)
