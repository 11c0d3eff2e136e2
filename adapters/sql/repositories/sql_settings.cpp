#include "adapters/sql/repositories/sql_settings.h"

#include "adapters/sql/repositories/product_rows.h"

namespace allot::sql {

namespace {

// The tables `settings` and `replaced_settings` share these columns. The three functions below
// name them in the same order.
std::vector<Column> settingsColumns(std::vector<Column> first) {
    first.insert(first.end(), {{"version"},
                               {"stems_from"},
                               {"name", textColumn},
                               {"address", textColumn},
                               {"time_zone", textColumn},
                               {"allocation_rule"},
                               {"margin_days"}});
    return first;
}

std::optional<StoredSettings> readSettings(Rows rows) {
    if (!rows.next())
        return std::nullopt;
    StoredSettings stored{.version = rows.read<Version>(),
                          .stemsFrom = rows.readOptional<EntryId>()};
    stored.settings = {rows.read<std::string>(),
                       rows.read<std::string>(),
                       {rows.read<std::string>()},
                       {rows.read<AllocationRule>(), rows.read<int>()}};
    return stored;
}

/// Returns how many rows it wrote. The keys are the columns and values that come first.
std::int64_t writeSettings(Connection &connection, BulkWrite write, std::vector<Value> keys,
                           const StoredSettings &stored) {
    const WarehouseSettings &settings = stored.settings;
    keys.insert(keys.end(), {stored.version, stored.stemsFrom, nullIfEmpty(settings.name),
                             nullIfEmpty(settings.address), nullIfEmpty(settings.timeZone.name),
                             settings.allocation.rule, settings.allocation.marginDays});
    write.columns = settingsColumns(std::move(write.columns));
    Bulk bulk{connection, std::move(write)};
    bulk.writer().write(keys);
    return bulk.finish();
}

} // namespace

StoredSettings SqlSettings::load() {
    static const std::string statement =
        selectFrom(settingsColumns({})) + "settings WHERE only_row = 1";
    return readSettings(m_connection.query(statement)).value_or(StoredSettings{});
}

std::optional<StoredSettings> SqlSettings::replacedBy(EntryId entry) {
    return readSettings(m_connection.query(
        selectFrom(settingsColumns({})) + "replaced_settings WHERE entry_id = ?", {entry}));
}

void SqlSettings::save(EntryId entry, const StoredSettings &before, const StoredSettings &after) {
    using enum BulkWrite::Kind;
    StoredSettings next = after;
    next.version = Version{static_cast<std::int64_t>(before.version) + 1};
    const std::int64_t written =
        before.version == Version{0}
            ? writeSettings(m_connection, {Insert, "settings", {{"only_row"}}}, {1}, next)
            : writeSettings(m_connection, {Update, "settings", {{"only_row"}, {"version"}}, 2},
                            {1, before.version}, next);
    if (written != 1)
        throw StorageError{StorageError::Kind::Conflict, "The settings have changed meanwhile"};
    writeSettings(m_connection, {Insert, "replaced_settings", {{"entry_id"}}}, {entry}, before);
}

} // namespace allot::sql
