#pragma once

#include "domain/amendment.h"
#include "domain/stock.h"

#include <set>

namespace allot::detail {

/// Applies what is new in a row to the batch that it means, as far as that neither does nor undoes
/// warehouse work. `spokenFor` are the batches that the file has rows of their own for.
/// References to batches become invalid.
Amendment amendBatch(Stock &stock, BatchNumber number, const AdvisedBatch &row,
                     AdvisedFields fields, const std::set<BatchNumber> &spokenFor);

/// Cancels a batch in transit on a file's word, which a later file can take back.
void withdrawBatch(Stock &stock, const Batch &batch);

} // namespace allot::detail
