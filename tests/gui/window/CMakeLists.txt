allot_add_gui_test(window_orders_test orders_test.cpp)
allot_add_gui_test(window_shell_test shell_test.cpp)
allot_add_gui_test(window_stock_test stock_test.cpp)
allot_add_gui_test(window_tour_test tour_test.cpp)
allot_add_qtest(window_presenters_test presenters_test.cpp LINK allot_bootstrap allot_desktop)

# The tour again, in each other language, in the dark and at 200%.
foreach(setting ALLOT_TEST_LANGUAGE=fr ALLOT_TEST_LANGUAGE=ja ALLOT_TEST_LANGUAGE=zh_CN
        ALLOT_TEST_THEME=dark QT_SCALE_FACTOR=2)
    string(REGEX REPLACE ".*=" "window_tour_test_" name ${setting})
    add_test(NAME ${name} COMMAND window_tour_test)
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;${setting}")
endforeach()
