#pragma once

#include "app/importing/import_rows.h"
#include "app/ports/progress.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace allot {

/// The most that a table may hold. Anything larger is refused before it can fill the memory.
namespace table_limits {
inline constexpr std::int64_t megabyte = std::int64_t{1024} * 1024;
inline constexpr std::int64_t fileBytes = 1024 * megabyte;
inline constexpr std::int32_t rows = 10'000'000;
inline constexpr std::size_t columns = 1000;
inline constexpr std::size_t cellBytes = std::size_t{64} * 1024;
inline constexpr std::size_t rowBytes = 4 * megabyte;
inline constexpr std::int64_t unpackedBytes = 1024 * megabyte;  ///< Of one sheet.
inline constexpr std::int64_t sharedTextBytes = 200 * megabyte; ///< Of a workbook's list of texts.
/// A warehouse keeps a customer with each line and a location with each batch, while a small
/// workbook can repeat a long one in every row. If a column's texts go beyond `labelBytes` by more
/// than `longLabelBytes` in all, they are cut to `labelBytes`.
inline constexpr std::size_t labelBytes = 200;
inline constexpr std::int64_t longLabelBytes = 16 * megabyte;
} // namespace table_limits

/// Why a table could not be read at all.
class FileError : public std::runtime_error {
public:
    enum class Cause : std::uint8_t {
        Missing,
        Unreadable,
        Folder,
        Empty,
        Locked, ///< A workbook with a password.
        OtherSpreadsheet,
        Archive,
        Pdf,
        Picture,
        Markup,
        Edi,
        Ubl,
        Binary,
        DamagedWorkbook,
        UnknownEncoding, ///< The detail names it.
        UnclosedQuote,
        FileTooLarge,
        TooManyRows,
        TooManyColumns,
        CellTooLong,
        RowTooLong,
        UnpacksTooLarge,
        Stopped, ///< By the user.
    };

    explicit FileError(Cause cause, RowNumber row = {}, const std::string &detail = {})
        : std::runtime_error(detail), m_cause(cause), m_row(row) {}

    [[nodiscard]] Cause cause() const { return m_cause; }
    /// Where an unclosed quote opened, or a limit was passed.
    [[nodiscard]] RowNumber row() const { return m_row; }

private:
    Cause m_cause;
    RowNumber m_row;
};

/// A file, or text that was pasted.
struct TableSource {
    std::string path;
    std::shared_ptr<const std::string> contents; ///< If set, it is read in place of the path.
    std::string encoding;                        ///< Empty: detect it. A byte order mark wins.
    std::optional<char> separator;               ///< None: detect it.
};

struct TableFormat {
    struct Sheet {
        std::string name;
        bool hidden = false;
    };

    std::vector<Sheet> sheets; ///< Empty for text.
    bool countsFrom1904 = false;

    std::string encoding;
    /// Set if the encoding is a guess: a word as it then reads, for the user to check.
    std::optional<std::string> guessedWord;
    char separator = ',';
    std::int64_t likelyRows = 0; ///< 0 if unknown.

    [[nodiscard]] bool isWorkbook() const { return !sheets.empty(); }
};

struct SourceCell {
    enum class Kind : std::uint8_t {
        Text,
        Number, ///< A workbook's, as its format shows a code: `AB-0042` for 42.
        Date,   ///< A workbook's, as 2027-03-04.
        Error,  ///< A formula that failed or was never calculated.
    };

    std::string_view text; ///< UTF-8, except for bytes that the file's encoding does not have.
    Kind kind = Kind::Text;
    bool merged = false; ///< It repeats the cell above, with which it is merged.
    /// Set where a Number is shown otherwise: plain digits with a decimal point.
    std::string_view number = {};

    /// What counts where the cell is an amount.
    [[nodiscard]] std::string_view value() const { return number.empty() ? text : number; }
};

/// Gets each row that has a cell, and returns false to end the reading. The texts last for the
/// call only.
using RowVisitor = std::function<bool(RowNumber number, std::span<const SourceCell> cells)>;

/// An open table, which can be streamed any number of times. It belongs to one thread.
class TableReader {
public:
    virtual ~TableReader() = default;

    [[nodiscard]] virtual const TableFormat &format() const = 0;
    /// Reads from the top. Text has just sheet 0. Throws FileError.
    virtual void read(std::size_t sheet, const RowVisitor &visit, const Progress &progress) = 0;
};

/// Tells how far the reading is, and throws if the user has stopped it.
inline void reportReading(const Progress &progress, std::int64_t done, std::int64_t total) {
    if (progress && !progress(done, total))
        throw FileError{FileError::Cause::Stopped};
}

} // namespace allot
