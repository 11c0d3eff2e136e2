allot_add_layer(allot_bootstrap services.cpp)
target_link_libraries(allot_bootstrap
    PUBLIC allot_app Qt6::Core
    PRIVATE allot_files allot_keychain allot_lazy_planner allot_print allot_sql allot_system)
set_source_files_properties(services.cpp PROPERTIES COMPILE_DEFINITIONS
    "ALLOT_VERSION=\"${PROJECT_VERSION}\"")

add_executable(allot-cli cli_main.cpp)
target_link_libraries(allot-cli PRIVATE allot_bootstrap allot_cli Qt6::Gui)
if(NOT ALLOT_SANITIZE) # AddressSanitizer brings its own allocator.
    find_package(mimalloc REQUIRED)
    target_sources(allot-cli PRIVATE throwing_new.cpp)
    target_link_libraries(allot-cli PRIVATE mimalloc)
    target_compile_definitions(allot-cli PRIVATE ALLOT_WITH_MIMALLOC)
endif()

if(ALLOT_WITH_DESKTOP)
    add_executable(allot WIN32 desktop_main.cpp)
    target_link_libraries(allot PRIVATE allot_bootstrap allot_desktop Qt6::Widgets)
endif()
