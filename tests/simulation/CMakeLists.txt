add_library(allot_simulation STATIC
    door.cpp
    fake_subject.cpp
    faulty_store.cpp
    flexible_rules.cpp
    generator.cpp
    generator_stock.cpp
    model.cpp
    model_door.cpp
    model_imports.cpp
    model_orders.cpp
    model_plan.cpp
    model_shelves.cpp
    model_stock.cpp
    outcomes.cpp
    part_lines.cpp
    records.cpp
    rules.cpp
    simulation.cpp
    step.cpp
    stocktakes.cpp
    warehouse.cpp
)
target_link_libraries(allot_simulation PUBLIC allot_test_support)

set(runner simulation_test.cpp sql_subject.cpp)
set(runner_links allot_simulation allot_sql allot_sql_test_support)
allot_add_qtest(simulation_test ${runner} LINK ${runner_links})

option(ALLOT_PLANT_BUGS "Add tests which show that the simulation catches planted bugs" OFF)
if(ALLOT_PLANT_BUGS)
    include(PlantedBugs.cmake)
endif()
