#pragma once

#include "app/importing/reading/grid.h"

#include <algorithm>
#include <span>

namespace allot::importing {

/// The first rows of a table, by which its columns are judged. Titles and totals are no part of it.
class Sample {
public:
    explicit Sample(std::span<const GridRow> rows);

    [[nodiscard]] bool hasRows() const { return !m_rows.empty(); }

    /// Whether any of a column's cells that are not empty passes the test.
    template <class Test>
    [[nodiscard]] bool any(std::size_t column, const Test &test) const {
        return std::ranges::any_of(m_rows, [&](const GridRow *row) {
            return !at(*row, column).empty() && test(at(*row, column));
        });
    }

    [[nodiscard]] bool isEmpty(std::size_t column) const;
    [[nodiscard]] bool hasNumbers(std::size_t column) const;
    [[nodiscard]] bool hasDates(std::size_t column) const;
    [[nodiscard]] bool areAlike(std::size_t column, std::size_t other) const;

    /// Whether `total` is `packs` times `size` in every row that has all three.
    [[nodiscard]] bool isProduct(std::size_t total, std::size_t packs, std::size_t size) const;

private:
    [[nodiscard]] static std::string_view at(const GridRow &row, std::size_t column) {
        return column < row.cells.size() ? std::string_view{row.cells[column]} : std::string_view{};
    }

    std::vector<const GridRow *> m_rows;
};

/// The same text, or the same number: `5` and `5.00`.
[[nodiscard]] bool isSameValue(std::string_view a, std::string_view b);

} // namespace allot::importing
