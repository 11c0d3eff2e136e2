#pragma once

#include "domain/stock.h"

#include <string_view>

/// Writes each kind of movement into a product's ledger. Every batch is passed as it stands after
/// the act, unless it is called `before`.
namespace allot::ledger {

/// All that remains of the batch has come in.
void recordReceipt(Stock &stock, const Batch &batch, std::optional<Quantity> advised = {});
/// A negative quantity comes back.
void recordDispatch(Stock &stock, const Batch &batch, const OrderId &order, Quantity quantity);
/// All of the batch has come back from the order's customer.
void recordReturn(Stock &stock, const Batch &batch, const OrderId &order);
void recordCount(Stock &stock, const Batch &batch, Quantity expected);
/// Someone has put a batch's quantity or location right, or said that it is in transit after all.
void recordEdit(Stock &stock, const Batch &before, const Batch &after);
/// The reverse of all that has happened since `earlier`. Call it before going back to that.
void recordReversal(Stock &stock, const ProductState &earlier);

} // namespace allot::ledger
