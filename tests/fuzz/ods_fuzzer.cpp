#include "read_everything.h"
#include "tests/integration/files/test_workbook.h"

#include <regex>

using namespace allot;

/// An input is the rows of a sheet, and the archive is built around them.
int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    const std::string rows{test::textOf(data, size)};
    // Ten million copies of a row are within the limits, but too slow to be worth a run.
    if (!std::regex_search(rows, std::regex{"rows-repeated=.[+ 0]*[0-9]{5}"}))
        test::readEverything(test::openDocumentOf(rows));
    return 0;
}
