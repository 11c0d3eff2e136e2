#include "ui/desktop/framework/look/chart_scale.h"

#include <algorithm>
#include <cstdint>

namespace allot::desktop {

std::vector<Quantity> ticksUpTo(Quantity highest) {
    constexpr std::int64_t mostSteps = 4;
    const std::int64_t top = std::max<std::int64_t>(highest.units(), 1);
    for (std::int64_t power = 1;; power *= 10) {
        for (const std::int64_t step : {power, 2 * power, 5 * power}) {
            if (step * mostSteps < top)
                continue;
            std::vector<Quantity> ticks{Quantity{0}};
            while (ticks.back().units() < top)
                ticks.push_back(ticks.back() + Quantity{step});
            return ticks;
        }
    }
}

} // namespace allot::desktop
