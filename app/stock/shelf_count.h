#pragma once

#include "app/scanning/tally.h"
#include "app/stock/batch_queries.h"

#include <optional>
#include <string_view>
#include <vector>

namespace allot {

/// One batch while it is being counted, partly by hand and partly by scanner.
class ShelfCount {
public:
    struct Step {
        Verdict verdict;
        std::optional<Quantity> total; ///< Nothing if the scan counted nothing.
    };

    ShelfCount(const BatchRow &row, ScanCodes codes);

    [[nodiscard]] const Tally &tally() const { return m_tally; }
    /// Adds a scan to the count so far, which the user may have typed over.
    Step scan(std::string_view raw, Quantity countSoFar, Date today);

private:
    Tally m_tally;
};

} // namespace allot
