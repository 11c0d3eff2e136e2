#pragma once

#include "app/commands.h"
#include "app/unit_of_work.h"

#include <functional>
#include <span>

namespace allot {

// A handler loads products, calls the domain and commits. Any other way out rolls back. It may be
// run more than once, so it touches nothing but its unit of work.

// batches.cpp
Result<Outcome> handle(const AddBatch &command, UnitOfWork &work);
Result<Outcome> handle(const ChangeBatch &command, UnitOfWork &work);
Result<Outcome> handle(const CancelBatch &command, UnitOfWork &work);
Result<Outcome> handle(const MoveShipment &command, UnitOfWork &work);
Result<Outcome> handle(const ReceiveShipment &command, UnitOfWork &work);
Result<Outcome> handle(const ReceiveBatches &command, UnitOfWork &work);
Result<Outcome> handle(const CountBatch &command, UnitOfWork &work);
Result<Outcome> handle(const RelocateBatch &command, UnitOfWork &work);
Result<Outcome> handle(const HoldBatch &command, UnitOfWork &work);
Result<Outcome> handle(const ReleaseBatch &command, UnitOfWork &work);

// orders.cpp
Result<Outcome> handle(const Allocate &command, UnitOfWork &work);
Result<Outcome> handle(const EnterOrder &command, UnitOfWork &work);
Result<Outcome> handle(const ChangeOrder &command, UnitOfWork &work);
Result<Outcome> handle(const CancelOrder &command, UnitOfWork &work);
Result<Outcome> handle(const AmendLine &command, UnitOfWork &work);
Result<Outcome> handle(const Reallocate &command, UnitOfWork &work);
Result<Outcome> handle(const CancelLine &command, UnitOfWork &work);
Result<Outcome> handle(const PlaceLine &command, UnitOfWork &work);
Result<Outcome> handle(const TakePlace &command, UnitOfWork &work);
Result<Outcome> handle(const StartPicking &command, UnitOfWork &work);
Result<Outcome> handle(const PutBack &command, UnitOfWork &work);
Result<Outcome> handle(const Dispatch &command, UnitOfWork &work);

// products.cpp
Result<Outcome> handle(const ChangeProducts &command, UnitOfWork &work);
Result<Outcome> handle(const Rebalance &command, UnitOfWork &work);
Result<Outcome> handle(const Undo &command, UnitOfWork &work);

// import_shipments.cpp and import_orders.cpp
Result<Outcome> handle(const ImportShipments &command, UnitOfWork &work);
Result<Outcome> handle(const ImportOrders &command, UnitOfWork &work);

/// What the history says that the command was.
[[nodiscard]] Act actOf(const Command &command);

// What handlers share (handlers.cpp)

using ProductRule = std::function<Ruling<>(Product &)>;

/// Applies the rule to a loaded product. One that does not exist is a refusal.
Result<> applyTo(UnitOfWork &work, const Sku &sku, const ProductRule &rule);
/// Loads the products and applies the rule to each, in SKU order, until one refuses. Requests for
/// one SKU are joined.
Result<> applyToEach(UnitOfWork &work, std::vector<ProductRequest> requests,
                     const ProductRule &rule);
/// The same, and commits.
Result<Outcome> changeEach(UnitOfWork &work, std::vector<ProductRequest> requests,
                           const ProductRule &rule);

/// Goes through many products a few at a time: loads them, calls `step` with the index of each
/// request, flushes and reports progress. The requests are distinct and in SKU order; `weightOf`
/// says roughly how many lines one brings.
Result<> inChunks(UnitOfWork &work, std::span<const ProductRequest> requests,
                  const std::function<std::size_t(std::size_t)> &weightOf,
                  const std::function<Result<>(std::size_t)> &step);

} // namespace allot
