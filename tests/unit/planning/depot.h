#pragma once

#include "domain/planning/plan_check.h"
#include "domain/planning/planning_problem.h"
#include "tests/support/builders.h"
#include "tests/support/contests.h"

#include <gmock/gmock.h>

#include <map>

namespace allot::test {

/// Several products, on 10 March 2030.
struct Depot {
    static inline const Date today = march(10);

    AllocationRule rule = AllocationRule::Flexible;
    std::map<std::string, Product> products;

    Product &operator[](const std::string &sku) {
        const ProductState state{.header = {Sku{sku}}, .policy = {rule}};
        return products.try_emplace(sku, state, today).first->second;
    }

    void stock(const std::string &sku, const Advice &advice) {
        EXPECT_TRUE((*this)[sku].addBatch(advice));
    }

    void order(std::string_view id, const std::string &sku, std::int64_t units,
               const OrderTerms &terms = {}) {
        EXPECT_TRUE((*this)[sku].allocate(Order{OrderId{id}, terms}, Quantity{units}));
    }

    [[nodiscard]] std::string where(std::string_view order, const std::string &sku) const {
        return whereIs(products.at(sku), order);
    }

    [[nodiscard]] PlanningProblem problem(Guarantee guarantee = Guarantee::AllOrders) const {
        StockSurvey survey;
        for (const auto &[sku, product] : products)
            survey.add(product);
        return {std::move(survey), guarantee};
    }

    [[nodiscard]] Plan bestPlan(Guarantee guarantee = Guarantee::AllOrders) const {
        const PlanningProblem stated = problem(guarantee);
        return stated.planFor(chooseExhaustively(stated.contest()));
    }

    tl::expected<PlanEffect, PlanFault> follow(const Plan &plan) {
        PlanCheck check{plan, today};
        for (auto &[sku, product] : products) {
            if (const auto applied = check.applyTo(product); !applied)
                return tl::unexpected{applied.error()};
        }
        return check.effect();
    }

    /// Makes the best plan and follows it.
    PlanEffect plan(Guarantee guarantee = Guarantee::AllOrders) {
        return follow(bestPlan(guarantee)).value();
    }
};

} // namespace allot::test
