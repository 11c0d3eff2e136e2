#include "adapters/sql/repositories/sql_news.h"

#include "adapters/sql/connection.h"

namespace allot::sql {

FileNews readNews(Rows &rows) {
    return {.cause = rows.readOptional<Unapplied>(),
            .file = rows.read<std::string>(),
            .row = rows.read<RowNumber>(),
            .order = rows.readOptional<OrderId>(),
            .batch = rows.readOptional<BatchRef>(),
            .sku = rows.readOptional<Sku>(),
            .quantity = rows.read<Quantity>(),
            .date = rows.readOptional<Date>(),
            .detail = rows.read<std::string>(),
            .isSettled = rows.read<bool>()};
}

std::vector<FileNews> SqlNews::all() {
    std::vector<FileNews> news;
    for (Rows rows = m_connection.query(std::string{"SELECT "} + newsColumns +
                                        " FROM file_news n ORDER BY n.id");
         rows.next();)
        news.push_back(readNews(rows));
    return news;
}

void SqlNews::add(const FileNews &news) {
    const auto textOf = [](const auto &code) { return code ? Value{code->text()} : Value{}; };
    const auto keyOf = [](const auto &code) { return code ? code->key() : std::string{}; };
    m_connection.execute(
        "INSERT INTO file_news (id, cause, file, file_row, order_id, order_key, reference,"
        " reference_key, sku, sku_key, quantity, day, detail, settled)"
        " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 0) ON CONFLICT (id) DO NOTHING",
        {news.id(), news.cause, news.file, news.row, textOf(news.order), keyOf(news.order),
         textOf(news.batch), keyOf(news.batch), textOf(news.sku), keyOf(news.sku), news.quantity,
         news.date, nullIfEmpty(news.detail)});
}

void SqlNews::remove(const std::string &id) {
    m_connection.execute("DELETE FROM file_news WHERE id = ?", {id});
}

void SqlNews::setSettled(const std::string &id, bool isSettled) {
    m_connection.execute("UPDATE file_news SET settled = ? WHERE id = ?", {isSettled, id});
}

} // namespace allot::sql
