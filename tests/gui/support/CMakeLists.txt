allot_add_layer(allot_gui_test_support accessibility.cpp keyboard.cpp test_app.cpp)
target_link_libraries(allot_gui_test_support
    PUBLIC allot_desktop allot_test_support Qt6::Test
    PRIVATE allot_bootstrap)

# allot_add_gui_test(NAME SOURCE... [LINK TARGET...]), for tests that use TestApp.
function(allot_add_gui_test name)
    allot_add_qtest(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE allot_desktop allot_gui_test_support)
endfunction()
