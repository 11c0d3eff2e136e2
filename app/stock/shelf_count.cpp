#include "app/stock/shelf_count.h"

#include <utility>

namespace allot {

ShelfCount::ShelfCount(const BatchRow &row, ScanCodes codes)
    : m_tally(Tally::Purpose::Counting, {{row.key(), std::move(codes), row.batch.lot,
                                          row.batch.expiry, row.batch.remaining()}}) {}

ShelfCount::Step ShelfCount::scan(std::string_view raw, Quantity countSoFar, Date today) {
    if (countSoFar != m_tally.tick(0).counted)
        m_tally.setCounted(0, countSoFar);
    const Tick before = m_tally.tick(0);
    Verdict verdict = m_tally.scan(raw, today);
    const Tick &after = m_tally.tick(0);
    return {std::move(verdict), after == before ? std::nullopt : std::optional{after.counted}};
}

} // namespace allot
