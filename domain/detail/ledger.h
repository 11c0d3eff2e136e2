#pragma once

#include "domain/stock.h"

/// Writes each kind of movement into a product's ledger, a row for each location. Every batch is
/// passed as it stands after the act, unless it is called `before`.
namespace allot::ledger {

/// All that remains of the batch has come in.
void recordReceipt(Stock &stock, const Batch &batch, std::optional<Quantity> advised = {});
void recordDispatch(Stock &stock, const Batch &batch, const OrderId &order, const Balances &taken);
/// They did not leave after all.
void recordTakenBack(Stock &stock, const Batch &batch, const OrderId &order, const Balances &back);
/// All of the batch has come back from the order's customer.
void recordReturn(Stock &stock, const Batch &batch, const OrderId &order);
/// The whole batch was counted.
void recordCount(Stock &stock, const Batch &before, const Batch &after);
/// One location was.
void recordCountAt(Stock &stock, const Batch &batch, const Balance &expected, Quantity rise,
                   const std::string &stocktake = {});
/// Units have changed their batch, and not their place.
void recordTransfer(Stock &stock, const Batch &from, const Batch &to, const Balances &units);
/// Someone has moved a batch or some of it, put its quantity right, or said that it is in transit
/// after all.
void recordEdit(Stock &stock, const Batch &before, const Batch &after);
/// The reverse of all that has happened since `earlier`. Call it before going back to that.
void recordReversal(Stock &stock, const ProductState &earlier);

} // namespace allot::ledger
