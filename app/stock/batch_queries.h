#pragma once

#include "app/ports/listing.h"
#include "app/row_keys.h"
#include "domain/batch.h"
#include "domain/promise.h"
#include "domain/warehouse/packs.h"

#include <string>

namespace allot {

struct BatchRow {
    using Key = BatchKey;

    Sku sku;
    std::string productName;
    Batch batch; ///< Without `imported`.
    Promise promise;
    bool expired = false; ///< Or it will have on arrival.
    Measures measures = {};

    /// What new lines could take of it.
    [[nodiscard]] Quantity forSale() const {
        return batch.hold || expired ? Quantity{} : batch.available();
    }

    [[nodiscard]] Key key() const { return {batch.reference, sku}; }
};

/// Searches the reference, SKU, product name, lot and location.
struct BatchQuery {
    using Row = BatchRow;
    /// Current leaves out what is used up or cancelled, and so do the filters after it.
    enum class Filter : std::uint8_t {
        All,
        Finished,
        Current,
        InWarehouse,
        InTransit,
        Overdue,
        Held,
        Expired,
    };
    /// Within a SKU, and by Eta, batches come in the order in which lines try them.
    enum class Sort : std::uint8_t {
        Sku,
        Reference,
        Name,
        Eta,
        Quantity,
        Remaining,
        Allocated,
        Dispatched,
        Available,
        Expiry,
        Lot,
        Location,
    };

    std::string search;
    Filter filter = Filter::Current;
    Sort sort = Sort::Sku;
    Direction direction = Direction::Ascending;

    std::optional<Sku> sku;
    std::optional<BatchRef> reference;
    std::optional<BatchRef> shipment;
    std::optional<Date> eta;
};

/// What is in transit under one reference, for one day.
struct DueShipmentRow {
    using Key = ShipmentKey;

    BatchRef shipment;
    Date eta;
    bool overdue = false;
    std::int64_t batches = 0;
    Quantity quantity;
    Quantity allocated;
    /// The orders for which it is the last thing to come, if the query counts them. Of shipments
    /// that are due on one day, the last by reference counts.
    std::int64_t completes = 0;

    [[nodiscard]] Key key() const { return {shipment, eta}; }
};

/// Searches the reference, and the SKUs, names and lots of its batches.
struct ShipmentQuery {
    using Row = DueShipmentRow;
    enum class Filter : std::uint8_t { All, Overdue, Today, WithinAWeek };
    enum class Sort : std::uint8_t { Eta, Reference, Batches, Quantity, Allocated, Completes };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Eta;
    Direction direction = Direction::Ascending;

    std::optional<BatchRef> shipment;
    bool countsCompleted = false; ///< It takes a look at every waiting line's order.
};

} // namespace allot
