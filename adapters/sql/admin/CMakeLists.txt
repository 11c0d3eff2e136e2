target_sources(allot_sql PRIVATE
    automatic_backups.cpp
    backup.cpp
    file_administration.cpp
    server_administration.cpp
    table_copy.cpp
)
