#pragma once

#include "app/use_case.h"

#include <vector>

namespace allot {

struct Rebalance {
    std::vector<Sku> skus; ///< None: every product with open lines.

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const Rebalance &command, UnitOfWork &work);

} // namespace allot
