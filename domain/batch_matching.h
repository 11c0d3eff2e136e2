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

/// The batch that was advised: this one, or the one that staff made it from.
[[nodiscard]] const Batch &advisedAs(const Stock &stock, const Batch &batch);

/// One match per row. The rows of a reference are matched together, so as to move the fewest
/// units. A row never means a batch of another lot.
[[nodiscard]] std::vector<BatchMatch> matchBatches(const Stock &stock,
                                                   std::span<const AdvisedBatch> rows);

} // namespace allot
