target_sources(allot_cli PRIVATE options.cpp verbs.cpp)
