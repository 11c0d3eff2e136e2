#pragma once

#include "domain/stock.h"

/// The whole rule: a line is wholly placed or wholly backordered. See docs/allocation.md.
namespace allot::detail::whole {

/// One part, several if lines may split, or none.
[[nodiscard]] std::vector<Part> placesFor(const Stock &stock, Quantity quantity,
                                          const OrderTerms &terms);

/// What serve() would give a new line.
[[nodiscard]] Promise promiseFor(const Stock &stock, Quantity quantity, const OrderTerms &terms);

/// Tries the lines on expired stock that are not pinned, and then the backorders, each in the order
/// of service.
void serve(Stock &stock);

/// Takes off the lines that are on several batches although the product does not split lines,
/// except those that must stay.
void takeOffSplitLines(Stock &stock);

} // namespace allot::detail::whole
