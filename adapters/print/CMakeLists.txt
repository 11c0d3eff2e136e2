allot_add_layer(allot_print factory.cpp)
target_link_libraries(allot_print PUBLIC allot_app)
