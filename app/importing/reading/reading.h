#pragma once

#include "app/importing/product_list.h"
#include "app/importing/reading/addresses.h"
#include "app/importing/reading/known_exports.h"
#include "app/importing/reading/request.h"

#include <tl/expected.hpp>

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <set>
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
    bool isMonth = false; ///< It is an expiry such as `28-11`.
};

/// Statuses whose meaning is not known: the first few, each where it first comes.
struct WhichStatus {
    std::vector<Example> values;
};

/// The file says how many pieces a pack has, but not whether its quantities are packs or pieces.
struct WhetherPacks {
    std::size_t quantityColumn;
    std::size_t sizeColumn;
};

struct MixedDateOrders {
    Example dayFirst;
    Example monthFirst;
};

struct WhichDecimalMark {
    Example number;
};

using Question = std::variant<WhichKind, WhichSheet, WhichColumn, WhichDateOrder, MixedDateOrders,
                              WhichDecimalMark, WhichStatus, WhetherPacks>;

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
    enum class Kind : std::uint8_t { Title, RepeatedHeader, Total, Note, Footer, Heading };

    RowNumber row;
    Kind kind;
};

/// A row that is no demand or supply. It is no bad row, whatever else it holds.
struct ClosedRow {
    RowNumber row;
    RowState state;
};

struct StatusColumn {
    std::size_t column;
    bool isOfPayment = false;
    const KnownExport::Status *known = nullptr;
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

    const KnownExport *known = nullptr;
    // Fields that take several columns. `columns` has the first.
    std::vector<StatusColumn> statuses;
    std::vector<AddressColumn> address;
    /// Columns that could hold a field as well, but were empty or the same in the first rows.
    std::vector<std::pair<Field, std::size_t>> twins;
    std::set<Field> declined; ///< The user wants these read from no column.
    std::string unitOfAll;    ///< From the quantity's header, such as `Qty (kg)`.
    StatusAnswers answers;
    bool fillsDown = false;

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
    std::vector<ClosedRow> closed;
    std::int64_t continuedRows = 0; ///< They took their order or reference from a row above.
    std::int64_t openRows = 0;      ///< The good rows that are not closed.
    /// Optional columns that are left out because their values do not fit their header.
    std::map<Field, Example> ignored;
    /// Columns whose long texts are cut, with the first of them. See table_limits::labelBytes.
    std::map<Field, Example> cut;
    std::vector<Settled<DateOrder>> settledDates;
    std::optional<Settled<DecimalMark>> settledNumbers;
    // As chosen, settled or proven: what a profile remembers.
    std::optional<DateOrder> dateOrder;
    std::optional<DecimalMark> decimalMark;

    /// The good rows. The one for the file's kind is set unless there are questions. Closed rows
    /// are
    /// among them if they name a line or batch, which they may have news of.
    std::shared_ptr<const ShipmentRows> shipments;
    std::shared_ptr<const OrderRows> orders;
    std::shared_ptr<const ShipmentRows> stock; ///< With the reference that new batches get.
    std::shared_ptr<const ProductList> products;
    std::shared_ptr<const RowMeanings> meanings;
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
