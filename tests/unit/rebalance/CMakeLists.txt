allot_add_gtest(planning_tests
    cases.cpp
    explanation_test.cpp
    rebalance_properties_test.cpp
    rebalance_test.cpp
)
