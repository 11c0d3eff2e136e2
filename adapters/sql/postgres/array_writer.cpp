#include "adapters/sql/postgres/array_writer.h"

#include "adapters/sql/connection.h"
#include "domain/overloaded.h"

#include <stdexcept>
#include <utility>

namespace allot::sql::postgres {
namespace {

/// Bounds the memory on both sides, and how long one statement keeps Cancel waiting.
constexpr std::size_t maxBytesPerStatement = std::size_t{2} << 20U;
/// A plan that was made while a table was tiny may scan all of it for each row. From this many
/// rows on, planning afresh costs less than that risk.
constexpr std::size_t rowsWorthPlanning = 200;

std::string arrayTypeOf(Column::Type type) {
    switch (type) {
    case Column::Type::Number:
        return "BIGINT[]";
    case Column::Type::Date:
        return "DATE[]";
    case Column::Type::Text:
        break;
    }
    return "TEXT[]";
}

std::string statementFor(const BulkWrite &write) {
    const auto array = [](const Column &column, std::size_t) {
        return "CAST(? AS " + arrayTypeOf(column.type) + ")";
    };
    const auto alias = [](const Column &, std::size_t index) {
        return "c" + std::to_string(index);
    };
    const auto value = [](const Column &, std::size_t index) {
        return "given.c" + std::to_string(index);
    };

    const std::string given =
        "unnest(" + write.listed(array) + ") AS given (" + write.listed(alias) + ")";
    if (write.kind == BulkWrite::Kind::Delete)
        return "DELETE FROM " + std::string{write.table} + " USING " + given +
               write.whereKeyIs(value);
    if (write.kind == BulkWrite::Kind::Update)
        return write.updateTo(value) + " FROM " + given + write.whereKeyIs(value);
    return write.insertOf("SELECT * FROM " + given);
}

} // namespace

void ArrayText::append(const Value &value) {
    if (std::holds_alternative<std::monostate>(value.data())) {
        ++m_heldNulls;
        return;
    }
    m_text += m_text.empty() ? '{' : ',';
    for (; m_heldNulls > 0; --m_heldNulls)
        m_text += "NULL,";
    std::visit(Overloaded{
                   [&](std::int64_t number) { m_text += std::to_string(number); },
                   [&](Date date) { m_text += toIso(date); },
                   [&](std::string_view text) {
                       m_text += '"';
                       for (const char byte : text) {
                           if (byte == '"' || byte == '\\')
                               m_text += '\\';
                           m_text += byte;
                       }
                       m_text += '"';
                   },
                   [](const auto &) { throw std::logic_error("A list is no element of an array"); },
               },
               value.data());
}

std::string ArrayText::take() {
    m_text += m_text.empty() ? "{}" : "}";
    m_heldNulls = 0;
    return std::exchange(m_text, {});
}

ArrayWriter::ArrayWriter(Connection &connection, const BulkWrite &write)
    : m_connection(connection), m_write(write), m_columns(write.columns.size()) {}

void ArrayWriter::write(std::span<const Value> row) {
    if (row.size() != m_columns.size() || std::holds_alternative<std::monostate>(row[0].data()))
        throw std::logic_error("A row must have a key, and one value for each column");
    std::size_t bytes = 0;
    for (std::size_t index = 0; index < row.size(); ++index) {
        m_columns[index].append(row[index]);
        bytes += m_columns[index].bytes();
    }
    ++m_heldRows;
    if (bytes >= maxBytesPerStatement)
        flush();
}

std::int64_t ArrayWriter::finish() {
    flush();
    return std::exchange(m_changed, 0);
}

void ArrayWriter::flush() {
    if (m_heldRows == 0)
        return;
    if (std::exchange(m_heldRows, 0) >= rowsWorthPlanning)
        m_connection.executeDirect("DISCARD PLANS");
    std::vector<std::string> arrays;
    arrays.reserve(m_columns.size());
    for (ArrayText &column : m_columns)
        arrays.push_back(column.take());
    m_changed += m_connection.execute(statementFor(m_write), {arrays.begin(), arrays.end()});
}

} // namespace allot::sql::postgres
