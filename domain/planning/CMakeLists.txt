target_sources(allot_domain PRIVATE
    exact_search.cpp
    explanation.cpp
    packing.cpp
    rebalance.cpp
    repacking.cpp
    room_maker.cpp
)
