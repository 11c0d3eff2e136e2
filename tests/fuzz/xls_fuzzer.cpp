#include "read_everything.h"

using namespace allot;

int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    std::string contents{test::textOf(data, size)};
    test::readEverything(contents.replace(0, 4, "\xD0\xCF\x11\xE0"));
    return 0;
}
