#pragma once

#include "app/attention/todo_kind.h"
#include "app/ports/listing.h"
#include "app/row_keys.h"
#include "domain/order_line.h"
#include "domain/orders/sales_order.h"
#include "domain/promise.h"
#include "domain/warehouse/balances.h"

#include <string>
#include <vector>

namespace allot {

/// That of an order's worst open line or, once none is open, how it ended.
enum class OrderState : std::uint8_t {
    Ready,
    Overdue, ///< All that it waits for is past its ETA.
    Waiting, ///< Until the promise's date.
    Expired, ///< A line is on stock that cannot be dispatched.
    Short,
    Dispatched,
    Cancelled,
};

struct OrderSummaryRow {
    using Key = OrderId;

    OrderId id;
    OrderTerms terms;
    OrderState state = OrderState::Ready;
    std::optional<Promise> promise; ///< Of its open lines, if it has any.
    std::int64_t lines = 0;         ///< Cancelled ones too.
    Quantity quantity;              ///< Open or dispatched.
    Quantity dispatched;
    bool picking = false; ///< A line is being picked.
    bool late = false;    ///< It is promised for, or still open on, a day after it is needed.

    OrderDetails details;
    Timestamp enteredAt;
    /// While it is on a pick list: who has that. Empty if it is put down.
    std::optional<std::string> picker = {};

    [[nodiscard]] Key key() const { return id; }
};

/// A customer of earlier orders, with the last address, phone and mail that an order gave.
struct KnownCustomer {
    std::string name;
    OrderDetails details; ///< Without a note.
};

/// Searches the order id and the customer. A search that is an order's whole id lists the orders
/// whose ids begin with it.
struct OrderQuery {
    using Row = OrderSummaryRow;
    /// Waiting takes in overdue orders, and Short those on expired stock.
    enum class Filter : std::uint8_t {
        All,
        Open,
        Ready,
        Waiting,
        Short,
        Picking,
        Urgent,
        Late,
        Dispatched,
        Cancelled,
    };
    enum class Sort : std::uint8_t {
        Order,
        Customer,
        Lines,
        Quantity,
        State,
        NeededBy,
        Priority,
        Entered
    };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Order;
    Direction direction = Direction::Ascending;

    std::optional<std::vector<OrderId>> orders;
};

/// One part of an order line. A line that is not split has one.
struct LineRow {
    using Key = LineKey;

    /// The batch that the part is on, or left from.
    struct Source {
        BatchRef reference;
        std::optional<Date> eta;
        std::optional<Date> expiry;
        std::string lot;
        std::string location;
        Balances spread = {}; ///< As Batch::spread.
    };

    OrderId order;
    OrderTerms terms;
    Sku sku;
    std::string productName;
    int part = 0;
    int parts = 1;
    Quantity quantity;     ///< Of this part.
    Quantity lineQuantity; ///< Of all parts.
    PartState state = PartState::Backordered;
    std::optional<Source> batch;
    std::optional<Promise> promise; ///< While this part is open.
    bool expired = false;           ///< It is open, and its batch has expired or will have.
    bool placedByHand = false;
    bool pickDisturbed = false;
    /// For a dispatched part, the customer as of then. An order's id may since have been reused.
    std::optional<std::string> sentTo = {};

    [[nodiscard]] Key key() const { return {order, sku, part}; }
};

/// Searches the order id, customer, SKU, product name and batch reference.
struct LineQuery {
    using Row = LineRow;
    /// Placed takes in what is being picked.
    enum class Filter : std::uint8_t {
        All,
        Open,
        Placed,
        Picking,
        Backordered,
        Dispatched,
        Cancelled,
    };
    /// Within a SKU, open lines come first, then the oldest. Within an order, they go by SKU.
    enum class Sort : std::uint8_t {
        Sku,
        Order,
        Customer,
        Name,
        Quantity,
        Batch,
        Location,
        State, ///< Open parts from the best promise to the worst, then the rest.
        NeededBy,
    };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Sku;
    Direction direction = Direction::Ascending;

    std::optional<std::vector<OrderId>> orders;
    std::optional<Sku> sku;
    std::optional<BatchKey> batch;       ///< With what was dispatched from it, for a recall.
    std::optional<ShipmentKey> shipment; ///< The lines that wait for it.
    std::optional<OrderId> exceptOrder;
    std::optional<TodoKind> todo = {}; ///< The lines that need attention for this cause.
};

} // namespace allot
