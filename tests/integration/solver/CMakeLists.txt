allot_add_gtest(solver_test solver_test.cpp LINK allot_solver)
