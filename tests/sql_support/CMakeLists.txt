find_package(PostgreSQL REQUIRED)
find_package(SQLite3 REQUIRED)

allot_add_layer(allot_sql_test_support
    postgres_client.cpp
    stored_formats.cpp
    temporary_database.cpp
)
target_link_libraries(allot_sql_test_support
    PUBLIC allot_app Qt6::Test
    PRIVATE allot_test_support PostgreSQL::PostgreSQL SQLite::SQLite3
)

# For tests of several desks, and of servers that fail.
add_library(allot_team_test_support STATIC
    cutting_proxy.cpp
    desk.cpp
    postgres_server.cpp
)
target_link_libraries(allot_team_test_support PUBLIC allot_sql allot_sql_test_support Qt6::Core)
