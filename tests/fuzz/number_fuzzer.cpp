#include "adapters/files/number_format.h"
#include "app/importing/reading/numbers.h"
#include "tests/fuzz/require.h"

#include <algorithm>
#include <string>

using namespace allot;
using test::require;

int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    const std::string_view text = test::textOf(data, size);
    const importing::NumberReadings number = importing::readQuantity(text);
    const bool isAscii = std::ranges::all_of(text, [](char c) { return (c & 0x80) == 0; });
    std::string digits{text.substr(0, std::min(text.find("e+"), text.find("E+")))};
    std::erase_if(digits, [](char c) { return c < '0' || c > '9'; });
    digits.erase(0, digits.find_first_not_of('0'));

    for (const auto &amount : {number.withPoint, number.withComma}) {
        if (!amount)
            continue;
        const std::int64_t units = amount->whole.units();
        require(units >= 0 && units <= maxQuantity.units() + 1, "an amount is bounded");
        if (isAscii && units > 0 && units <= maxQuantity.units()) {
            const std::string whole = std::to_string(units);
            require(digits.starts_with(whole), "an amount is made of the digits written");
            require(amount->hasFraction ==
                        (digits.find_first_not_of('0', whole.size()) != std::string::npos),
                    "no digit is dropped");
        }
    }
    static_cast<void>(importing::markProvenBy(text));

    if (const std::optional<std::string> plain = files::plainNumber(text))
        require(plain->find_first_not_of("-.0123456789") == std::string::npos, "no exponent");
    require(files::NumberFormat::parse(text).applyTo("7").find('7') != std::string::npos,
            "a format keeps the digits");
    return 0;
}
