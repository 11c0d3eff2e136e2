#pragma once

#include "adapters/sql/engine.h"

#include <string>
#include <vector>

namespace allot::sql::postgres {

/// Builds the text of a PostgreSQL array. It leaves out NULLs at the end, which unnest() puts back
/// beside a longer array, so a column that nobody uses costs nothing.
class ArrayText {
public:
    void append(const Value &value);
    [[nodiscard]] std::size_t bytes() const { return m_text.size(); }
    /// The array so far; the next one starts empty.
    [[nodiscard]] std::string take();

private:
    std::string m_text;
    std::size_t m_heldNulls = 0;
};

/// Sends rows as one array per column, which the server zips with unnest(). Thousands of rows then
/// cost one round trip, and one prepared statement serves any number of them. A row's first value,
/// a key in every table, must not be NULL.
class ArrayWriter final : public RowWriter {
public:
    ArrayWriter(Connection &connection, const BulkWrite &write);

    void write(std::span<const Value> row) override;
    std::int64_t finish() override;

private:
    void flush();

    Connection &m_connection;
    const BulkWrite &m_write;
    std::vector<ArrayText> m_columns;
    std::size_t m_heldRows = 0;
    std::int64_t m_changed = 0;
};

} // namespace allot::sql::postgres
