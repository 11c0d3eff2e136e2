add_subdirectory(support)

allot_add_gui_test(warehouse_day_test warehouse_day_test.cpp LINK allot_pdf_reader)
allot_add_gui_test(window_tour_test tour_test.cpp)
allot_add_gui_test(backup_gui_test admin/backup_gui_test.cpp
    LINK allot_e2e_support allot_sql_test_support)
allot_add_gui_test(window_records_test records_test.cpp
    LINK allot_pdf_reader allot_sql_test_support)
allot_add_gui_test(team_gui_test admin/team_gui_test.cpp LINK allot_team_test_support)
allot_add_gui_test(window_presenters_test framework/presenters_test.cpp LINK allot_bootstrap)
allot_add_gui_test(workflow_presenters_test workflow_presenters_test.cpp
    LINK allot_bootstrap allot_sql_test_support)
allot_add_gui_test(window_shell_test framework/shell_test.cpp)
allot_add_gui_test(import_wizard_test importing/import_wizard_test.cpp)
allot_add_gui_test(window_orders_test orders/orders_test.cpp)
allot_add_gui_test(warehouse_picking_test picking/picking_test.cpp)
allot_add_gui_test(two_desks_test picking/two_desks_test.cpp
    LINK allot_pdf_reader allot_sql_test_support)
allot_add_gui_test(promises_test planning/promises_test.cpp)
allot_add_gui_test(planning_test planning/planning_test.cpp)
allot_add_gui_test(warehouse_receiving_test receiving/receiving_test.cpp)
allot_add_gui_test(scanner_test scanning/scanner_test.cpp)
allot_add_gui_test(warehouse_shelf_test stock/shelf_test.cpp
    LINK allot_pdf_reader Qt6::PrintSupport)
allot_add_gui_test(window_stock_test stock/stock_test.cpp)
allot_add_gui_test(warehouse_chores_test stock/chores_test.cpp LINK allot_pdf_reader)

# The tour again, in each other language, in the dark and at 200%.
foreach(setting ALLOT_TEST_LANGUAGE=fr ALLOT_TEST_LANGUAGE=ja ALLOT_TEST_LANGUAGE=zh_CN
        ALLOT_TEST_THEME=dark QT_SCALE_FACTOR=2)
    string(REGEX REPLACE ".*=" "window_tour_test_" name ${setting})
    add_test(NAME ${name} COMMAND window_tour_test)
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;${setting}")
endforeach()
