allot_add_test_program(rebalance_benchmark rebalance_benchmark.cpp
    LINK allot_team_test_support Qt6::Core)
