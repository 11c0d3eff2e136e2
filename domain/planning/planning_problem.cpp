#include "domain/planning/planning_problem.h"

#include "domain/detail/plan/commitments.h"
#include "domain/detail/plan/contest_builder.h"

#include <algorithm>
#include <tuple>

namespace allot {
namespace {

/// The order in which candidates are tried: the chosen ones, then the others, each by thrift.
Candidates queueFor(const Contest &contest, const Choice &choice) {
    std::vector<bool> isChosen(contest.candidates.size());
    for (const std::size_t index : choice.chosen) {
        if (index < isChosen.size())
            isChosen[index] = true;
    }
    Candidates queue = rankByThrift(contest);
    std::ranges::stable_partition(queue, [&](std::size_t index) { return isChosen[index]; });
    return queue;
}

} // namespace

StockSurvey::StockSurvey() : m_book(std::make_unique<planning::OrderBook>()) {}
StockSurvey::StockSurvey(StockSurvey &&other) noexcept = default;
StockSurvey &StockSurvey::operator=(StockSurvey &&other) noexcept = default;
StockSurvey::~StockSurvey() = default;

void StockSurvey::add(const Product &product) {
    m_book->add(product.stock());
}

PlanningProblem::PlanningProblem(StockSurvey survey, Guarantee guarantee)
    : m_survey(std::move(survey)), m_guarantee(guarantee) {
    std::tie(m_contest, m_orderOf) = planning::contestFor(*m_survey.m_book, guarantee);
}

std::int64_t PlanningProblem::ordersSecured() const {
    return std::ranges::count_if(m_survey.m_book->orders, [this](const planning::OpenOrder &order) {
        return order.isOnTime() && order.isGuaranteed(m_guarantee);
    });
}

Plan PlanningProblem::planFor(const Choice &choice) const {
    const planning::OrderBook &book = *m_survey.m_book;
    std::vector<planning::OrderIndex> queue = queueFor(m_contest, choice);
    for (std::size_t &entry : queue)
        entry = m_orderOf[entry];

    const auto commit = [&] {
        auto commitments = std::make_unique<planning::Commitments>(book, m_guarantee);
        for (const planning::OrderIndex order : queue)
            commitments->tryToPutOnTime(order);
        return commitments;
    };
    auto best = commit();
    if (m_guarantee == Guarantee::UrgentOrders) {
        // If as many can be on time without making any order late, that is better.
        std::ranges::stable_partition(
            queue, [&](planning::OrderIndex order) { return book.orders[order].isOnTime(); });
        if (auto cautious = commit(); cautious->onTime() >= best->onTime())
            best = std::move(cautious);
    }
    if (best->onTime() <= book.onTime())
        return {m_guarantee};

    best->keepOtherPromisesWherePossible();
    return {m_guarantee, best->placements()};
}

} // namespace allot
