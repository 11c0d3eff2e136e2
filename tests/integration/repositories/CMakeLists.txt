allot_add_qtest(store_contract_test store_contract_test.cpp LINK allot_sql allot_sql_test_support)
allot_add_qtest(local_files_test local_files_test.cpp LINK allot_sql allot_system)

# Again as with a Qt that brings its own SQLite.
add_test(NAME store_contract_test_through_qt COMMAND store_contract_test)
set_tests_properties(store_contract_test_through_qt PROPERTIES
    ENVIRONMENT "ALLOT_SQLITE_THROUGH_QT=1;LC_ALL=C.UTF-8")
