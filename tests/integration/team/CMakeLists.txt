foreach(subject backup concurrency connecting outage roles)
    allot_add_qtest(${subject}_test ${subject}_test.cpp LINK allot_team_test_support Qt6::Core)
endforeach()
target_link_libraries(connecting_test PRIVATE allot_keychain)

allot_add_gtest(server_url_test server_url_test.cpp LINK allot_app)
