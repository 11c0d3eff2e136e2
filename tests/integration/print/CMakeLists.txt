# Reads PDFs back as a person and a scanner would, with poppler-utils and zbar-tools.
allot_add_layer(allot_pdf_reader pdf_reader.cpp)
target_link_libraries(allot_pdf_reader PUBLIC Qt6::Core)

allot_add_qtest(documents_test documents_test.cpp LINK allot_pdf_reader allot_print Qt6::Gui)
