#pragma once

#include "domain/stock.h"

/// The flexible rule: a line takes what there is, from as many batches as it needs, and lines that
/// can wait give way to those that cannot. See docs/allocation.md.
namespace allot::detail::flexible {

/// The free stock that a line would take, with nobody giving way. It may cover only part of it.
[[nodiscard]] std::vector<Part> placesFor(const Stock &stock, Quantity quantity,
                                          const OrderTerms &terms);
/// What serve() would give a new line.
[[nodiscard]] Promise promiseFor(const Stock &stock, Quantity quantity, const OrderTerms &terms);

/// Tries short and late lines again, and then brings other promises forward, until nothing moves.
void serve(Stock &stock);

/// Gives an open line a new total. More is backordered; less comes off what it would get last.
void resize(Stock &stock, const OrderLine &line, Quantity quantity);
/// Backorders just enough units for the batch's lines to hold no more than `room`.
void evict(Stock &stock, const Batch &batch, Quantity room);
/// Puts the line on the batches of `other`, which loses only what is not free there. What they
/// cannot hold stays where it is. Returns false, with nothing changed, if none of them takes lines.
[[nodiscard]] bool takePlace(Stock &stock, const OrderLine &line, const OrderLine &other);

} // namespace allot::detail::flexible
