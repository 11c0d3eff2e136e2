allot_add_layer(allot_files factory.cpp)
target_link_libraries(allot_files PUBLIC allot_app)
