allot_add_layer(allot_reads_test_support stocked_database.cpp)
target_link_libraries(allot_reads_test_support PUBLIC allot_sql allot_sql_test_support allot_test_support Qt6::Test)

foreach(subject check listings records rows)
    allot_add_qtest(reads_${subject}_test ${subject}_test.cpp LINK allot_reads_test_support)
endforeach()

find_package(SQLite3 REQUIRED)
allot_add_qtest(reads_plans_test plans_test.cpp LINK allot_reads_test_support SQLite::SQLite3)
