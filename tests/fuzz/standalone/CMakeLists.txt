# The fuzzers need clang and instrumented code, so scripts/fuzz builds them apart from the project,
# from just the sources that they reach.
cmake_minimum_required(VERSION 3.25)
project(AllotFuzzers LANGUAGES CXX)

cmake_path(SET root NORMALIZE "${PROJECT_SOURCE_DIR}/../../..")
set(CMAKE_CXX_STANDARD 20)
find_program(CMAKE_CXX_COMPILER_LAUNCHER ccache)
if(NOT CMAKE_CXX_COMPILER_LAUNCHER)
    unset(CMAKE_CXX_COMPILER_LAUNCHER CACHE)
endif()

find_package(PkgConfig REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Core)
find_package(tl-expected REQUIRED)
pkg_check_modules(Libraries REQUIRED IMPORTED_TARGET icu-uc libutf8proc libzip uchardet xlsxwriter)

add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS
    -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=fuzzer,address,undefined)

file(GLOB sources CONFIGURE_DEPENDS "${root}/adapters/files/*.cpp" "${root}/app/importing/reading/*.cpp")
list(FILTER sources EXCLUDE REGEX "/review.cpp$")
add_library(parsers STATIC ${sources} "${root}/domain/date.cpp" "${root}/domain/text.cpp"
    "${root}/adapters/system/database_file.cpp" "${root}/adapters/system/output_file.cpp"
    "${root}/app/importing/import_rows.cpp" "${root}/tests/integration/files/test_workbook.cpp")
target_include_directories(parsers PUBLIC "${root}")
target_link_libraries(parsers PUBLIC Qt6::Core tl::expected PkgConfig::Libraries)

include("${root}/cmake/KnownExports.cmake")
allot_embed_known_exports(parsers)

foreach(target csv date number ods xls xlsx)
    add_executable(${target} "../${target}_fuzzer.cpp")
    target_link_libraries(${target} PRIVATE parsers)
endforeach()
