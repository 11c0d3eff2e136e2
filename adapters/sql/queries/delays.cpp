#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "app/history/history_queries.h"

namespace allot::sql {
namespace {

Fragment conditionOf(DelayQuery::Filter filter) {
    switch (filter) {
    case DelayQuery::Filter::All:
        break;
    case DelayQuery::Filter::Later:
        return {"d.after_kind <> ?", {Promise::Kind::Short}};
    case DelayQuery::Filter::Short:
        return {"d.after_kind = ?", {Promise::Kind::Short}};
    }
    return "TRUE";
}

void sortDelays(Selection &delays, DelayQuery::Sort sort) {
    delays.order = {"d.entry_id", "d.product_id", "d.order_key"};
    switch (sort) {
    case DelayQuery::Sort::Time:
        break;
    case DelayQuery::Sort::Order:
        return delays.orderFirstBy({sortKeyOfOrder("d.order_key")});
    case DelayQuery::Sort::Customer:
        return delays.orderFirstBy({orBlank("d.customer_key"), sortKeyOfOrder("d.order_key")});
    case DelayQuery::Sort::Sku:
        delays.joins = "LEFT JOIN products p ON p.id = d.product_id";
        return delays.orderFirstBy({orBlank("p.sort_key")});
    case DelayQuery::Sort::Quantity:
        return delays.orderFirstBy({"d.quantity"});
    case DelayQuery::Sort::Before:
        return delays.orderFirstBy({"d.before_kind", orFirstDay("d.before_day")});
    case DelayQuery::Sort::After:
        return delays.orderFirstBy({"d.after_kind", orFirstDay("d.after_day")});
    }
}

DelayRow readDelay(Rows &rows, Date) {
    return {
        .entry = rows.read<EntryId>(),
        .order = rows.read<OrderId>(),
        .sku = rows.read<Sku>(),
        .quantity = rows.read<Quantity>(),
        .customer = rows.read<std::string>(),
        .neededBy = rows.readOptional<Date>(),
        .before = {rows.read<Promise::Kind>(), rows.readOptional<Date>()},
        .after = {rows.read<Promise::Kind>(), rows.readOptional<Date>()},
    };
}

Fragment isDelay(const DelayKey &key) {
    return {"w.entry_id = ? AND w.order_key = ? AND w.product_id = ?",
            {key.entry, key.line.order.key(), idInEntry(key.line.sku, key.entry)}};
}

} // namespace

ListingPtr<DelayRow> SqlQueries::list(const DelayQuery &query, Date today) {
    Selection delays{.carried = "d.*", .from = "delays d", .where = {conditionOf(query.filter)}};
    for (const Word &word : Word::split(query.search)) {
        delays.where.push_back(
            {"? OR ?",
             {word.isIn({"d.order_key", "d.customer_key"}), word.isInProduct("d.product_id")}});
    }
    if (query.entry)
        delays.where.push_back({"d.entry_id = ?", {*query.entry}});
    sortDelays(delays, query.sort);

    const Projection shown{
        .columns = "w.entry_id, w.order_id, c.sku, w.quantity, w.customer, w.needed_by,"
                   " w.before_kind, w.before_day, w.after_kind, w.after_day",
        .joins = "LEFT JOIN product_changes c"
                 " ON c.entry_id = w.entry_id AND c.product_id = w.product_id",
    };
    return std::make_unique<SqlListing<DelayRow>>(
        Sections{m_connection, {delays}, shown, query.direction}, readDelay, isDelay, today);
}

} // namespace allot::sql
