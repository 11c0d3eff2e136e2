#pragma once

#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"

#include <string>

namespace allot {

/// In the order in which they are listed. Beside each, the fields that it sets.
enum class Concern : std::uint8_t {
    DisturbedPick,   ///< order, sku
    ExpiredLine,     ///< order, sku, batch; date is the expiry
    OverdueShipment, ///< batch is the shipment; date is its ETA
    Backorder,       ///< order, sku
    LateOrder,       ///< order; date is when its late lines arrive, none if they are here
    ExpiringStock,   ///< sku, batch; date is the expiry, which may have passed
    FileNews,        ///< order or batch, sku; quantity and date are the file's
    WaitingFile,
};

struct AttentionRow {
    Concern concern;
    std::optional<OrderId> order;
    std::optional<Sku> sku;
    std::optional<BatchRef> batch;
    std::optional<Date> date;
    Quantity quantity; ///< The units concerned.
    // With an order:
    std::string customer;
    std::optional<Date> neededBy;
};

} // namespace allot
