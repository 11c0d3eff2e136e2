#pragma once

#include "domain/amendment.h"
#include "domain/stock.h"

#include <span>
#include <vector>

namespace allot {

/// Which of a product's batches a file's row is about. With neither field set, it is a new one.
struct BatchMatch {
    std::optional<BatchNumber> batch;
    std::vector<BatchNumber> candidates; ///< It could be any of these: the user must say.
};

/// What a file last said of the batch or, if none did, what it is now.
[[nodiscard]] Advice lastAdviceOf(const Batch &batch);

/// One match per row. A known batch is found by its lot, then by the ETA last imported, then as
/// the only one left of its reference.
[[nodiscard]] std::vector<BatchMatch> matchBatches(const Stock &stock,
                                                   std::span<const AdvisedBatch> rows);

} // namespace allot
