pkg_check_modules(TestZip REQUIRED IMPORTED_TARGET libzip)

allot_add_layer(allot_test_workbook test_workbook.cpp)
target_link_libraries(allot_test_workbook PRIVATE PkgConfig::TestZip)

find_package(rapidcheck REQUIRED)
pkg_check_modules(TestIcu REQUIRED IMPORTED_TARGET icu-uc)

allot_add_qtest(text_files_test text_files_test.cpp
    LINK allot_files allot_test_workbook PkgConfig::TestIcu Qt6::Core)
allot_add_qtest(workbooks_test workbooks_test.cpp LINK allot_files allot_test_workbook Qt6::Core)
allot_add_qtest(other_workbooks_test other_workbooks_test.cpp
    LINK allot_files allot_test_workbook Qt6::Core)
allot_add_qtest(round_trip_test round_trip_test.cpp
    LINK allot_files allot_test_workbook PkgConfig::TestIcu Qt6::Core rapidcheck)
allot_add_qtest(stored_imports_test stored_imports_test.cpp
    LINK allot_files allot_team_test_support allot_test_workbook Qt6::Core)
allot_add_qtest(own_words_test own_words_test.cpp
    LINK allot_files allot_test_workbook allot_wording)
