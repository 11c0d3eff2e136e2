pkg_check_modules(TableLibraries REQUIRED IMPORTED_TARGET icu-uc libzip uchardet xlsxwriter)

allot_add_layer(allot_files
    cell_text.cpp
    compound_file.cpp
    csv_parser.cpp
    encoding.cpp
    encoding_guess.cpp
    number_format.cpp
    old_excel_reader.cpp
    old_excel_texts.cpp
    open_document_reader.cpp
    package.cpp
    sheet_row.cpp
    table_files.cpp
    table_writers.cpp
    text_reader.cpp
    workbook.cpp
    workbook_reader.cpp
)
target_link_libraries(allot_files PUBLIC allot_app PRIVATE allot_system Qt6::Core PkgConfig::TableLibraries)
