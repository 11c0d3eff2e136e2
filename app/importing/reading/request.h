#pragma once

#include "app/importing/reading/profile.h"
#include "app/importing/row_meaning.h"
#include "app/ports/table_reader.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace allot::importing {

struct CellPlace {
    RowNumber row;
    std::size_t column; ///< From 0.

    friend auto operator<=>(const CellPlace &, const CellPlace &) = default;
};

inline constexpr RowNumber noHeaderRow{0};

/// A file, and what the user has said about it. Whatever is left unset is detected or asked.
struct Request {
    TableSource source;
    std::optional<ImportKind> kind;
    std::string sheet;
    std::optional<RowNumber> headerRow;
    std::map<Field, ColumnChoice> columns;

    std::string owner; ///< One reference, or one order id, for every row.
    /// One ETA for every row. If set but empty, everything is in the warehouse.
    std::optional<std::optional<Date>> eta;
    std::optional<DateOrder> dateOrder;
    std::optional<DecimalMark> decimalMark;

    std::map<CellPlace, std::string> corrections; ///< Read in place of the file's cells.

    std::optional<Profile> profile;     ///< Used whatever the headers are.
    std::vector<Profile> knownProfiles; ///< Otherwise, one of these is used if its headers match.

    StatusAnswers statuses;
    /// A row with no order or reference belongs to the one above, even where nothing else says so.
    bool fillsDown = false;
    /// Without `kind`: what the user set out to import. The headers may tell stock from shipments.
    std::optional<ImportKind> likelyKind = {};
};

} // namespace allot::importing
