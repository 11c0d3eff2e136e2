allot_add_layer(allot_app
    error.cpp
    handlers/apply.cpp
    handlers/batches.cpp
    handlers/import_orders.cpp
    handlers/import_shipments.cpp
    handlers/import_tally.cpp
    handlers/orders.cpp
    handlers/products.cpp
    handlers/undo.cpp
    history.cpp
    message_bus.cpp
    natural_order.cpp
    unit_of_work.cpp
)
target_link_libraries(allot_app PUBLIC allot_domain)

add_subdirectory(admin)
add_subdirectory(intake)
add_subdirectory(paperwork)
add_subdirectory(reads)
add_subdirectory(scanning)
