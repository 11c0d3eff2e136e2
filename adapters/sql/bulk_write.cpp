#include "adapters/sql/bulk_write.h"

namespace allot::sql {
namespace {

using Phrase = BulkWrite::Phrase;

std::string joinColumns(const BulkWrite &write, std::size_t first, std::size_t end,
                        std::string_view separator, const Phrase &phrase) {
    std::string text;
    for (std::size_t index = first; index < end; ++index)
        text.append(index == first ? "" : separator).append(phrase(write.columns[index], index));
    return text;
}

std::string bareName(const Column &column, std::size_t /*index*/) {
    return std::string{column.name};
}

std::string offeredValue(const Column &column, std::size_t /*index*/) {
    return "excluded." + std::string{column.name};
}

Phrase equalTo(const Phrase &value) {
    return [value](const Column &column, std::size_t index) {
        return std::string{column.name} + " = " + value(column, index);
    };
}

std::string assignments(const BulkWrite &write, const Phrase &value) {
    return " SET " + joinColumns(write, write.keyCount, write.columns.size(), ", ", equalTo(value));
}

} // namespace

std::string BulkWrite::listed(const Phrase &phrase) const {
    return joinColumns(*this, 0, columns.size(), ", ", phrase);
}

std::string BulkWrite::insertOf(const std::string &rows) const {
    std::string insert =
        "INSERT INTO " + std::string{table} + " (" + listed(bareName) + ") " + rows;
    if (kind == Kind::Upsert) {
        insert += " ON CONFLICT (" + joinColumns(*this, 0, keyCount, ", ", bareName) + ") DO ";
        insert +=
            keyCount == columns.size() ? "NOTHING" : "UPDATE" + assignments(*this, offeredValue);
    }
    return insert;
}

std::string BulkWrite::updateTo(const Phrase &value) const {
    return "UPDATE " + std::string{table} + assignments(*this, value);
}

std::string BulkWrite::whereKeyIs(const Phrase &value) const {
    return " WHERE " + joinColumns(*this, 0, keyCount, " AND ", equalTo(value));
}

} // namespace allot::sql
