#pragma once

#include "domain/detail/plan/order_book.h"

#include <algorithm>

namespace allot::planning {

using Period = std::size_t;

/// Cuts time into periods, within each of which the same supplies serve.
class Periods {
public:
    explicit Periods(std::span<const Supply> supplies) : m_starts{noWait} {
        for (const Supply &supply : supplies) {
            m_starts.push_back(supply.arrival);
            if (supply.lastDay != never)
                m_starts.push_back(supply.lastDay + 1);
        }
        std::ranges::sort(m_starts);
        m_starts.erase(std::unique(m_starts.begin(), m_starts.end()), m_starts.end());
    }

    [[nodiscard]] Period size() const { return m_starts.size(); }
    [[nodiscard]] Wait startOf(Period period) const { return m_starts[period]; }
    [[nodiscard]] Period of(Wait day) const {
        return static_cast<Period>(std::ranges::upper_bound(m_starts, day) - m_starts.begin()) - 1;
    }

private:
    std::vector<Wait> m_starts;
};

} // namespace allot::planning
