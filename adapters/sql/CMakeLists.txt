allot_add_layer(allot_sql)
target_link_libraries(allot_sql PUBLIC allot_app Qt6::Sql)

add_subdirectory(admin)
add_subdirectory(postgres)
add_subdirectory(profiles)
add_subdirectory(reads)
