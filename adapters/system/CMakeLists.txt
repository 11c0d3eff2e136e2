allot_add_layer(allot_system database_file.cpp local_watched_folder.cpp log_file.cpp output_file.cpp platform.cpp)
target_link_libraries(allot_system PUBLIC allot_app Qt6::Core)
