allot_add_qtest(admin_cli_test admin_cli_test.cpp LINK allot_e2e_support allot_team_test_support Qt6::Core)
