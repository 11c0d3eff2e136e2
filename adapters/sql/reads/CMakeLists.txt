target_sources(allot_sql PRIVATE factory.cpp)
