#include "tests/fuzz/read_everything.h"
#include "tests/integration/files/test_workbook.h"

#include <algorithm>

using namespace allot;

/// A changed archive seldom passes its checksums. So an input is the insides of the parts, with a
/// `~` between them, and the archive is built around them.
int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    std::string_view text = test::textOf(data, size);
    test::TestWorkbook book{.sheets = {{"Data"}}};
    for (std::string *part : {&book.sheets[0].rows, &book.sheets[0].afterRows, &book.sharedTexts,
                              &book.styles, &book.properties}) {
        const std::size_t end = std::min(text.find('~'), text.size());
        *part = text.substr(0, end);
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    std::string archive = book.bytes();
    // What is left damages the archive itself, by a place and a new byte at a time.
    for (; text.size() >= 3; text.remove_prefix(3)) {
        const std::size_t place =
            static_cast<unsigned char>(text[0]) * 256U + static_cast<unsigned char>(text[1]);
        archive[place % archive.size()] = text[2];
    }
    test::readEverything(std::move(archive));
    return 0;
}
