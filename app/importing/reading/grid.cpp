#include "app/importing/reading/grid.h"

#include "domain/code.h"

#include <algorithm>

namespace allot::importing {

GridRow keepRow(RowNumber number, std::span<const SourceCell> cells) {
    GridRow row{number, {}};
    row.cells.reserve(cells.size());
    for (const SourceCell &cell : cells)
        row.cells.push_back(abridged(trimmed(cell.text)));
    return row;
}

std::string abridged(std::string_view text, std::size_t mostBytes) {
    if (text.size() <= mostBytes)
        return std::string{text};
    std::size_t end = mostBytes;
    while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0) == 0x80)
        --end;
    return std::string{text.substr(0, end)} + "…";
}

std::string_view textAt(std::span<const SourceCell> cells, std::size_t column) {
    if (column >= cells.size())
        return {};
    const std::string_view text = cells[column].text;
    const auto isVisibleAscii = [](char c) { return c > ' ' && c <= '~'; };
    return text.empty() || (isVisibleAscii(text.front()) && isVisibleAscii(text.back()))
               ? text
               : trimmed(text);
}

void readRows(TableReader &reader, std::size_t sheet, const Request &request,
              const RowVisitor &visit, const Progress &progress) {
    auto correction = request.corrections.begin();
    const auto end = request.corrections.end();
    std::vector<SourceCell> corrected;

    const auto visitCorrected = [&](RowNumber number, std::span<const SourceCell> cells) {
        while (correction != end && correction->first.row < number)
            ++correction;
        if (correction != end && correction->first.row == number) {
            corrected.assign(cells.begin(), cells.end());
            for (; correction != end && correction->first.row == number; ++correction) {
                const std::size_t column = correction->first.column;
                corrected.resize(std::max(corrected.size(), column + 1));
                corrected[column] = {correction->second};
            }
            cells = corrected;
        }
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (!textAt(cells, column).empty())
                return visit(number, cells);
        }
        return true;
    };
    reader.read(sheet, visitCorrected, progress);
}

} // namespace allot::importing
