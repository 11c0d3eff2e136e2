#pragma once

#include "app/importing/reading/dates.h"
#include "app/importing/reading/fields.h"
#include "app/importing/reading/numbers.h"
#include "app/importing/row_meaning.h"
#include "domain/code.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace allot::importing {

using ProfileName = Code<struct ProfileNameTag>;

/// What the user has said that statuses mean, by their plain spelling.
using StatusAnswers = std::map<std::string, RowState, std::less<>>;

/// How one supplier's or shop's files are read. It is chosen again for a file with the same
/// headers. What a file proves about its own dates and numbers counts for more.
struct Profile {
    ProfileName name;
    ImportKind kind = ImportKind::Shipments;
    std::vector<std::string> headers; ///< As word keys, sorted. None for a file without a header.
    std::map<Field, ColumnChoice> columns;
    std::string sheet;
    std::string encoding; ///< In place of a guess.
    std::optional<DateOrder> dateOrder;
    std::optional<DecimalMark> decimalMark;
    bool inWarehouse = false; ///< Its files have no ETA column, and list what is on the shelf.
    StatusAnswers statuses = {};
    bool fillsDown = false;

    friend bool operator==(const Profile &, const Profile &) = default;
};

} // namespace allot::importing
