find_package(PostgreSQL REQUIRED)

target_sources(allot_sql PRIVATE
    array_writer.cpp
    connection_settings.cpp
    errors.cpp
    postgres_engine.cpp
    schema.cpp
)
target_link_libraries(allot_sql PRIVATE PostgreSQL::PostgreSQL)
