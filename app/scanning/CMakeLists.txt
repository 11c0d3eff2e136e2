target_sources(allot_app PRIVATE
    delivery.cpp
    gs1.cpp
    keyboard_layouts.cpp
    lookup.cpp
    picking.cpp
    scan.cpp
    tally.cpp
)
