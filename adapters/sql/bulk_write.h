#pragma once

#include "adapters/sql/value.h"

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace allot::sql {

struct Column {
    enum class Type : std::uint8_t { Number, Text, Date };

    std::string_view name;
    Type type = Type::Number;
};

/// One kind of write to many rows of a table. A row's values are those of `columns`, of which the
/// first `keyCount` find the row.
struct BulkWrite {
    enum class Kind : std::uint8_t { Insert, Upsert, Update, Delete };

    Kind kind;
    std::string_view table;
    std::vector<Column> columns;
    std::size_t keyCount = 0;

    /// What a statement says of a column, given its position.
    using Phrase = std::function<std::string(const Column &, std::size_t)>;

    // The parts of a statement that every engine spells alike.
    [[nodiscard]] std::string listed(const Phrase &phrase) const;
    /// As "INSERT INTO t (a, b) ", then `rows`, then what an upsert does about a known key.
    [[nodiscard]] std::string insertOf(const std::string &rows) const;
    /// As "UPDATE t SET b = value".
    [[nodiscard]] std::string updateTo(const Phrase &value) const;
    /// As " WHERE a = value".
    [[nodiscard]] std::string whereKeyIs(const Phrase &value) const;
};

/// Writes rows in whatever way is quickest on its engine. It may hold them back until finish(),
/// and runs no statement if it is given none.
class RowWriter {
public:
    virtual ~RowWriter() = default;

    virtual void write(std::span<const Value> row) = 0;
    /// Returns how many rows were inserted, updated or deleted.
    virtual std::int64_t finish() = 0;
};

} // namespace allot::sql
