# Shows that the simulation can fail. Each bug goes into a copy of one source file, made in the
# build folder. The copy is linked ahead of the layer's library, and so takes the original's place.
#
#   cmake --preset dev -DALLOT_PLANT_BUGS=ON
#   cmake --build --preset dev --target planted_bugs
#   ctest --preset dev -R planted_ --verbose

add_library(allot_simulation_runner STATIC EXCLUDE_FROM_ALL ${runner})
target_link_libraries(allot_simulation_runner PUBLIC ${runner_links} Qt6::Test)
set_target_properties(allot_simulation_runner PROPERTIES AUTOMOC ON)
add_custom_target(planted_bugs)

function(allot_plant_bug name store file right wrong)
    set(original "${PROJECT_SOURCE_DIR}/${file}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${original}")
    file(READ "${original}" source)
    string(REPLACE "${right}" "${wrong}" planted "${source}")
    if(planted STREQUAL source)
        message(FATAL_ERROR "Cannot plant ${name}: ${file} no longer says '${right}'")
    endif()

    set(copy "${CMAKE_CURRENT_BINARY_DIR}/planted_${name}.cpp")
    file(CONFIGURE OUTPUT "${copy}" CONTENT "@planted@" @ONLY)
    allot_add_test_program(planted_${name} "${copy}" LINK allot_simulation_runner Qt6::Sql)
    target_compile_options(planted_${name} PRIVATE -w)
    target_link_options(planted_${name} PRIVATE LINKER:--allow-multiple-definition)
    add_dependencies(planted_bugs planted_${name})
    add_test(NAME planted_${name} COMMAND planted_${name} ${store})
    set_tests_properties(planted_${name} PROPERTIES PASS_REGULAR_EXPRESSION "A replay in [0-9]+ steps")
endfunction()

# Stock expires on its last good day.
allot_plant_bug(expiry_day fake domain/detail/whole_rule.cpp
    "!batch->takesLines(stock.today())" "!batch->takesLines(addDays(stock.today(), 1))")
# A shrinking batch does not spare the lines that are being picked.
allot_plant_bug(picked_line_evicted fake domain/stock.cpp
    "pickingA != b->has(PartState::Picking)" "false")
# Undo overwrites what another user has done since.
allot_plant_bug(undo_overwrites fake app/history/undo_handler.cpp
    "!last || last->id != m_entry.id" "!last")
# A command whose commit went unanswered is run again.
allot_plant_bug(applied_twice fake app/message_bus.cpp
    "m_inDoubt = true;" "m_id = CommandId::random();")
# A failed transaction keeps what it has written.
allot_plant_bug(no_rollback sqlite adapters/sql/connection.cpp
    "\"ROLLBACK\"" "\"COMMIT\"")
