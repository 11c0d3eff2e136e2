#pragma once

#include "domain/planning/plan.h"
#include "domain/product.h"

#include <unordered_map>

namespace allot {

/// Follows a plan product by product, and checks its guarantees on what comes out. It relies on
/// nothing that made the plan. After a fault, the products that it has changed must not be saved.
class PlanCheck {
public:
    /// The plan must outlive it.
    PlanCheck(const Plan &plan, Date today);

    /// Call it once for each product that has open lines, whether or not the plan names it.
    tl::expected<void, PlanFault> applyTo(Product &product);
    /// Call it last.
    [[nodiscard]] tl::expected<PlanEffect, PlanFault> effect() const;

private:
    struct Standing {
        OrderTerms terms;
        Promise before{Promise::Kind::Now};
        Promise after{Promise::Kind::Now};
        Quantity unitsLost;
    };

    Guarantee m_guarantee;
    Date m_today;
    std::unordered_map<Sku, const Plan::ProductPlan *> m_notYetApplied;
    std::unordered_map<OrderId, Standing> m_orders;
};

} // namespace allot
