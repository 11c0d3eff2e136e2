add_library(allot_simulation STATIC
    fake_subject.cpp
    faulty_store.cpp
    flexible_rules.cpp
    generator.cpp
    model.cpp
    model_imports.cpp
    model_orders.cpp
    model_plan.cpp
    model_stock.cpp
    outcomes.cpp
    records.cpp
    rules.cpp
    simulation.cpp
    step.cpp
    warehouse.cpp
)
target_link_libraries(allot_simulation PUBLIC allot_test_support)

set(runner simulation_test.cpp sql_subject.cpp)
set(runner_links allot_simulation allot_sql allot_sql_test_support)
allot_add_qtest(simulation_test ${runner} LINK ${runner_links})

# In this run, rebalancing could cut a split line afresh onto an overdue shipment.
add_test(NAME simulation_split_line_stays_off_overdue COMMAND simulation_test fake)
set_tests_properties(simulation_split_line_stays_off_overdue PROPERTIES
    ENVIRONMENT "ALLOT_SIMULATION_SEED=100093;ALLOT_SIMULATION_STEPS=250")

option(ALLOT_PLANT_BUGS "Add tests which show that the simulation catches planted bugs" OFF)
if(ALLOT_PLANT_BUGS)
    include(PlantedBugs.cmake)
endif()
