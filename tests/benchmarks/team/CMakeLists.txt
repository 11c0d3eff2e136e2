allot_add_test_program(team_benchmark main.cpp import_timing.cpp load.cpp pgbench_script.cpp
    LINK allot_e2e_support allot_team_test_support Qt6::Core)
