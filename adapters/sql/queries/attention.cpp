#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/news.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "app/attention/attention_queries.h"

namespace allot::sql {
namespace {

/// What every concern carries, so that they can be listed together.
struct Columns {
    Concern concern;
    Fragment order = noText;
    Fragment sku = noText;
    Fragment batch = noText;
    Fragment day = noDate;
    Fragment quantity;
    Fragment customer = noText;
    Fragment neededBy = noDate;

    Columns &withLine() {
        order = "l.order_id";
        sku = "p.sku";
        customer = "l.customer";
        neededBy = "l.needed_by";
        return *this;
    }

    Columns &withExpiry() {
        sku = "p.sku";
        batch = "b.reference";
        day = "b.expiry";
        return *this;
    }

    [[nodiscard]] Fragment list() const {
        return {"? AS concern, ? AS order_id, ? AS sku, ? AS batch, ? AS day, ? AS quantity,"
                " ? AS customer, ? AS needed_by",
                {Fragment::numbered("", static_cast<std::size_t>(concern)), order, sku, batch, day,
                 quantity, customer, neededBy}};
    }
};

Selection linesOf(const Columns &columns, const Fragment &condition) {
    return {
        .carried = columns.list(),
        .from = "lines l",
        .joins = "JOIN products p ON p.id = l.product_id",
        .where = {condition},
        .order = {"p.sort_key", "l.finished", "l.number", "l.part"},
    };
}

Selection disturbedPicks() {
    Columns columns{.concern = Concern::DisturbedPick};
    columns.quantity = {"(SELECT ? FROM lines o WHERE o.order_key = l.order_key"
                        " AND o.product_id = l.product_id AND o.state <> {dispatched})",
                        {sum("o.quantity")}};
    Selection lines = linesOf(columns.withLine(), "l.pick_disturbed = 1 AND l.part = 0");
    lines.order = {sortKeyOfOrder("l.order_key"), "p.sort_key"};
    return lines;
}

Selection expiredLines(Date today) {
    Columns columns{.concern = Concern::ExpiredLine, .quantity = "l.quantity"};
    Selection lines = linesOf(columns.withLine().withExpiry(), isOnExpiredBatch(today));
    lines.from += joinBatchOfLine;
    return lines;
}

Selection backorders() {
    Columns columns{.concern = Concern::Backorder, .quantity = "l.quantity"};
    Selection lines = linesOf(columns.withLine(), isBackorder);
    lines.goByProduct("lines", "l");
    return lines;
}

Selection overdueShipments(Date today) {
    const Columns columns{
        .concern = Concern::OverdueShipment,
        .batch = "MIN(b.shipment)",
        .day = "b.eta",
        .quantity = sum("b.quantity"),
    };
    return {
        .carried = columns.list(),
        .from = "batches b",
        .where = {{"b.finished = 0 AND b.eta < ?", {today}}},
        .groupBy = "b.eta, b.shipment_sort_key",
        .order = {"b.eta", "b.shipment_sort_key"},
    };
}

Selection lateOrders(Date today) {
    const Columns columns{
        .concern = Concern::LateOrder,
        .order = "MIN(l.order_id)",
        .day = "MAX(b.eta)",
        .quantity = sum("l.quantity"),
        .customer = "MAX(l.customer)",
        .neededBy = "l.needed_by",
    };
    return {
        .carried = columns.list(),
        .from = {"lines l ?", {Fragment{joinBatchOfLine}}},
        .where = {isLate(today)},
        .groupBy = "l.needed_by, l.order_key",
        .order = {"l.needed_by", "l.order_key"},
    };
}

Selection openFileNews(Concern concern) {
    const Columns columns{.concern = concern,
                          .order = "n.order_id",
                          .sku = "n.sku",
                          .batch = "n.reference",
                          .day = "n.day",
                          .quantity = "n.quantity"};
    return {
        .carried = columns.list(),
        .from = "file_news n",
        .where = {isOpenNews(),
                  concern == Concern::WaitingFile ? "n.cause IS NULL" : "n.cause IS NOT NULL"},
        .order = {"n.file", "n.file_row", "n.id"},
    };
}

Selection expiringStock(Date today) {
    Columns columns{.concern = Concern::ExpiringStock, .quantity = "b.quantity - b.dispatched"};
    return {
        .carried = columns.withExpiry().list(),
        .from = "batches b",
        .joins = "JOIN products p ON p.id = b.product_id",
        .where = {isExpiring(today)},
        .order = {"b.expiry", "p.sort_key", "b.number"},
    };
}

} // namespace

void SqlQueries::forEachConcern(Date today, const std::function<bool(AttentionRow &&)> &visit) {
    const Projection shown{
        "w.concern, w.order_id, w.sku, w.batch, w.day, w.quantity, w.customer, w.needed_by"};
    Sections concerns{m_connection,
                      {disturbedPicks(), expiredLines(today), overdueShipments(today), backorders(),
                       lateOrders(today), expiringStock(today), openFileNews(Concern::FileNews),
                       openFileNews(Concern::WaitingFile)},
                      shown,
                      Direction::Ascending};
    concerns.readAll([&](Rows &rows) {
        return visit({
            .concern = rows.read<Concern>(),
            .order = rows.readOptional<OrderId>(),
            .sku = rows.readOptional<Sku>(),
            .batch = rows.readOptional<BatchRef>(),
            .date = rows.readOptional<Date>(),
            .quantity = rows.read<Quantity>(),
            .customer = rows.read<std::string>(),
            .neededBy = rows.readOptional<Date>(),
        });
    });
}

} // namespace allot::sql
