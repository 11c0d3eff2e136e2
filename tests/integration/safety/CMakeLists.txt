add_library(allot_safety_support STATIC contents.cpp every_command.cpp)
target_link_libraries(allot_safety_support PUBLIC allot_team_test_support Qt6::Sql)

allot_add_test_program(safety_worker safety_worker.cpp LINK allot_safety_support Qt6::Core)

allot_add_qtest(statements_test statements_test.cpp LINK allot_safety_support allot_wording)
allot_add_qtest(formats_test formats_test.cpp LINK allot_safety_support)

allot_add_qtest(kill_test kill_test.cpp LINK allot_safety_support)
add_dependencies(kill_test safety_worker)

if(UNIX)
    allot_add_qtest(disk_test disk_test.cpp LINK allot_e2e_support allot_safety_support)
endif()
