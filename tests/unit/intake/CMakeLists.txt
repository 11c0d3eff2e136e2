allot_add_gtest(intake_test reading_test.cpp values_test.cpp)
