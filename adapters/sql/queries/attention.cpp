#include "app/attention/attention_queries.h"

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "app/natural_order.h"

namespace allot::sql {
namespace {

using AttentionFilter = AttentionQuery::Filter;
using AttentionSort = AttentionQuery::Sort;

/// What every concern carries, so that they can be listed together.
struct Columns {
    static constexpr const char *noText = "CAST(NULL AS TEXT)";
    static constexpr const char *noDate = "CAST(NULL AS {date})";

    Concern concern;
    Fragment order = noText;
    Fragment orderKey = "''";
    Fragment sku = noText;
    Fragment sortKey = "''";
    Fragment productName = noText;
    Fragment batch = noText;
    Fragment batchKey = "''";
    Fragment day = noDate;
    Fragment quantity;
    Fragment customer = noText;
    Fragment customerKey = noText;
    Fragment neededBy = noDate;
    Fragment urgent = "0";

    Columns &withProduct() {
        sku = "p.sku";
        sortKey = "p.sort_key";
        productName = "p.name";
        return *this;
    }

    Columns &withLine() {
        order = "l.order_id";
        orderKey = "l.order_key";
        customer = "l.customer";
        customerKey = "l.customer_key";
        neededBy = "l.needed_by";
        urgent = "l.urgent";
        return withProduct();
    }

    Columns &withExpiry() {
        batch = "b.reference";
        batchKey = "b.reference_key";
        day = "b.expiry";
        return withProduct();
    }

    [[nodiscard]] Fragment list() const {
        return {"? AS concern, ? AS order_id, ? AS sku, ? AS batch, ? AS day, ? AS quantity,"
                " ? AS name, ? AS customer, ? AS needed_by, ? AS urgent,"
                " ? AS order_key, ? AS sort_key, ? AS batch_key, ? AS customer_key",
                {Fragment::numbered("", static_cast<std::size_t>(concern)), order, sku, batch, day,
                 quantity, productName, customer, neededBy, urgent, orderKey, sortKey, batchKey,
                 customerKey}};
    }
};

using Words = std::vector<Word>;

Selection linesOf(const Columns &columns, const Fragment &condition, const Words &words) {
    Selection lines{
        .carried = columns.list(),
        .from = "lines l",
        .joins = "JOIN products p ON p.id = l.product_id",
        .where = {condition},
        .order = {"p.sort_key", "l.finished", "l.number", "l.part"},
    };
    for (const Word &word : words) {
        lines.where.push_back({"? OR ?",
                               {word.isIn({"l.order_key", "l.customer_key", columns.batchKey}),
                                word.isInProduct("l.product_id")}});
    }
    return lines;
}

Selection disturbedPicks(const Words &words) {
    Columns columns{.concern = Concern::DisturbedPick};
    columns.quantity = {"(SELECT ? FROM lines o WHERE o.order_key = l.order_key"
                        " AND o.product_id = l.product_id AND o.state <> {dispatched})",
                        {sum("o.quantity")}};
    Selection lines = linesOf(columns.withLine(), "l.pick_disturbed = 1 AND l.part = 0", words);
    lines.order = {sortKeyOfOrder("l.order_key"), "p.sort_key"};
    return lines;
}

Selection expiredLines(const Words &words, Date today) {
    Columns columns{.concern = Concern::ExpiredLine, .quantity = "l.quantity"};
    Selection lines = linesOf(columns.withLine().withExpiry(), isOnExpiredBatch(today), words);
    lines.from += joinBatchOfLine;
    return lines;
}

Selection backorders(const Words &words) {
    Columns columns{.concern = Concern::Backorder, .quantity = "l.quantity"};
    Selection lines = linesOf(columns.withLine(), isBackorder, words);
    lines.goByProduct("lines", "l");
    if (words.empty())
        lines.quickCount = {"SELECT ? FROM products", {sum("backorders")}};
    return lines;
}

Selection overdueShipments(const Words &words, Date today) {
    const Columns columns{
        .concern = Concern::OverdueShipment,
        .batch = "MIN(b.shipment)",
        .batchKey = "MIN(b.shipment_key)",
        .day = "b.eta",
        .quantity = sum("b.quantity"),
    };
    Selection shipments{
        .carried = columns.list(),
        .from = "batches b",
        .where = {{"b.finished = 0 AND b.eta < ?", {today}}},
        .groupBy = "b.eta, b.shipment_sort_key",
        .order = {"b.eta", "b.shipment_sort_key"},
    };
    for (const Word &word : words)
        shipments.where.push_back(word.isIn({"b.shipment_key"}));
    return shipments;
}

Selection lateOrders(const Words &words, Date today) {
    const Columns columns{
        .concern = Concern::LateOrder,
        .order = "MIN(l.order_id)",
        .orderKey = "l.order_key",
        .day = "MAX(b.eta)",
        .quantity = sum("l.quantity"),
        .customer = "MAX(l.customer)",
        .customerKey = "MAX(l.customer_key)",
        .neededBy = "l.needed_by",
        .urgent = "MAX(l.urgent)",
    };
    Selection orders{
        .carried = columns.list(),
        .from = {"lines l ?", {Fragment{joinBatchOfLine}}},
        .where = {isLate(today)},
        .groupBy = "l.needed_by, l.order_key",
        .order = {"l.needed_by", "l.order_key"},
    };
    for (const Word &word : words)
        orders.where.push_back(word.isIn({"l.order_key", "l.customer_key"}));
    return orders;
}

Selection expiringStock(const Words &words, Date today) {
    Columns columns{.concern = Concern::ExpiringStock, .quantity = "b.quantity - b.dispatched"};
    Selection batches{
        .carried = columns.withExpiry().list(),
        .from = "batches b",
        .joins = "JOIN products p ON p.id = b.product_id",
        .where = {{"b.finished = 0 AND b.expiry <= ? AND b.eta IS NULL",
                   {addDays(today, expiryWarningDays)}}},
        .order = {"b.expiry", "p.sort_key", "b.number"},
    };
    for (const Word &word : words) {
        batches.where.push_back(
            {"? OR ?", {word.isIn({"b.reference_key"}), word.isInProduct("b.product_id")}});
    }
    return batches;
}

std::vector<Selection> sectionsOf(AttentionFilter filter, const Words &words, Date today) {
    switch (filter) {
    case AttentionFilter::All:
        break;
    case AttentionFilter::DisturbedPicks:
        return {disturbedPicks(words)};
    case AttentionFilter::Expiry:
        return {expiredLines(words, today), expiringStock(words, today)};
    case AttentionFilter::OverdueShipments:
        return {overdueShipments(words, today)};
    case AttentionFilter::Backorders:
        return {backorders(words)};
    case AttentionFilter::LateOrders:
        return {lateOrders(words, today)};
    }
    return {disturbedPicks(words), expiredLines(words, today), overdueShipments(words, today),
            backorders(words),     lateOrders(words, today),   expiringStock(words, today)};
}

Fragment termOf(AttentionSort sort) {
    switch (sort) {
    case AttentionSort::Concern:
        break;
    case AttentionSort::Order:
        return sortKeyOfOrder("u.order_key");
    case AttentionSort::Customer:
        return orBlank("u.customer_key");
    case AttentionSort::Sku:
        return "u.sort_key";
    case AttentionSort::Batch:
        return orBlank(
            "(SELECT b.sort_key FROM batches b WHERE b.reference_key = u.batch_key LIMIT 1)");
    case AttentionSort::Quantity:
        return "u.quantity";
    case AttentionSort::Date:
        return orLastDay("COALESCE(u.day, u.needed_by)");
    }
    return "u.concern";
}

AttentionRow readAttention(Rows &rows, Date) {
    return {
        .concern = rows.read<Concern>(),
        .order = rows.readOptional<OrderId>(),
        .sku = rows.readOptional<Sku>(),
        .batch = rows.readOptional<BatchRef>(),
        .date = rows.readOptional<Date>(),
        .quantity = rows.read<Quantity>(),
        .productName = rows.read<std::string>(),
        .customer = rows.read<std::string>(),
        .neededBy = rows.readOptional<Date>(),
        .urgent = rows.read<bool>(),
    };
}

Fragment isAttention(const AttentionKey &key) {
    const auto keyOf = [](const auto &code) { return code ? code->key() : std::string{}; };
    Fragment condition{"w.concern = ? AND w.order_key = ? AND w.sort_key = ? AND w.batch_key = ?",
                       {key.concern, keyOf(key.order),
                        key.sku ? naturalKey(key.sku->text()) : std::string{}, keyOf(key.batch)}};
    // Only a shipment needs its date to be told from another; the rest may change theirs.
    if (key.concern == Concern::OverdueShipment && key.date)
        condition += {" AND w.day = ?", {*key.date}};
    return condition;
}

} // namespace

ListingPtr<AttentionRow> SqlQueries::list(const AttentionQuery &query, Date today) {
    std::vector<Selection> sections = sectionsOf(query.filter, Word::split(query.search), today);
    if (query.sort != AttentionSort::Concern) {
        Selection merged = unionOf(sections);
        merged.order = {termOf(query.sort), "u.concern",   "u.order_key",
                        "u.sort_key",       "u.batch_key", orLastDay("u.day")};
        sections = {merged};
    }
    const Projection shown{"w.concern, w.order_id, w.sku, w.batch, w.day, w.quantity, w.name,"
                           " w.customer, w.needed_by, w.urgent"};
    return std::make_unique<SqlListing<AttentionRow>>(
        Sections{m_connection, std::move(sections), shown, query.direction}, readAttention,
        isAttention, today);
}

} // namespace allot::sql
