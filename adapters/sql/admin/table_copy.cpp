#include "adapters/sql/admin/table_copy.h"

#include "adapters/sql/admin/engine_kind.h"
#include "adapters/sql/connection.h"
#include "adapters/sql/migrations.h"
#include "adapters/sql/tables.h"

#include <algorithm>
#include <string>
#include <vector>

namespace allot::sql {
namespace {

struct StoredColumn {
    std::string name;
    Column::Type type;
};

std::vector<StoredColumn> columnsOf(Connection &connection, std::string_view table) {
    Rows rows = connection.query(
        isServer(connection)
            ? "SELECT attname, format_type(atttypid, NULL) FROM pg_attribute "
              "WHERE attrelid = to_regclass(?) AND attnum > 0 AND NOT attisdropped ORDER BY attnum"
            : "SELECT name, lower(type) FROM pragma_table_info(?) ORDER BY cid",
        {table});
    std::vector<StoredColumn> columns;
    while (rows.next()) {
        StoredColumn column{rows.read<std::string>(), Column::Type::Text};
        if (const auto type = rows.read<std::string>(); type.find("int") != std::string::npos)
            column.type = Column::Type::Number;
        else if (type == "date")
            column.type = Column::Type::Date;
        columns.push_back(std::move(column));
    }
    return columns;
}

/// Each after those that it refers to. Only a SQLite file is ever written in an older format.
std::vector<std::string> tablesOf(Connection &target) {
    std::vector<std::string> names;
    if (target.engine().storedFormat(target) == currentFormat) {
        for (const Table &table : warehouseTables)
            names.emplace_back(table.name);
        return names;
    }
    for (Rows rows = target.query("SELECT name FROM sqlite_master WHERE type = 'table' "
                                  "AND name NOT LIKE 'sqlite%' ORDER BY rowid");
         rows.next();)
        names.push_back(rows.read<std::string>());
    return names;
}

/// Counts the rows as they are copied.
class Tally {
public:
    Tally(Connection &source, const std::vector<std::string> &tables, const Progress &progress)
        : m_progress(progress) {
        if (!progress)
            return;
        for (const std::string &table : tables)
            m_total += *source.value<std::int64_t>("SELECT count(*) FROM " + table);
    }

    void count() {
        constexpr std::int64_t rowsPerReport = 2000;
        const bool isDue = m_done++ % rowsPerReport == 0;
        if (isDue && m_progress && !m_progress(m_done, m_total))
            throw StorageError{StorageError::Kind::Interrupted};
    }

private:
    const Progress &m_progress;
    std::int64_t m_done = 0;
    std::int64_t m_total = 0;
};

void copyTable(Connection &source, Connection &target, std::string_view table, Tally &tally) {
    const std::vector<StoredColumn> columns = columnsOf(target, table);
    BulkWrite write{BulkWrite::Kind::Insert, table};
    // A warehouse without any history may still have saved a profile.
    if (table == "import_profiles")
        write = {BulkWrite::Kind::Upsert, table, {}, 1};
    // It may also start out with settings, which the copy's replace.
    if (std::ranges::any_of(warehouseTables, [&](const Table &known) {
            return known.name == table && known.kind == Table::Kind::Settings;
        }))
        target.execute("DELETE FROM " + std::string{table});
    std::string names;
    for (const StoredColumn &column : columns) {
        write.columns.push_back({column.name, column.type});
        names += (names.empty() ? "" : ", ") + column.name;
    }

    const auto writer = target.writer(write);
    std::vector<std::optional<std::string>> texts(columns.size());
    std::vector<Value> values(columns.size());
    // An undo refers to an earlier entry.
    Rows rows = source.stream("SELECT " + names + " FROM " + std::string{table} +
                              (table == "history" ? " ORDER BY id" : ""));
    while (rows.next()) {
        for (std::size_t index = 0; index < columns.size(); ++index) {
            if (columns[index].type == Column::Type::Number) {
                values[index] = rows.readOptional<std::int64_t>();
            } else {
                texts[index] = rows.readOptional<std::string>(); // A date reads as ISO text.
                values[index] = texts[index];
            }
        }
        writer->write(values);
        tally.count();
    }
    writer->finish();
}

/// The last id that a table has given out, if it numbers its rows and has begun to.
std::optional<std::int64_t> lastIdOf(Connection &connection, const std::string &table) {
    return connection.value<std::int64_t>(
        isServer(connection)
            ? "SELECT pg_sequence_last_value(CAST(pg_get_serial_sequence(?, attname) AS regclass)) "
              "FROM pg_attribute WHERE attrelid = to_regclass(?) AND attidentity <> ''"
            : "SELECT seq FROM sqlite_sequence WHERE name IN (?, ?)",
        {table, table});
}

/// Makes new ids follow all that the source gave out: the history may name a row that is gone.
void continueNumbering(Connection &source, Connection &target, const std::string &table) {
    const std::int64_t last = lastIdOf(source, table).value_or(0);
    if (last == 0)
        return;
    if (isServer(target)) {
        target.execute("SELECT setval(pg_get_serial_sequence(?, attname), ?) FROM pg_attribute "
                       "WHERE attrelid = to_regclass(?) AND attidentity <> ''",
                       {table, last, table});
        return;
    }
    target.execute("DELETE FROM sqlite_sequence WHERE name = ?", {table});
    target.execute("INSERT INTO sqlite_sequence VALUES (?, ?)", {table, last});
}

} // namespace

void copyWarehouse(Connection &source, Connection &target, const Progress &progress) {
    const std::vector<std::string> tables = tablesOf(target);
    Tally tally{source, tables, progress};
    for (const std::string &table : tables) {
        copyTable(source, target, table, tally);
        continueNumbering(source, target, table);
    }
}

} // namespace allot::sql
