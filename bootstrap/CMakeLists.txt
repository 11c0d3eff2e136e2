allot_add_layer(allot_bootstrap services.cpp)
target_link_libraries(allot_bootstrap
    PUBLIC allot_app Qt6::Core
    PRIVATE allot_files allot_keychain allot_print allot_sql allot_system)
set_source_files_properties(services.cpp PROPERTIES COMPILE_DEFINITIONS
    "ALLOT_VERSION=\"${PROJECT_VERSION}\"")

add_executable(allot-cli cli_main.cpp)
target_link_libraries(allot-cli PRIVATE allot_bootstrap allot_cli Qt6::Gui)

if(ALLOT_WITH_DESKTOP)
    add_executable(allot WIN32 desktop_main.cpp)
    target_link_libraries(allot PRIVATE allot_bootstrap allot_desktop Qt6::Widgets)
endif()
