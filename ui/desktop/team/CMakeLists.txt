target_sources(allot_desktop PRIVATE install.cpp)
