pkg_check_modules(Cbc REQUIRED IMPORTED_TARGET cbc)

allot_add_layer(allot_solver cbc_planner.cpp coin_or.cpp search.cpp subcontest.cpp)
target_link_libraries(allot_solver PUBLIC allot_app PRIVATE PkgConfig::Cbc)

# The programs do not link the solver. They load this module when they need it.
add_library(allot-solver MODULE module.cpp)
target_link_libraries(allot-solver PRIVATE allot_solver)
target_link_options(allot-solver PRIVATE LINKER:--as-needed,--exclude-libs,ALL)
set_target_properties(allot-solver PROPERTIES PREFIX "" CXX_VISIBILITY_PRESET hidden
    LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/allot")

allot_add_layer(allot_lazy_planner lazy_planner.cpp)
target_link_libraries(allot_lazy_planner PUBLIC allot_app Qt6::Core)
add_dependencies(allot_lazy_planner allot-solver)
