allot_add_layer(allot_test_support fake_records.cpp fake_store.cpp paths.cpp)
target_link_libraries(allot_test_support PUBLIC allot_app)
set_source_files_properties(paths.cpp PROPERTIES COMPILE_DEFINITIONS
    "ALLOT_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";ALLOT_BINARY_DIR=\"${PROJECT_BINARY_DIR}\"")
