#include "adapters/files/sheet_row.h"

#include "app/importing/reading/dates.h"

#include <algorithm>

namespace allot::files {

SheetCell SheetCell::ofNumber(const std::string &stored, const NumberFormat &format,
                              bool countsFrom1904) {
    std::optional<std::string> number = plainNumber(stored);
    if (!number)
        return {stored};
    if (format.isDate()) {
        if (const auto date = importing::dateOfSerial(*number, countsFrom1904))
            return {toIso(*date), SourceCell::Kind::Date};
    }
    SheetCell cell{format.applyTo(*number), SourceCell::Kind::Number};
    if (cell.text != *number)
        cell.number = std::move(*number);
    return cell;
}

void SheetRow::start(std::int64_t row) {
    m_row = row;
    m_bytes = 0;
    m_cells.clear();
    if (row > table_limits::rows + 1)
        fail(FileError::Cause::TooManyRows);
    std::erase_if(m_merged, [&](const auto &entry) { return entry.second.lastRow < row; });
}

void SheetRow::place(std::size_t column, SheetCell cell) {
    if (cell.text.empty())
        return;
    m_bytes += cell.text.size();
    if (cell.text.size() > table_limits::cellBytes)
        fail(FileError::Cause::CellTooLong);
    if (m_bytes > table_limits::rowBytes)
        fail(FileError::Cause::RowTooLong);
    if (column >= table_limits::columns)
        fail(FileError::Cause::TooManyColumns);
    m_cells.resize(std::max(m_cells.size(), column + 1));
    m_cells[column] = std::move(cell);
}

void SheetRow::mergeDown(std::size_t column, std::int64_t lastRow) {
    if (column < m_cells.size() && lastRow > m_row)
        m_merged[column] = {m_cells[column], m_row, lastRow};
}

void SheetRow::mergeDown(const Merges &merges, std::int32_t rowInSheet) {
    for (auto merge = merges.lower_bound({rowInSheet, 0});
         merge != merges.end() && merge->first.first == rowInSheet; ++merge)
        mergeDown(merge->first.second, m_row + (merge->second - rowInSheet));
}

bool SheetRow::finish(const RowVisitor &visit) {
    if (isEmpty())
        return true;
    m_views.clear();
    for (const SheetCell &cell : m_cells)
        m_views.push_back({cell.text, cell.kind, false, cell.number});
    for (const auto &[column, merged] : m_merged) {
        if (merged.firstRow == m_row)
            continue;
        m_views.resize(std::max(m_views.size(), column + 1));
        m_views[column] = {merged.cell.text, merged.cell.kind, true, merged.cell.number};
    }
    return visit(RowNumber{static_cast<std::int32_t>(m_row)}, m_views);
}

void SheetRow::fail(FileError::Cause cause) const {
    const std::int64_t row = std::min<std::int64_t>(m_row, table_limits::rows + 2);
    throw FileError{cause, RowNumber{static_cast<std::int32_t>(row)}};
}

} // namespace allot::files
