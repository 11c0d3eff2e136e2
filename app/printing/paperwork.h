#pragma once

#include "app/ports/documents.h"
#include "domain/warehouse/order_pick.h"

#include <optional>
#include <vector>

namespace allot {

class Queries;
class Clock;

// The functions that take Queries may throw StorageError.

/// Whether the part is on a shelf, and may leave.
[[nodiscard]] bool isReady(const LineRow &line);

/// Sorts the open lines of these orders into those to fetch, by location, and the rest.
/// A line gets a row for each location that its order's pick sends the picker to.
[[nodiscard]] PickList pickListOf(std::vector<LineRow> lines, Date today,
                                  const std::map<OrderId, OrderPick> &picks = {});
[[nodiscard]] PickList readPickList(Queries &queries, const std::vector<OrderId> &orders,
                                    Date today, const std::map<OrderId, OrderPick> &picks = {});

/// For the order's last dispatch that has not been undone. Nothing if there is none.
[[nodiscard]] std::optional<PackingSlip> readPackingSlip(Queries &queries, const OrderId &order,
                                                         const Clock &clock);
/// Nothing if there is no such dispatch, or it has been undone.
[[nodiscard]] std::optional<PackingSlip> readPackingSlip(Queries &queries, DispatchNumber number,
                                                         const Clock &clock);

/// Of those of the dispatches that stand.
[[nodiscard]] PackingSlips
readPackingSlips(Queries &queries, std::span<const DispatchNumber> numbers, const Clock &clock);

[[nodiscard]] std::optional<Stocktake> newestStocktake(Queries &queries, const StocktakeName &name,
                                                       Date today);
/// Leaves out the lines that were counted and matched, so that a second sheet is for the recount.
[[nodiscard]] CountSheet readCountSheet(Queries &queries, const Stocktake &stocktake, Date today);

/// The batches with this reference or of this shipment that still hold stock, by SKU.
[[nodiscard]] std::vector<BatchRow> readBatchesToLabel(Queries &queries, const BatchRef &reference,
                                                       const std::optional<Sku> &sku, Date today);

} // namespace allot
