#pragma once

#include <cstdint>

namespace allot {

/// Stock in the warehouse needs attention from this many days before its expiry.
inline constexpr int expiryWarningDays = 30;

/// The causes by which Attention groups its lines, the most pressing first. Beside each, what one
/// row is about.
enum class TodoKind : std::uint8_t {
    DisturbedPick, ///< An order whose lines changed while it was being picked.
    WaitingFile,   ///< A file that a watched folder could not import.
    FileNews,      ///< A row of a file that could not be applied.
    ExpiredStock,  ///< A batch that has expired, or will on its way, and still has lines.
    Recount,       ///< A batch that a picker found empty, or whose quantity is otherwise in doubt.
    PastDue,       ///< All the orders that are ready, and still here after their day.
    OverdueShipment, ///< A shipment and its ETA.
    UrgentShortage,  ///< A product of which urgent orders are short.
    LateShipment,    ///< A shipment that arrives after some of its lines are needed.
    ShortDated,      ///< A batch that will not be good for long enough when its lines are needed.
    Shortages,       ///< All the other backorders.
    Returned,        ///< A batch that came back from a customer, and is held.
    ExpiringStock,   ///< A batch in the warehouse that is near or past its expiry.
};

} // namespace allot
