#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/news.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/sql_news.h"
#include "app/attention/todo_queries.h"

namespace allot::sql {
namespace {

/// What a row is about. Every kind carries all of it, so that they can be listed together.
struct Subject {
    Fragment order = noText;
    Fragment orderKey = "''";
    Fragment sku = noText;
    Fragment skuKey = "''";
    Fragment name = noText;
    Fragment nameKey = "''";
    Fragment batch = noText;
    Fragment batchKey = "''";
    Fragment day = noDate;
    Fragment news = "''";
    Fragment orders = "COUNT(DISTINCT l.order_key)";
    Fragment groupBy;
    std::vector<Fragment> ties; ///< Sort terms that tell its rows apart.
};

Subject oneOrder() {
    return {.order = "MIN(l.order_id)",
            .orderKey = "l.order_key",
            .groupBy = "l.order_key",
            .ties = {sortKeyOfOrder("l.order_key")}};
}

Subject oneProduct() {
    return {.sku = "MIN(p.sku)",
            .skuKey = "MIN(p.sku_key)",
            .name = "MIN(p.name)",
            .nameKey = orBlank("MIN(p.name_key)"),
            .groupBy = "p.id",
            .ties = {"MIN(p.sort_key)"}};
}

Subject oneBatch() {
    Subject subject = oneProduct();
    subject.batch = "MIN(b.reference)";
    subject.batchKey = "MIN(b.reference_key)";
    subject.day = "MIN(b.expiry)";
    subject.groupBy = "b.product_id, b.number";
    subject.ties.emplace_back("b.number");
    return subject;
}

Subject oneShipment() {
    return {.batch = "MIN(b.shipment)",
            .batchKey = "MIN(b.shipment_key)",
            .day = "b.eta",
            .groupBy = "b.eta, b.shipment_sort_key",
            .ties = {"b.eta", "b.shipment_sort_key"}};
}

/// One row for all the lines, and none if there are no lines.
Subject allLines() {
    return {.groupBy = "l.finished", .ties = {"l.finished"}};
}

Subject oneNews() {
    return {.order = "n.order_id",
            .orderKey = "n.order_key",
            .sku = "n.sku",
            .skuKey = "n.sku_key",
            .batch = "n.reference",
            .batchKey = "n.reference_key",
            .news = "n.id",
            .orders = "CASE WHEN n.order_id IS NULL THEN 0 ELSE 1 END",
            .ties = {"n.file", "n.file_row", "n.id"}};
}

Selection todosAbout(TodoKind kind, const Subject &subject, const Fragment &quantity) {
    Selection todos{
        .carried = {"? AS kind, ? AS order_id, ? AS sku, ? AS batch, ? AS day, ? AS name,"
                    " ? AS orders, ? AS quantity,"
                    " ? AS order_key, ? AS sku_key, ? AS name_key, ? AS batch_key, ? AS news_id",
                    {Fragment::numbered("", static_cast<std::size_t>(kind)), subject.order,
                     subject.sku, subject.batch, subject.day, subject.name, subject.orders,
                     quantity, subject.orderKey, subject.skuKey, subject.nameKey, subject.batchKey,
                     subject.news}},
        .groupBy = subject.groupBy,
        .order = subject.ties,
        .isCostly = true,
    };
    if (kind == TodoKind::ExpiringStock)
        todos.orderFirstBy({"MIN(b.expiry)"});
    else
        todos.orderFirstBy({{"-(?)", {subject.orders}}});
    return todos;
}

/// For a kind that has a row only where it has lines.
Selection todosOfLines(TodoKind kind, const Subject &subject, Date today) {
    Selection todos = todosAbout(kind, subject, sum("l.quantity"));
    todos.where = {isLineOf(kind, today)};
    if (kind == TodoKind::UrgentShortage || kind == TodoKind::Shortages) {
        todos.goByProduct("lines", "l");
    } else {

        todos.from = {"lines l ? CROSS JOIN products p", {Fragment{joinBatchOfLine}}};
        todos.where.emplace_back("p.id = l.product_id");
    }
    return todos;
}

Selection oneTodoOfLines(TodoKind kind, Date today) {
    Selection todo = todosOfLines(kind, allLines(), today);
    todo.quickCount = {"SELECT COUNT(*) FROM (SELECT 1 FROM ? WHERE (?) LIMIT 1) found",
                       {todo.from, Fragment::join(todo.where, ") AND (")}};
    return todo;
}

/// For a kind that has a row even where no line depends on it.
Selection todosOfBatches(TodoKind kind, const Subject &subject, const Fragment &condition,
                         const Fragment &quantity) {
    Selection todos = todosAbout(kind, subject, quantity);
    todos.from = "batches b";
    todos.joins = "JOIN products p ON p.id = b.product_id"
                  " LEFT JOIN lines l ON l.product_id = b.product_id AND l.finished = 0"
                  " AND l.batch_number = b.number AND l.state IN {allocated}";
    todos.where = {condition};
    return todos;
}

Selection todosOfFiles(TodoKind kind) {
    Selection todos = todosAbout(kind, oneNews(), "n.quantity");
    todos.from = "file_news n";
    todos.where = {isOpenNews(),
                   kind == TodoKind::WaitingFile ? "n.cause IS NULL" : "n.cause IS NOT NULL"};
    return todos;
}

Selection todosOf(TodoKind kind, Date today) {
    constexpr const char *whatIsLeft = "MIN(b.quantity - b.dispatched)";
    switch (kind) {
    case TodoKind::DisturbedPick:
        return todosOfLines(kind, oneOrder(), today);
    case TodoKind::WaitingFile:
    case TodoKind::FileNews:
        return todosOfFiles(kind);
    case TodoKind::ExpiredStock:
    case TodoKind::ShortDated:
        return todosOfLines(kind, oneBatch(), today);
    case TodoKind::PastDue:
    case TodoKind::Shortages:
        return oneTodoOfLines(kind, today);
    case TodoKind::OverdueShipment:
        return todosOfBatches(kind, oneShipment(), {"b.finished = 0 AND b.eta < ?", {today}},
                              sum("l.quantity"));
    case TodoKind::UrgentShortage:
        return todosOfLines(kind, oneProduct(), today);
    case TodoKind::LateShipment:
        return todosOfLines(kind, oneShipment(), today);
    case TodoKind::Recount:
        return todosOfBatches(kind, oneBatch(), "b.needs_recount = 1", whatIsLeft);
    case TodoKind::Returned:
        return todosOfBatches(kind, oneBatch(),
                              "b.returned = 1 AND b.finished = 0 AND b.hold_reason IS NOT NULL",
                              whatIsLeft);
    case TodoKind::ExpiringStock:
        break;
    }
    // While expired stock has lines, it is listed for their sake.
    return todosOfBatches(kind, oneBatch(),
                          {"? AND (b.allocated = 0 OR b.expiry >= ?)", {isExpiring(today), today}},
                          whatIsLeft);
}

std::vector<TodoKind> kindsOf(TodoQuery::Filter filter) {
    using enum TodoKind;
    switch (filter) {
    case TodoQuery::Filter::All:
        break;
    case TodoQuery::Filter::Orders:
        return {DisturbedPick, PastDue};
    case TodoQuery::Filter::Shipments:
        return {OverdueShipment, LateShipment};
    case TodoQuery::Filter::Shortages:
        return {UrgentShortage, Shortages};
    case TodoQuery::Filter::Files:
        return {WaitingFile, FileNews};
    case TodoQuery::Filter::Stock:
        return {ExpiredStock, Recount, ShortDated, Returned, ExpiringStock};
    }
    return {DisturbedPick, WaitingFile,     FileNews,       ExpiredStock, Recount,
            PastDue,       OverdueShipment, UrgentShortage, LateShipment, ShortDated,
            Shortages,     Returned,        ExpiringStock};
}

Selection searchedAndSorted(const std::vector<Selection> &sections, const TodoQuery &query) {
    Selection todos = unionOf(sections);
    todos.isCostly = true;
    todos.order = {"u.kind",      "-u.orders",   orLastDay("u.day"), "u.sku_key",
                   "u.batch_key", "u.order_key", "u.news_id"};
    if (query.sort != TodoQuery::Sort::Pressing)
        todos.orderFirstBy({query.sort == TodoQuery::Sort::Orders ? "u.orders" : "u.quantity"});
    for (const Word &word : Word::split(query.search)) {
        todos.where.push_back(word.isIn({"u.order_key", "u.sku_key", "u.name_key", "u.batch_key"}));
        todos.quickCount = {};
    }
    return todos;
}

TodoRow readTodo(Rows &rows, Date) {
    TodoRow todo{
        .kind = rows.read<TodoKind>(),
        .order = rows.readOptional<OrderId>(),
        .sku = rows.readOptional<Sku>(),
        .batch = rows.readOptional<BatchRef>(),
        .date = rows.readOptional<Date>(),
        .productName = rows.read<std::string>(),
        .orders = rows.read<std::int64_t>(),
        .quantity = rows.read<Quantity>(),
    };
    if (todo.kind == TodoKind::WaitingFile || todo.kind == TodoKind::FileNews)
        todo.news = readNews(rows);
    return todo;
}

Fragment isTodo(const TodoKey &key) {
    const auto keyOf = [](const auto &code) { return code ? code->key() : std::string{}; };
    Fragment condition{"w.kind = ? AND w.order_key = ? AND w.sku_key = ? AND w.batch_key = ?",
                       {key.kind, keyOf(key.order), keyOf(key.sku), keyOf(key.batch)}};
    if (!key.news.empty())
        condition += {" AND w.news_id = ?", {key.news}};
    if (key.date)
        condition += {" AND w.day = ?", {*key.date}};
    return condition;
}

} // namespace

ListingPtr<TodoRow> SqlQueries::list(const TodoQuery &query, Date today) {
    std::vector<Selection> sections;
    for (const TodoKind kind : kindsOf(query.filter))
        sections.push_back(todosOf(kind, today));
    if (!query.search.empty() || query.sort != TodoQuery::Sort::Pressing)
        sections = {searchedAndSorted(sections, query)};

    const Projection shown{
        {"w.kind, w.order_id, w.sku, w.batch, w.day, w.name, w.orders, w.quantity, ?",
         {Fragment{newsColumns}}},
        "LEFT JOIN file_news n ON n.id = w.news_id"};
    return std::make_unique<SqlListing<TodoRow>>(
        Sections{m_connection, std::move(sections), shown, query.direction}, readTodo, isTodo,
        today);
}

} // namespace allot::sql
