allot_add_qtest(explain_test explain_test.cpp LINK allot_e2e_support)
allot_add_qtest(plan_test plan_test.cpp LINK allot_e2e_support)
