set(release "${CMAKE_CURRENT_SOURCE_DIR}/release-1")

add_test(NAME release_1_unchanged
    COMMAND sha256sum --check --strict --quiet ../release-1.sha256 WORKING_DIRECTORY "${release}")

# Not allot_add_test_program: like anybody else's program, it links the domain and nothing more.
file(GLOB sources "${release}/library/*.cpp")
add_executable(release_1_library ${sources})
target_link_libraries(release_1_library PRIVATE Allot::domain)
set_target_properties(release_1_library PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
add_test(NAME release_1_library COMMAND release_1_library)

if(NOT ALLOT_WITH_QT)
    return()
endif()

foreach(engine sqlite postgresql)
    set(replay "${CMAKE_CURRENT_SOURCE_DIR}/replay" $<TARGET_FILE:allot-cli> ${engine})
    add_test(NAME release_1_script_${engine} COMMAND ${replay} "${release}/script.txt")
    add_test(NAME release_1_warehouse_${engine}
        COMMAND ${replay} "${release}/warehouse.txt" --load "${release}/warehouse-${engine}.sql")
endforeach()

# Both create logins of the same names.
set_tests_properties(release_1_script_postgresql release_1_warehouse_postgresql PROPERTIES
    RESOURCE_LOCK recorded_logins SKIP_RETURN_CODE 77)
