find_path(ZINT_INCLUDE_DIR zint.h REQUIRED)
find_library(ZINT_LIBRARY zint REQUIRED)

allot_add_layer(allot_print
    address_field.cpp
    barcode_symbol.cpp
    label_layout.cpp
    order_layouts.cpp
    pages.cpp
    pdf_documents.cpp
    report.cpp
    stock_layouts.cpp
)
target_include_directories(allot_print SYSTEM PRIVATE "${ZINT_INCLUDE_DIR}")
target_link_libraries(allot_print PUBLIC allot_app PRIVATE allot_system Qt6::Gui "${ZINT_LIBRARY}")
