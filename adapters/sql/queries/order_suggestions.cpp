#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_queries.h"
#include "app/history/action.h"
#include "app/orders/order_queries.h"

namespace allot::sql {

std::vector<KnownCustomer> SqlQueries::completeCustomer(std::string_view typed, int limit) {
    std::vector<Fragment> conditions{"customer_key IS NOT NULL"};
    for (const Word &word : Word::split(typed))
        conditions.push_back(word.isIn({"customer_key"}));
    const auto lastGiven = [](const char *column) -> Fragment {
        return {"(SELECT ? FROM orders WHERE serial = c.last_?)",
                {Fragment{column}, Fragment{column}}};
    };
    const Fragment statement{"SELECT ?, ?, ?, ? FROM (SELECT MAX(serial) AS last_customer,"
                             " MAX(CASE WHEN ship_to IS NOT NULL THEN serial END) AS last_ship_to,"
                             " MAX(CASE WHEN phone IS NOT NULL THEN serial END) AS last_phone,"
                             " MAX(CASE WHEN mail IS NOT NULL THEN serial END) AS last_mail"
                             " FROM orders WHERE ? GROUP BY customer_key ORDER BY 1 DESC LIMIT ?) c"
                             " ORDER BY c.last_customer DESC",
                             {lastGiven("customer"), lastGiven("ship_to"), lastGiven("phone"),
                              lastGiven("mail"), Fragment::join(conditions, " AND "), limit}};

    std::vector<KnownCustomer> customers;
    for (Rows rows = statement.run(m_connection); rows.next();) {
        customers.push_back(
            {rows.read<std::string>(),
             {rows.read<std::string>(), rows.read<std::string>(), rows.read<std::string>()}});
    }
    return customers;
}

std::optional<OrderId> SqlQueries::lastTypedOrder() {
    // By the first line that the entry created, which goes by the order's present id.
    const Fragment statement{
        "SELECT l.order_id FROM product_changes c CROSS JOIN lines l"
        " WHERE c.entry_id = (SELECT h.id FROM history h WHERE h.action = ? AND NOT ?"
        " ORDER BY h.id DESC LIMIT 1) AND l.product_id = c.product_id AND l.finished IN (0, 1)"
        " AND l.number >= c.next_line AND l.number < c.next_line_after LIMIT 1",
        {std::string{nameOf(Action::EnterOrder)}, isUndone("h.id")}};
    Rows rows = statement.run(m_connection);
    return rows.next() ? rows.readOptional<OrderId>() : std::nullopt;
}

std::optional<OrderId> SqlQueries::highestOrderIn(std::string_view series) {
    // ':' follows '9'. The digit also keeps a space at the end of the series from being trimmed.
    const std::string first = keyOfTyped(std::string{series} + '0');
    const std::string end = keyOfTyped(std::string{series} + ':');
    return m_connection.value<OrderId>(
        "SELECT order_id FROM orders WHERE order_key >= ? AND order_key < ? "
        "ORDER BY sort_key || '' DESC LIMIT 1",
        {first, end});
}

} // namespace allot::sql
