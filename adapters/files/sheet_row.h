#pragma once

#include "adapters/files/number_format.h"
#include "app/ports/table_reader.h"

#include <map>
#include <string>
#include <vector>

namespace allot::files {

/// A workbook's cell, which owns its text. See SourceCell.
struct SheetCell {
    std::string text;
    SourceCell::Kind kind = SourceCell::Kind::Text;
    std::string number = {};

    /// A stored number, as its format makes it a date, a code or an amount.
    [[nodiscard]] static SheetCell ofNumber(const std::string &stored, const NumberFormat &format,
                                            bool countsFrom1904);
};

/// The last row of each cell that is merged downwards, by its first row and its column.
using Merges = std::map<std::pair<std::int32_t, std::size_t>, std::int32_t>;

/// Puts the rows of any kind of workbook together, one at a time, and holds them to the limits of
/// a table. Its functions throw FileError.
class SheetRow {
public:
    void start(std::int64_t row);
    void place(std::size_t column, SheetCell cell);

    /// The cell of this row holds for the rows below it too, such as a reference or an ETA.
    void mergeDown(std::size_t column, std::int64_t lastRow);
    /// The same for those of the merges that begin in this row, which the sheet numbers so.
    void mergeDown(const Merges &merges, std::int32_t rowInSheet);

    [[nodiscard]] bool isEmpty() const { return m_cells.empty(); }

    /// Visits the row, unless it is empty. False if the visitor has had enough.
    bool finish(const RowVisitor &visit);

    [[noreturn]] void fail(FileError::Cause cause) const;

private:
    struct Merged {
        SheetCell cell;
        std::int64_t firstRow;
        std::int64_t lastRow;
    };

    std::int64_t m_row = 0;
    std::size_t m_bytes = 0;
    std::vector<SheetCell> m_cells;
    std::vector<SourceCell> m_views;
    std::map<std::size_t, Merged> m_merged;
};

} // namespace allot::files
