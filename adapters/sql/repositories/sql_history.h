#pragma once

#include "adapters/sql/connection.h"
#include "app/ports/store.h"

namespace allot::sql {

/// The columns that readEntry() reads, from `history h`.
inline constexpr std::string_view entryColumns =
    "h.id, h.at_ms, h.login, h.action, h.subject, h.sku, h.quantity, h.day, h.note, h.undoes";

[[nodiscard]] HistoryEntry readEntry(Rows &rows);

/// The history, within one transaction.
class SqlHistory final : public HistoryLog {
public:
    explicit SqlHistory(Connection &connection) : m_connection(connection) {}

    std::string user() override { return m_connection.engine().user(); }
    EntryId append(const CommandId &command, Timestamp at, const Act &act) override;
    std::optional<EntryId> entryOf(const CommandId &command) override;
    std::optional<HistoryEntry> lastUndoable() override;
    std::vector<Replaced> replacedBy(EntryId entry) override;
    std::vector<ReplacedOrder> ordersReplacedBy(EntryId entry) override;
    std::optional<StoredSettings> settingsReplacedBy(EntryId entry) override;
    std::vector<OrderId> ordersExtendedBy(EntryId entry) override;
    std::optional<HistoryEntry> find(EntryId entry) override;
    std::optional<HistoryEntry> lastChangeOf(const Sku &sku) override;

private:
    std::optional<HistoryEntry> firstEntry(std::string_view rest, const Parameters &parameters);

    Connection &m_connection;
};

} // namespace allot::sql
