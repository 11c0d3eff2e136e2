find_package(SQLite3 REQUIRED)

allot_add_layer(allot_sql
    bulk_write.cpp
    connection.cpp
    migrations.cpp
    sql_database.cpp
    sqlite/sqlite_engine.cpp
    sqlite/sqlite_writer.cpp
    store/change_recorder.cpp
    store/product_saver.cpp
    store/records.cpp
    store/sql_history.cpp
    store/sql_products.cpp
)
target_link_libraries(allot_sql PUBLIC allot_app Qt6::Sql PRIVATE SQLite::SQLite3)

set(migrations "${PROJECT_SOURCE_DIR}/resources/migrations")
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE "${migrations}" "${migrations}/*.sql")
allot_embed(allot_sql /migrations migrations ${scripts})

add_subdirectory(admin)
add_subdirectory(postgres)
add_subdirectory(profiles)
add_subdirectory(reads)
