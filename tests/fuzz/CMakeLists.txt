# Only scripts/fuzz links these into programs, with clang's libFuzzer. Compiling them here keeps
# them in step with the code, and lets lint see them.
allot_add_layer(allot_fuzz_targets csv_fuzzer.cpp date_fuzzer.cpp number_fuzzer.cpp ods_fuzzer.cpp
    xls_fuzzer.cpp xlsx_fuzzer.cpp)
target_link_libraries(allot_fuzz_targets PRIVATE allot_files allot_test_workbook)
# Each defines the same entry point.
set_source_files_properties(csv_fuzzer.cpp date_fuzzer.cpp number_fuzzer.cpp ods_fuzzer.cpp
    xls_fuzzer.cpp xlsx_fuzzer.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
