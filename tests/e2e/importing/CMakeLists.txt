allot_add_qtest(importing_e2e_test importing_test.cpp LINK allot_e2e_support Qt6::Core)
allot_add_qtest(memory_test memory_test.cpp LINK allot_e2e_support allot_test_workbook Qt6::Core)
allot_add_qtest(real_files_test real_files_test.cpp LINK allot_e2e_support allot_files Qt6::Core)
