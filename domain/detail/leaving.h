#pragma once

#include "domain/detail/ledger.h"

namespace allot::detail {

/// Books allocated units of a batch as dispatched, and takes them off its shelves.
inline void sendFrom(Stock &stock, Batch &batch, const OrderId &order, Quantity quantity,
                     const Routes &routes) {
    const Balances before = batch.balances();
    const Balances taken = followRoute(routeOf(routes, batch.reference), before, quantity);
    batch.allocated -= quantity;
    batch.dispatched += quantity;
    batch.setBalances(without(before, taken));
    ledger::recordDispatch(stock, batch, order, taken);
}

} // namespace allot::detail
