#pragma once

#include "app/importing/reading/dates.h"
#include "app/importing/reading/fields.h"
#include "app/importing/reading/numbers.h"
#include "domain/code.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace allot::importing {

using ProfileName = Code<struct ProfileNameTag>;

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

    friend bool operator==(const Profile &, const Profile &) = default;
};

} // namespace allot::importing
