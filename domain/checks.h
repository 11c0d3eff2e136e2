#pragma once

#include "domain/refusal.h"
#include "domain/stock.h"
#include "domain/warehouse/stock_refusal.h"

/// The refusals that several of Product's rules share.
namespace allot::checks {

[[nodiscard]] tl::unexpected<Refusal> refuse(Refusal refusal);
[[nodiscard]] tl::unexpected<Refusal> refuse(const Stock &stock, const OrderLine &line,
                                             LineRefusal::Cause cause, Quantity quantity = {});
[[nodiscard]] tl::unexpected<Refusal> refuse(const Stock &stock, const Batch &batch,
                                             BatchRefusal::Cause cause, Quantity quantity = {});

/// For a Decision.
[[nodiscard]] tl::unexpected<Decision<>::error_type> decline(Decision<>::error_type refusal);
/// The same ruling.
[[nodiscard]] Decision<> asDecision(const Ruling<> &ruling);

[[nodiscard]] Ruling<> inRange(Quantity quantity, Quantity least);
/// In range, and within the product's order limit.
[[nodiscard]] Ruling<> orderable(const Stock &stock, Quantity quantity);

[[nodiscard]] Ruling<const Batch *> knownBatch(const Stock &stock, const BatchRef &reference);
[[nodiscard]] Ruling<const Batch *> shelvedBatch(const Stock &stock, const BatchRef &reference);
[[nodiscard]] Ruling<const OrderLine *> knownLine(const Stock &stock, const OrderId &order);
[[nodiscard]] Ruling<const OrderLine *> openLine(const Stock &stock, const OrderId &order);

/// Whether staff have had the batch in their hands, so that it cannot be in transit after all.
[[nodiscard]] bool isProvenHere(const Stock &stock, const Batch &batch);

} // namespace allot::checks
