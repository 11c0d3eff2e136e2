#pragma once

#include "app/attention/todo_kind.h"
#include "app/importing/file_news.h"
#include "app/orders/order_queries.h"
#include "app/ports/listing.h"
#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"

#include <string>

namespace allot {

struct TodoKey {
    TodoKind kind;
    std::optional<OrderId> order;
    std::optional<Sku> sku;
    std::optional<BatchRef> batch;
    std::optional<Date> date;
    std::string news = {};

    friend bool operator==(const TodoKey &, const TodoKey &) = default;
};

/// One thing to do, with how much depends on it.
struct TodoRow {
    using Key = TodoKey;

    TodoKind kind;
    std::optional<OrderId> order;
    std::optional<Sku> sku;
    std::optional<BatchRef> batch;
    std::optional<Date> date;
    std::string productName;
    std::int64_t orders = 0;
    Quantity quantity; ///< Of the lines concerned; for a batch that is listed for its own sake,
                       ///< what is left of it.

    std::optional<FileNews> news = {};

    [[nodiscard]] Key key() const {
        return {kind, order, sku, batch, date, news ? news->id() : ""};
    }
};

/// The lines that it is about.
[[nodiscard]] inline LineQuery linesOf(const TodoRow &todo) {
    LineQuery lines{.sku = todo.sku, .todo = todo.news ? std::nullopt : std::optional{todo.kind}};
    if (todo.order)
        lines.orders = std::vector{*todo.order};
    else if (todo.batch && todo.sku)
        lines.batch = BatchKey{*todo.batch, *todo.sku};
    else if (todo.batch && todo.date)
        lines.shipment = ShipmentKey{*todo.batch, *todo.date};
    return lines;
}

/// A test for the rows of some kinds.
template <std::same_as<TodoKind>... Kinds>
[[nodiscard]] auto isAbout(Kinds... kinds) {
    return [=](const TodoRow &row) { return ((row.kind == kinds) || ...); };
}

/// Searches the order id, SKU, product name and reference that a row is about.
struct TodoQuery {
    using Row = TodoRow;
    enum class Filter : std::uint8_t { All, Orders, Shipments, Shortages, Stock, Files };
    enum class Sort : std::uint8_t {
        Pressing, ///< By kind, and then those with the most orders first.
        Orders,
        Quantity,
    };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Pressing;
    Direction direction = Direction::Ascending;
};

} // namespace allot
