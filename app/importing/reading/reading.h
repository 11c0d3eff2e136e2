#pragma once

#include "app/importing/reading/request.h"

#include <tl/expected.hpp>

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace allot {
class TableFiles;
}

namespace allot::importing {

/// A cell, with the start of its text.
struct Example {
    CellPlace place;
    std::string value;
};

// What the file leaves open. Nothing is imported until the user has settled each of these.

struct WhichKind {};

struct WhichSheet {
    std::vector<std::string> candidates;
    std::string unknownName; ///< Set if the user named a sheet that is not there.
};

struct WhichColumn {
    Field field;
    std::vector<std::size_t> candidates;
    std::string unknownHeader; ///< Set if the user named a column that is not there.
};

struct WhichDateOrder {
    Example date;
    bool mayBeYearFirst = false;
};

struct MixedDateOrders {
    Example dayFirst;
    Example monthFirst;
};

struct WhichDecimalMark {
    Example number;
};

using Question = std::variant<WhichKind, WhichSheet, WhichColumn, WhichDateOrder, MixedDateOrders,
                              WhichDecimalMark>;

struct BadCell {
    enum class Cause : std::uint8_t {
        Empty,
        NotANumber,
        Fraction,
        Negative,
        Zero,
        TooLarge,
        NotADate,
        SerialDate, ///< A spreadsheet's count of days, in text, which does not say from when.
        NoSuchDay,
        OtherDateOrder, ///< It is a date, but not in the order that the user chose.
        NotAPriority,
        LostDigits, ///< A spreadsheet has rounded a long code.
        BecameDate, ///< A spreadsheet has taken a code for a date.
        FormulaError,
        Garbled,
        LineBreak,
        TooLong,
        BeyondHeader, ///< The row has more cells than the header, so its values may have slipped.
    };

    CellPlace place;
    std::string_view value; ///< The start of its text, which Reading::badValues holds.
    Cause cause;
};

/// A row that is not data, and is left out with a notice.
struct SetAside {
    enum class Kind : std::uint8_t { Title, RepeatedHeader, Total, Note };

    RowNumber row;
    Kind kind;
};

/// Where the table is in the file, and what its columns hold.
struct Layout {
    TableFormat format;
    std::optional<ImportKind> kind;
    std::size_t sheet = 0;
    RowNumber headerRow = noHeaderRow;
    std::vector<std::string> headers; ///< One for each column; empty where it has none.
    std::map<Field, std::size_t> columns;
    std::optional<Profile> profile;
    std::vector<ProfileName> rivalProfiles; ///< Several match, so none is used.

    std::string owner;                       ///< For every row, if not empty.
    std::optional<std::optional<Date>> eta;  ///< For every row, if set.
    std::map<Field, std::size_t> overridden; ///< Columns that those two replace.

    [[nodiscard]] bool hasHeader() const { return headerRow != noHeaderRow; }
    [[nodiscard]] std::optional<std::size_t> columnOf(Field field) const;
    [[nodiscard]] std::optional<Field> fieldIn(std::size_t column) const;
};

/// What settled values that could be read in two ways.
enum class Basis : std::uint8_t { OwnColumn, OtherColumns, Profile };

template <class Convention>
struct Settled {
    Convention convention;
    Basis basis;
    Example example;
};

/// All that was made of a file. Its lists are in row order.
struct Reading {
    Layout layout;
    std::vector<Question> questions;
    std::vector<BadCell> badCells;
    std::shared_ptr<const DistinctTexts> badValues;
    std::vector<SetAside> setAside;
    /// Optional columns that are left out because their values do not fit their header.
    std::map<Field, Example> ignored;
    /// Columns whose long texts are cut, with the first of them. See table_limits::labelBytes.
    std::map<Field, Example> cut;
    std::vector<Settled<DateOrder>> settledDates;
    std::optional<Settled<DecimalMark>> settledNumbers;
    // As chosen, settled or proven: what a profile remembers.
    std::optional<DateOrder> dateOrder;
    std::optional<DecimalMark> decimalMark;

    /// The good rows. The one for the file's kind is set unless there are questions.
    std::shared_ptr<const ShipmentRows> shipments;
    std::shared_ptr<const OrderRows> orders;
    std::int64_t rowsInWarehouse = 0;

    /// A row that could not be read would count as left out, though the file does name it.
    [[nodiscard]] bool mayCancelLeftOut() const { return badCells.empty(); }
};

template <class T>
using FileResult = tl::expected<T, FileError>;

/// Turns a file into typed rows. The command line and the window both come through here.
[[nodiscard]] FileResult<Reading> readFile(const TableFiles &files, const Request &request,
                                           const Progress &progress = {});

/// Remembers a reading that has no questions.
[[nodiscard]] Profile profileOf(const Reading &reading, const ProfileName &name);

} // namespace allot::importing
