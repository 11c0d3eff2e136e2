#pragma once

#include "domain/planning/allocation_policy.h"

#include <string>

namespace allot {

/// A name from the IANA database, such as Europe/Paris. Without one, it is the computer's own.
struct TimeZone {
    std::string name;

    friend bool operator==(const TimeZone &, const TimeZone &) = default;
};

/// What holds for the whole warehouse.
struct WarehouseSettings {
    std::string name;
    std::string address; ///< In lines.
    TimeZone timeZone;   ///< It says which day is today, for every desk.
    AllocationPolicy allocation = {};

    friend bool operator==(const WarehouseSettings &, const WarehouseSettings &) = default;
};

} // namespace allot
