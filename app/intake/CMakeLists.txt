pkg_check_modules(Utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

target_sources(allot_app PRIVATE
    dates.cpp
    numbers.cpp
    spelling.cpp
)
target_link_libraries(allot_app PRIVATE PkgConfig::Utf8proc)
