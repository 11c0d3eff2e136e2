#pragma once

#include "domain/planning/contest.h"
#include "domain/planning/plan.h"
#include "domain/product.h"

#include <memory>

namespace allot {

namespace planning {
struct OrderBook;
} // namespace planning

/// What planning needs to know of the products. It is much smaller than they are, so they can be
/// loaded a few at a time.
class StockSurvey {
public:
    StockSurvey();
    StockSurvey(StockSurvey &&other) noexcept;
    StockSurvey &operator=(StockSurvey &&other) noexcept;
    ~StockSurvey();

    /// Call it once for each product that has open lines, all loaded for one day.
    void add(const Product &product);

private:
    friend class PlanningProblem;

    std::unique_ptr<planning::OrderBook> m_book;
};

/// Puts the stock and the open orders to a solver as a contest, and makes a plan of its answer.
class PlanningProblem {
public:
    PlanningProblem(StockSurvey survey, Guarantee guarantee);

    [[nodiscard]] const Contest &contest() const { return m_contest; }
    /// The orders that are no candidates because they are on time and guaranteed to stay so.
    [[nodiscard]] std::int64_t ordersSecured() const;

    /// Puts on time those of the chosen candidates that really can be, and then any other that
    /// still can. Whatever the choice holds, the plan keeps the guarantee. It moves nothing unless
    /// that gains something.
    [[nodiscard]] Plan planFor(const Choice &choice) const;

private:
    StockSurvey m_survey;
    Guarantee m_guarantee;
    Contest m_contest;
    std::vector<std::size_t> m_orderOf; ///< By candidate.
};

} // namespace allot
