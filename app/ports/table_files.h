#pragma once

#include "app/ports/progress.h"
#include "domain/date.h"

#include <cstdint>
#include <iosfwd>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace allot {

class TableReader;
struct TableSource;

/// A cell to write: empty, text, a whole number or a date. It only views its text. Text stays text
/// in a spreadsheet, even `007` in a workbook or `=2+3` anywhere, and imports again unchanged.
using TableCell = std::variant<std::monostate, std::string_view, std::int64_t, Date>;

/// The most that a workbook's cell holds, in UTF-16 units.
inline constexpr std::size_t workbookCellCharacters = 32'767;

/// The texts that did not fit into their cells, and were cut.
struct CutTexts {
    struct Cell {
        std::int64_t row; ///< From 1, counting headers, through all sheets.
        std::string column;
    };

    std::int64_t count = 0;
    std::vector<Cell> first; ///< At most ten.
};

/// Writes a table row by row, in constant memory. Writing throws StorageError.
class TableWriter {
public:
    virtual ~TableWriter() = default;

    virtual void write(std::span<const TableCell> row) = 0;
    /// A file appears, whole, only now. Without this call its path is left as it was.
    virtual void finish() = 0;
    /// For the user to be told. Only a workbook cuts any.
    [[nodiscard]] virtual CutTexts cutTexts() const { return {}; }
};

/// Tables in CSV files and workbooks. Any thread may use it.
class TableFiles {
public:
    virtual ~TableFiles() = default;

    /// Starts a workbook if the path ends in .xlsx, and otherwise a CSV file as Excel expects it.
    /// Rows that one sheet cannot hold go on in further sheets. Throws StorageError.
    [[nodiscard]] virtual std::unique_ptr<TableWriter>
    create(const std::string &path, const std::vector<std::string> &header) const = 0;

    /// Starts plain UTF-8 CSV, with LF line ends, on a stream that outlives the writer.
    [[nodiscard]] virtual std::unique_ptr<TableWriter>
    print(std::ostream &stream, const std::vector<std::string> &header) const = 0;

    /// Finds out what kind of table the source holds. Throws FileError.
    [[nodiscard]] virtual std::unique_ptr<TableReader> open(const TableSource &source,
                                                            const Progress &progress) const = 0;
};

} // namespace allot
