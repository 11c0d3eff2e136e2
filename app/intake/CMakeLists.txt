pkg_check_modules(Utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

target_sources(allot_app PRIVATE
    cell_reader.cpp
    columns.cpp
    dates.cpp
    evidence.cpp
    fields.cpp
    grid.cpp
    layout.cpp
    numbers.cpp
    reading.cpp
    review.cpp
    row_reader.cpp
    spelling.cpp
    vocabulary.cpp
)
target_link_libraries(allot_app PRIVATE PkgConfig::Utf8proc)
