#pragma once

#include <cstdint>

namespace allot {

/// How lines are put on batches; docs/allocation.md states both rules. The values are stored.
enum class AllocationRule : std::uint8_t {
    Whole = 0,    ///< A line is wholly placed or wholly backordered, and then stays put.
    Flexible = 1, ///< A line takes what there is, and gives way if it can wait.
};

/// The most days that a margin or a shelf life may have.
inline constexpr int maxPolicyDays = 3650;

/// How a warehouse allocates. A product may have a rule of its own.
struct AllocationPolicy {
    AllocationRule rule = AllocationRule::Whole;
    /// A line gives way only to a shipment that is due at least this long before it is needed.
    int marginDays = 2;

    friend bool operator==(const AllocationPolicy &, const AllocationPolicy &) = default;
};

} // namespace allot
