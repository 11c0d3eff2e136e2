allot_add_layer(allot_cli
    call.cpp
    changing_verbs.cpp
    command_line.cpp
    program.cpp
)
target_link_libraries(allot_cli PUBLIC allot_wording)

add_subdirectory(admin)
add_subdirectory(explaining)
add_subdirectory(exporting)
add_subdirectory(importing)
add_subdirectory(printing)
