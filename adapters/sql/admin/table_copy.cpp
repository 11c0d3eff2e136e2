#include "adapters/sql/admin/table_copy.h"

#include "adapters/sql/admin/engine_kind.h"
#include "adapters/sql/connection.h"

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

/// Counts the rows as they are copied.
class Tally {
public:
    Tally(Connection &source, const Progress &progress) : m_progress(progress) {
        if (!progress)
            return;
        for (const std::string_view table : warehouseTables)
            m_total += *source.value<std::int64_t>("SELECT count(*) FROM " + std::string{table});
    }

    void count() {
        constexpr std::int64_t rowsPerReport = 2000;
        if (m_done++ % rowsPerReport == 0 && m_progress && !m_progress(m_done, m_total))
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

/// Makes new ids follow the copied ones. The history may name a product that has been removed.
void continueNumbering(Connection &target) {
    const std::string lastProduct = "(SELECT max(product_id) FROM product_changes)";
    if (isServer(target)) {
        target.executeDirect("SELECT setval('history_id_seq', (SELECT max(id) FROM history)), "
                             "setval('products_id_seq', " +
                             lastProduct + ")");
        return;
    }
    target.executeDirect("DELETE FROM sqlite_sequence WHERE name = 'products'");
    target.executeDirect("INSERT INTO sqlite_sequence VALUES ('products', coalesce(" + lastProduct +
                         ", 0))");
}

} // namespace

void copyWarehouse(Connection &source, Connection &target, const Progress &progress) {
    Tally tally{source, progress};
    for (const std::string_view table : warehouseTables)
        copyTable(source, target, table, tally);
    continueNumbering(target);
}

} // namespace allot::sql
