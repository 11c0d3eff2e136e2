allot_add_layer(allot_wording
    acts.cpp
    administration.cpp
    count_reasons.cpp
    errors.cpp
    explanation.cpp
    importing/bad_rows.cpp
    importing/file_errors.cpp
    importing/names.cpp
    importing/news.cpp
    importing/notices.cpp
    importing/questions.cpp
    importing/quoting.cpp
    input.cpp
    language.cpp
    stock.cpp
    time_zone.cpp
    values.cpp
)
target_link_libraries(allot_wording PUBLIC allot_app Qt6::Core)

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
set(catalogues en fr ja zh_CN)
list(TRANSFORM catalogues REPLACE ".+" "${PROJECT_SOURCE_DIR}/resources/translations/allot_\\0.ts")
qt_add_lrelease(allot_wording TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(allot_wording translations PREFIX /translations
    BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})
