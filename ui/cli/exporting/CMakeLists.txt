target_sources(allot_cli PRIVATE findings.cpp tables.cpp verbs.cpp)
