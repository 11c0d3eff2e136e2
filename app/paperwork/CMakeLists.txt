target_sources(allot_app PRIVATE natural_order.cpp paperwork.cpp)
