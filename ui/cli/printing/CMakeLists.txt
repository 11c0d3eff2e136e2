target_sources(allot_cli PRIVATE verbs.cpp)
