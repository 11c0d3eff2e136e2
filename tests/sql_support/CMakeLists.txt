find_package(PostgreSQL REQUIRED)

allot_add_layer(allot_sql_test_support
    postgres_client.cpp
    temporary_database.cpp
)
target_link_libraries(allot_sql_test_support
    PUBLIC allot_app Qt6::Test
    PRIVATE PostgreSQL::PostgreSQL
)
