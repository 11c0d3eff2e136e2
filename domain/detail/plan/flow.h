#pragma once

#include "domain/detail/plan/periods.h"

#include <map>

namespace allot::planning {

/// How many units each period takes from each supply, as if lines could be cut anywhere. To find
/// more for one period, it shifts other periods to other supplies; if that fails, no way exists.
class Flow {
public:
    /// The supplies must outlive it.
    explicit Flow(std::span<const Supply> supplies);

    [[nodiscard]] const Periods &periods() const { return m_periods; }
    /// What each period takes from the supply; none takes 0.
    [[nodiscard]] const std::map<Period, Units> &takenFrom(SupplyIndex supply) const {
        return m_taken[supply];
    }
    [[nodiscard]] Units freeIn(SupplyIndex supply) const { return m_free[supply]; }

    /// A negative number gives back.
    void take(Period period, SupplyIndex supply, Units units);
    /// Keeps units of a supply from all periods. A negative number offers them again.
    void withhold(SupplyIndex supply, Units units) { m_free[supply] -= units; }
    /// Finds up to this many more units for the period, and returns how many.
    Units find(Period period, Units units);
    /// Gives back units that the period takes.
    void release(Period period, Units units);

private:
    Units findByShifting(Period period, Units units);

    std::span<const Supply> m_supplies;
    Periods m_periods;
    std::vector<Units> m_free;
    std::vector<std::map<Period, Units>> m_taken;
};

} // namespace allot::planning
