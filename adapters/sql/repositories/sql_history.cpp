#include "adapters/sql/repositories/sql_history.h"

#include "adapters/sql/repositories/product_rows.h"
#include "adapters/sql/repositories/sql_orders.h"
#include "adapters/sql/repositories/sql_settings.h"

#include <algorithm>
#include <sstream>
#include <unordered_map>

namespace allot::sql {
namespace {

Action readAction(Rows &rows) {
    const auto name = rows.read<std::string>();
    if (const auto action = actionNamed(name))
        return *action;
    throw StorageError{StorageError::Kind::Damaged, "Unknown action in the history: " + name};
}

std::vector<Barcode> barcodesIn(const std::string &text) {
    std::vector<Barcode> barcodes;
    std::istringstream lines{text};
    for (std::string line; std::getline(lines, line);) {
        if (auto barcode = Barcode::parse(line))
            barcodes.push_back(std::move(*barcode));
    }
    return barcodes;
}

} // namespace

HistoryEntry readEntry(Rows &rows) {
    return {rows.read<EntryId>(),
            rows.read<Timestamp>(),
            rows.read<std::string>(),
            {readAction(rows), rows.read<std::string>(), rows.readOptional<Sku>(),
             rows.readOptional<Quantity>(), rows.readOptional<Date>(), rows.read<std::string>(),
             rows.readOptional<EntryId>()}};
}

EntryId SqlHistory::append(const CommandId &command, Timestamp at, const Act &act) {
    const std::string user = m_connection.engine().user();
    const std::string sku = act.sku ? act.sku->text() : std::string{};
    return m_connection
        .value<EntryId>("INSERT INTO history (command_token, at_ms, login, action, subject, sku, "
                        "quantity, day, note, search_key, undoes) "
                        "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id",
                        {command.text, at.time_since_epoch().count(), user, nameOf(act.action),
                         nullIfEmpty(act.subject), nullIfEmpty(sku), act.quantity, act.date,
                         nullIfEmpty(act.note),
                         foldedKey(user + '\n' + act.subject + '\n' + sku + '\n' + act.note),
                         act.undoes})
        .value();
}

std::optional<EntryId> SqlHistory::entryOf(const CommandId &command) {
    return m_connection.value<EntryId>("SELECT id FROM history WHERE command_token = ?",
                                       {command.text});
}

std::optional<HistoryEntry> SqlHistory::lastUndoable() {
    return firstEntry("WHERE h.login = ? AND h.undoes IS NULL AND NOT EXISTS "
                      "(SELECT 1 FROM history u WHERE u.undoes = h.id) ORDER BY h.id DESC LIMIT 1",
                      {m_connection.engine().user()});
}

std::optional<HistoryEntry> SqlHistory::lastChangeOf(const Sku &sku) {
    return firstEntry("JOIN products p ON p.stems_from = h.id WHERE p.sku_key = ?", {sku.key()});
}

std::vector<Replaced> SqlHistory::replacedBy(EntryId entry) {
    std::vector<Replaced> products;
    std::unordered_map<ProductId, std::size_t> positions;
    static const std::string headers = selectFrom(withProductSettings({{"product_id"},
                                                                       {"barcodes"},
                                                                       {"stemmed_from"},
                                                                       {"sku"},
                                                                       {"version"},
                                                                       {"next_batch"},
                                                                       {"next_line"}})) +
                                       "product_changes WHERE entry_id = ?";
    for (Rows rows = m_connection.query(headers, {entry}); rows.next();) {
        positions.emplace(rows.read<ProductId>(), products.size());
        std::vector<Barcode> barcodes = barcodesIn(rows.read<std::string>());
        const auto stemmedFrom = rows.readOptional<EntryId>();
        products.push_back({{readProductHeader(rows)}, stemmedFrom});
        products.back().state.header.settings.barcodes = std::move(barcodes);
    }

    const StateOf stateOf = [&](ProductId id) -> ProductState & {
        return products[positions.at(id)].state;
    };
    readBatches(m_connection.query(
                    selectFrom(batchColumns()) + "replaced_batches WHERE entry_id = ?", {entry}),
                stateOf);
    readLines(m_connection.query(selectFrom(lineColumns()) + "replaced_lines WHERE entry_id = ? "
                                                             "ORDER BY product_id, number, part",
                                 {entry}),
              stateOf);
    std::sort(products.begin(), products.end(), [](const Replaced &a, const Replaced &b) {
        return a.state.header.sku < b.state.header.sku;
    });
    return products;
}

std::vector<ReplacedOrder> SqlHistory::ordersReplacedBy(EntryId entry) {
    std::vector<ReplacedOrder> orders;
    for (Rows rows = m_connection.query(
             "SELECT order_id, ship_to, phone, mail, note, stemmed_from, order_id_after "
             "FROM replaced_orders WHERE entry_id = ? ORDER BY order_key",
             {entry});
         rows.next();) {
        orders.push_back({rows.read<OrderId>(), readDetails(rows), rows.readOptional<EntryId>(),
                          rows.read<OrderId>()});
    }
    return orders;
}

std::optional<StoredSettings> SqlHistory::settingsReplacedBy(EntryId entry) {
    return SqlSettings{m_connection}.replacedBy(entry);
}

std::vector<OrderId> SqlHistory::ordersExtendedBy(EntryId entry) {
    std::vector<OrderId> orders;
    // Grouping by an expression keeps SQLite off the index of orders, which has every line.
    for (Rows rows = m_connection.query(
             "SELECT MIN(l.order_id) FROM product_changes c CROSS JOIN lines l "
             "WHERE c.entry_id = ? AND l.product_id = c.product_id AND l.finished IN (0, 1) "
             "AND l.number >= c.next_line AND l.number < c.next_line_after "
             "GROUP BY l.order_key || '' ORDER BY MIN(l.order_key)",
             {entry});
         rows.next();)
        orders.push_back(rows.read<OrderId>());
    return orders;
}

std::optional<HistoryEntry> SqlHistory::find(EntryId entry) {
    return firstEntry("WHERE h.id = ?", {entry});
}

std::optional<HistoryEntry> SqlHistory::firstEntry(std::string_view rest,
                                                   const Parameters &parameters) {
    const std::string statement =
        std::string{"SELECT "}.append(entryColumns).append(" FROM history h ").append(rest);
    Rows rows = m_connection.query(statement, parameters);
    return rows.next() ? std::optional{readEntry(rows)} : std::nullopt;
}

} // namespace allot::sql
