find_package(PostgreSQL REQUIRED)
find_package(SQLite3 REQUIRED)

allot_add_layer(allot_sql
    bulk_write.cpp
    connection.cpp
    format_2_steps.cpp
    migrations.cpp
    script.cpp
    sql_database.cpp
    admin/automatic_backups.cpp
    admin/backup.cpp
    admin/file_administration.cpp
    admin/server_administration.cpp
    admin/table_copy.cpp
    postgres/array_writer.cpp
    postgres/connection_settings.cpp
    postgres/errors.cpp
    postgres/postgres_engine.cpp
    postgres/roles.cpp
    postgres/schema.cpp
    queries/attention.cpp
    queries/batches.cpp
    queries/check.cpp
    queries/delays.cpp
    queries/dispatches.cpp
    queries/expressions.cpp
    queries/fragment.cpp
    queries/history.cpp
    queries/ledger.cpp
    queries/lines.cpp
    queries/matches.cpp
    queries/news.cpp
    queries/order_suggestions.cpp
    queries/orders.cpp
    queries/picks.cpp
    queries/products.cpp
    queries/record_checks.cpp
    queries/selection.cpp
    queries/sql_listing.cpp
    queries/stocktakes.cpp
    queries/todos.cpp
    repositories/change_recorder.cpp
    repositories/ledger_writer.cpp
    repositories/product_rows.cpp
    repositories/product_saver.cpp
    repositories/sql_dispatches.cpp
    repositories/sql_history.cpp
    repositories/sql_import_profiles.cpp
    repositories/sql_lots.cpp
    repositories/sql_news.cpp
    repositories/sql_orders.cpp
    repositories/sql_picks.cpp
    repositories/sql_products.cpp
    repositories/sql_settings.cpp
    repositories/sql_stocktakes.cpp
    repositories/stored_lists.cpp
    sqlite/schema.cpp
    sqlite/sqlite_engine.cpp
    sqlite/sqlite_writer.cpp
)
target_link_libraries(allot_sql PUBLIC allot_app Qt6::Sql PRIVATE allot_system PostgreSQL::PostgreSQL SQLite::SQLite3)

set(migrations "${PROJECT_SOURCE_DIR}/resources/migrations")
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE "${migrations}" "${migrations}/*.sql")
allot_embed(allot_sql /migrations migrations ${scripts})
