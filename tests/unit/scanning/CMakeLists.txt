allot_add_gtest(scanning_tests paperwork_test.cpp scan_test.cpp tally_test.cpp LINK allot_app)
