allot_add_test_program(reads_query_benchmark query_benchmark.cpp LINK allot_sql Qt6::Sql)

allot_add_layer(allot_window_measures browsing.cpp importing.cpp stocktaking.cpp window_driver.cpp)
target_link_libraries(allot_window_measures PUBLIC allot_desktop PRIVATE allot_bootstrap Qt6::Test)
allot_add_test_program(reads_window_benchmark window_benchmark.cpp
    LINK allot_desktop allot_window_measures)
