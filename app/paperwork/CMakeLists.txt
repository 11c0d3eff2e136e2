target_sources(allot_app PRIVATE paperwork.cpp)
