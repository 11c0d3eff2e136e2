#pragma once

#include "app/importing/reading/reading.h"

#include <optional>
#include <string_view>

namespace allot::importing {

/// What the dates of a column say about their order.
struct DateEvidence {
    std::optional<Example> dayFirst;   ///< The first that can only be that.
    std::optional<Example> monthFirst; ///< Likewise.
    std::optional<Example> open;       ///< The first that is a different day in each.

    // Few write 27/03/04 for 4 March 2027, so it is asked about only where there is a reason.
    std::optional<Example> shortYear;      ///< The first that could be year first.
    std::optional<Example> leansYearFirst; ///< The first that would otherwise be years ago.
    bool rulesOutYearFirst = false;

    void add(const DateReadings &date, CellPlace place, std::string_view text);
    [[nodiscard]] std::optional<DateOrder> provenOrder() const;
};

/// What the numbers of a column say about their decimal mark.
struct NumberEvidence {
    bool point = false;
    bool comma = false;
    std::optional<Example> open; ///< The first that is a different amount with each.

    void add(std::optional<DecimalMark> proven);
    [[nodiscard]] std::optional<DecimalMark> provenMark() const;
};

} // namespace allot::importing
