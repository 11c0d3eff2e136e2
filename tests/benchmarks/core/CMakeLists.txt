allot_add_test_program(allocation_benchmark allocation_benchmark.cpp LINK allot_sql Qt6::Sql)
