#include "app/importing/reading/dates.h"
#include "tests/fuzz/require.h"

using namespace allot;
using test::require;

int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    const std::string_view text = test::textOf(data, size);
    const importing::DateReadings date = importing::readDate(text);
    for (const std::optional<Date> &day : date.days) {
        require(!date.isSelfEvident || day == date.days[0], "a self-evident date has one reading");
        if (!day)
            continue;
        require(date.looksLikeDate && day->ok(), "a reading is a real day");
        require(importing::readDate(toIso(*day)).days[0] == day, "it reads back from ISO");
    }
    for (const std::optional<Date> &day : importing::readMonthEnd(text).days)
        require(!day || (day->ok() && addDays(*day, 1).day() == std::chrono::day{1}),
                "a month ends on its last day");
    for (const bool countsFrom1904 : {false, true}) {
        if (const std::optional<Date> day = importing::dateOfSerial(text, countsFrom1904))
            require(parseIsoDate(toIso(*day)) == day, "a serial date can be stored");
    }
    return 0;
}
