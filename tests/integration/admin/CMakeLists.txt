foreach(subject backup concurrency connecting outage roles)
    allot_add_qtest(${subject}_test ${subject}_test.cpp LINK allot_team_test_support Qt6::Core)
endforeach()

# A process finds its keychain once, so each of the two cases has its own.
allot_add_qtest(keychain_test keychain_test.cpp LINK allot_keychain Qt6::Core)
add_test(NAME absent_keychain_test COMMAND keychain_test)
set_tests_properties(absent_keychain_test PROPERTIES ENVIRONMENT ALLOT_TEST_WITHOUT_KEYCHAIN=1)

allot_add_gtest(server_url_test server_url_test.cpp LINK allot_app)
