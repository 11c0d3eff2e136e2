target_sources(allot_domain PRIVATE rebalance.cpp)
