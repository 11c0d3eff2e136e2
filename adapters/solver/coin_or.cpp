#include "adapters/solver/coin_or.h"

#include <CbcEventHandler.hpp>
#include <CbcHeuristic.hpp>
#include <CbcHeuristicDiveCoefficient.hpp>
#include <CbcModel.hpp>
#include <CglGomory.hpp>
#include <CglKnapsackCover.hpp>
#include <CglMixedIntegerRounding2.hpp>
#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <OsiClpSolverInterface.hpp>

#include <algorithm>
#include <cmath>
#include <functional>

namespace allot::solver {
namespace {

class StopsSimplex : public ClpEventHandler {
public:
    explicit StopsSimplex(TimeLimit &time) : m_time(&time) {}

    int event(Event event) override {
        constexpr int stop = 0;
        constexpr int carryOn = -1;
        return event == endOfIteration && m_time->isUp() ? stop : carryOn;
    }
    [[nodiscard]] ClpEventHandler *clone() const override { return new StopsSimplex{*this}; }

private:
    TimeLimit *m_time;
};

class StopsBranching : public CbcEventHandler {
public:
    explicit StopsBranching(TimeLimit &time) : m_time(&time) {}

    using CbcEventHandler::event;
    CbcAction event(CbcEvent event) override {
        return (event == node || event == treeStatus) && m_time->isUp() ? stop : noAction;
    }
    [[nodiscard]] CbcEventHandler *clone() const override { return new StopsBranching{*this}; }

private:
    TimeLimit *m_time;
};

/// What a limit's row is divided by. Very large numbers would outgrow the solver's tolerances.
double scaleOf(std::int64_t limit) {
    return std::max(1.0, static_cast<double>(limit) / 100'000);
}

/// A column from 0 to 1 for each candidate, and a row for each limit. COIN-OR minimizes.
void load(OsiClpSolverInterface &solver, const Contest &contest, std::span<const double> worths) {
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> rows;
    std::vector<double> values;
    for (const Contest::Candidate &candidate : contest.candidates) {
        for (const auto &[limit, units] : candidate.claims) {
            rows.push_back(static_cast<int>(limit));
            values.push_back(static_cast<double>(units) / scaleOf(contest.limits[limit]));
        }
        starts.push_back(static_cast<CoinBigIndex>(rows.size()));
    }
    std::vector<double> costs(worths.size());
    std::ranges::transform(worths, costs.begin(), std::negate{});
    std::vector<double> limits(contest.limits.size());
    std::ranges::transform(contest.limits, limits.begin(), [](std::int64_t limit) {
        return static_cast<double>(limit) / scaleOf(limit);
    });
    const std::vector<double> ones(costs.size(), 1.0);

    solver.messageHandler()->setLogLevel(0);
    solver.getModelPtr()->setLogLevel(0);
    solver.setHintParam(OsiDoReducePrint, true, OsiHintTry);
    solver.loadProblem(static_cast<int>(costs.size()), static_cast<int>(limits.size()),
                       starts.data(), rows.data(), values.data(), nullptr, ones.data(),
                       costs.data(), nullptr, limits.data());
    for (int column = 0; column < solver.getNumCols(); ++column)
        solver.setInteger(column);
}

/// Adds rows that no choice of whole candidates breaks, but the present solution does.
void addCuts(OsiClpSolverInterface &solver) {
    OsiCuts cuts;
    CglKnapsackCover{}.generateCuts(solver, cuts);
    CglMixedIntegerRounding2{}.generateCuts(solver, cuts);
    solver.applyCuts(cuts);
}

/// The bound holds at any prices, so also for a solver that was interrupted: no choice is worth
/// more than all the stock, plus every profit that is to be made.
Relaxation relaxationIn(const OsiClpSolverInterface &solver, std::span<const double> worths) {
    const double *shares = solver.getColSolution();
    Relaxation relaxation{{shares, shares + worths.size()}, {worths.begin(), worths.end()}};
    const CoinPackedMatrix &rows = *solver.getMatrixByRow();
    for (int row = 0; row < solver.getNumRows(); ++row) {
        const double price = -solver.getRowPrice()[row];
        const double limit = price > 0 ? solver.getRowUpper()[row] : solver.getRowLower()[row];
        if (std::abs(limit) >= solver.getInfinity())
            continue;
        relaxation.mostWorth += price * limit;
        const CoinShallowPackedVector claims = rows.getVector(row);
        for (int claim = 0; claim < claims.getNumElements(); ++claim) {
            relaxation.profits[static_cast<std::size_t>(claims.getIndices()[claim])] -=
                price * claims.getElements()[claim];
        }
    }
    for (const double profit : relaxation.profits)
        relaxation.mostWorth += std::max(0.0, profit);
    return relaxation;
}

/// Whole numbers whose sums compare as merits do.
std::vector<double> exactWorths(const Contest &contest) {
    double ofOrder = 1;
    for (const Contest::Candidate &candidate : contest.candidates)
        ofOrder += static_cast<double>(candidate.moves);
    const double ofUrgent = ofOrder * static_cast<double>(contest.candidates.size() + 1);

    std::vector<double> worths;
    worths.reserve(contest.candidates.size());
    for (const Contest::Candidate &candidate : contest.candidates) {
        worths.push_back((candidate.priority == Priority::Urgent ? ofUrgent : ofOrder) -
                         static_cast<double>(candidate.moves));
    }
    return worths;
}

} // namespace

Relaxation relax(const Contest &contest, std::span<const double> worths, TimeLimit &time) {
    constexpr int mostRoundsOfCuts = 6;
    constexpr double leastGain = 0.0005;

    OsiClpSolverInterface solver;
    load(solver, contest, worths);
    const StopsSimplex stopper{time};
    solver.getModelPtr()->passInEventHandler(&stopper);
    solver.getModelPtr()->setPerturbation(50); // Many candidates are worth the same.
    solver.resolve();

    Relaxation best = relaxationIn(solver, worths);
    for (int round = 0; round < mostRoundsOfCuts && solver.isProvenOptimal() && !time.isHalfGone();
         ++round) {
        addCuts(solver);
        solver.resolve();
        Relaxation tighter = relaxationIn(solver, worths);
        const double gain = best.mostWorth - tighter.mostWorth;
        if (gain > 0)
            best = std::move(tighter);
        if (gain < leastGain * static_cast<double>(worths.size()))
            break;
    }
    return best;
}

Candidates branch(const Contest &contest, const Candidates &start, int mostNodes, TimeLimit &time) {
    const std::vector<double> worths = exactWorths(contest);
    OsiClpSolverInterface solver;
    load(solver, contest, worths);

    CbcModel model{solver};
    model.setLogLevel(0);
    const StopsBranching stopper{time};
    model.passInEventHandler(&stopper);
    model.setMaximumNodes(mostNodes);
    model.setMaximumCutPassesAtRoot(5);
    model.setNumberStrong(0);
    model.setNumberBeforeTrust(0);

    constexpr int atRootOnly = -99;
    CglKnapsackCover covers;
    CglMixedIntegerRounding2 roundings;
    CglGomory gomory;
    model.addCutGenerator(&covers, atRootOnly);
    model.addCutGenerator(&roundings, atRootOnly);
    model.addCutGenerator(&gomory, atRootOnly);
    CbcRounding rounding{model};
    CbcHeuristicDiveCoefficient dive{model};
    model.addHeuristic(&rounding);
    model.addHeuristic(&dive);

    double toBeat = 0;
    for (const std::size_t index : start)
        toBeat += worths[index];
    model.setCutoff(-toBeat - 0.5);
    model.branchAndBound();

    const double *shares = model.bestSolution();
    Candidates found;
    for (std::size_t index = 0; shares && index < worths.size(); ++index) {
        if (shares[index] > 0.5)
            found.push_back(index);
    }
    // The solver allows itself a tolerance, and stock does not.
    found = takeInTurn(contest, found);
    return meritOf(contest, start) < meritOf(contest, found) ? found : start;
}

} // namespace allot::solver
