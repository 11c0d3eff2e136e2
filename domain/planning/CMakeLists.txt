target_sources(allot_domain PRIVATE explanation.cpp rebalance.cpp)
