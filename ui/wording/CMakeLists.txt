allot_add_layer(allot_wording
    acts.cpp
    administration.cpp
    errors.cpp
    importing.cpp
    input.cpp
    language.cpp
    values.cpp
)
target_link_libraries(allot_wording PUBLIC allot_app Qt6::Core)
if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/explanation.cpp")
    target_sources(allot_wording PRIVATE explanation.cpp)
endif()
