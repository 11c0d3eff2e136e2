# find_package(Allot) gives Allot::domain: the allocation rules, with no Qt and no database.
include(CMakeFindDependencyMacro)
find_dependency(tl-expected)
find_dependency(PkgConfig)
pkg_check_modules(Utf8proc REQUIRED QUIET IMPORTED_TARGET libutf8proc)

include("${CMAKE_CURRENT_LIST_DIR}/AllotTargets.cmake")
