#pragma once

#include "app/calendar.h"

#include <string>
#include <string_view>
#include <vector>

namespace allot {

class Queries;
class TableWriter;

/// A table that a shop reads, from `export` or from a watched folder. Nothing in it is translated.
struct ShopTable {
    std::string_view name;
    std::vector<std::string> header;
    /// The period narrows a table of things that happened.
    void (*write)(Queries &, const Calendar &, const Period &, TableWriter &);
};

/// What may be sold of each product: now, and from the next shipment that has any to spare.
[[nodiscard]] ShopTable availabilityTable();
[[nodiscard]] ShopTable dispatchesTable();

} // namespace allot
