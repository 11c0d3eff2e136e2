allot_add_test_program(reads_query_benchmark query_benchmark.cpp LINK allot_sql Qt6::Sql)
