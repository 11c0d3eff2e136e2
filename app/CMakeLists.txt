allot_add_layer(allot_app
    error.cpp
    history.cpp
)
target_link_libraries(allot_app PUBLIC allot_domain)

add_subdirectory(admin)
add_subdirectory(intake)
add_subdirectory(reads)
add_subdirectory(scanning)
