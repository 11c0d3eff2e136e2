#pragma once

#include "app/importing/reading/request.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace allot::importing {

/// A row that is kept to be looked at. Its cells are trimmed and abridged.
struct GridRow {
    RowNumber number;
    std::vector<std::string> cells;
};

[[nodiscard]] GridRow keepRow(RowNumber number, std::span<const SourceCell> cells);

/// As much of a text as is worth showing.
[[nodiscard]] std::string abridged(std::string_view text, std::size_t mostBytes = maxCodeBytes);

/// The trimmed text of a column, which a short row may not have.
[[nodiscard]] std::string_view textAt(std::span<const SourceCell> cells, std::size_t column);

/// Streams the rows that are not blank, with the user's corrections made.
void readRows(TableReader &reader, std::size_t sheet, const Request &request,
              const RowVisitor &visit, const Progress &progress);

} // namespace allot::importing
