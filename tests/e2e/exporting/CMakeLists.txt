allot_add_qtest(exporting_test exporting_test.cpp LINK allot_e2e_support Qt6::Sql)
