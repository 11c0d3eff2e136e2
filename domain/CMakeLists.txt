find_package(tl-expected REQUIRED)
pkg_check_modules(Utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

allot_add_layer(allot_domain
    date.cpp
    text.cpp
)
add_library(Allot::domain ALIAS allot_domain)
target_compile_features(allot_domain PUBLIC cxx_std_20)
target_link_libraries(allot_domain PUBLIC tl::expected PRIVATE PkgConfig::Utf8proc)

add_subdirectory(planning)
