add_subdirectory(support)

add_subdirectory(importing)
add_subdirectory(planning)
add_subdirectory(team)
add_subdirectory(warehouse)
add_subdirectory(window)
