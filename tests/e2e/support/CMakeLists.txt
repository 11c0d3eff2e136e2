allot_add_layer(allot_e2e_support cli_runner.cpp)
target_link_libraries(allot_e2e_support PUBLIC allot_test_support Qt6::Core)
add_dependencies(allot_e2e_support allot-cli)
