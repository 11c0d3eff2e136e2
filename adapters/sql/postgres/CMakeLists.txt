target_sources(allot_sql PRIVATE postgres_engine.cpp)
