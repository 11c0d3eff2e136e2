#include "cases.h"
#include "domain/changes.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <iostream>
#include <map>
#include <random>

namespace allot::test {
namespace {

bool mayWaitFor(const OrderLine &line, const Promise &promise) {
    const auto &neededBy = line.order.terms.neededBy;
    return neededBy && promise.date && *promise.date < *neededBy;
}

Quantity unitsOn(const OrderLine &line, const Batch &batch) {
    Quantity units;
    for (const Part &part : line.parts)
        units += part.isPlaced() && part.batch == batch.number ? part.quantity : Quantity{};
    return units;
}

void expectSoundBatches(const Stock &before, const Stock &after) {
    for (const Batch &batch : after.batches().items()) {
        Quantity held;
        for (const OrderLine &line : after.lines().items()) {
            held += unitsOn(line, batch);
            if (!batch.takesLines(after.today())) {
                EXPECT_LE(unitsOn(line, batch), unitsOn(*before.find(line.order.id), batch));
            }
        }
        EXPECT_EQ(held, batch.allocated);
        EXPECT_GE(batch.available(), Quantity{});
        EXPECT_FALSE(differsBeyondAllocation(*before.find(batch.number), batch));
    }
}

bool couldGoBack(const OrderLine &was, const OrderLine &is, const Stock &after) {
    return std::ranges::all_of(after.batches().items(), [&](const Batch &batch) {
        return unitsOn(was, batch) <= batch.available() + unitsOn(is, batch);
    });
}

void expectGuarantees(const Stock &before, const Stock &after) {
    expectSoundBatches(before, after);
    bool anyGain = false;
    for (const OrderLine &was : before.lines().items()) {
        const OrderLine &is = *after.find(was.order.id);
        if (is == was)
            continue;
        SCOPED_TRACE(was.order.id.text());
        EXPECT_FALSE(was.isFinished() || was.has(PartState::Picking));
        EXPECT_FALSE(was.placedByHand && was.has(PartState::Placed));
        EXPECT_EQ(is.number, was.number);
        EXPECT_EQ(is.quantityIn(PartState::Placed), was.openQuantity());
        EXPECT_EQ(is.quantityIn(PartState::Dispatched), was.quantityIn(PartState::Dispatched));

        const Promise promised = before.promiseOf(was.parts);
        const Promise promise = after.promiseOf(is.parts);
        EXPECT_TRUE(promise <= promised || mayWaitFor(is, promise));
        EXPECT_TRUE(promise < promised || !couldGoBack(was, is, after)) << "moved for nothing";
        anyGain = anyGain || promise < promised;
    }
    EXPECT_EQ(hasChanged(after), anyGain);
}

/// Urgent units, then all units.
using Filled = std::pair<std::int64_t, std::int64_t>;

Filled filledBy(const Stock &before, const Stock &after) {
    Filled filled;
    for (const OrderLine &was : before.lines().items()) {
        const Quantity units = was.quantityIn(PartState::Backordered) -
                               after.find(was.order.id)->quantityIn(PartState::Backordered);
        filled.first += was.isUrgent() ? units.units() : 0;
        filled.second += units.units();
    }
    return filled;
}

/// Tries every way to put whole lines on batches, with no cleverness that could hide a mistake.
class ExhaustiveSearch {
public:
    explicit ExhaustiveSearch(const Stock &stock) : m_stock(stock) {
        for (const Batch &batch : stock.batches().items())
            m_room.push_back(batch.remaining());
        tryFrom(0, {});
    }

    Filled best;

private:
    void tryFrom(std::size_t index, Filled filled) {
        if (index == m_stock.lines().size()) {
            best = std::max(best, filled);
            return;
        }
        const OrderLine &line = m_stock.lines()[index];
        const Quantity units = line.quantity();
        if (line.has(PartState::Backordered)) {
            tryFrom(index + 1, filled);
            filled.first += line.isUrgent() ? units.units() : 0;
            filled.second += units.units();
        }
        for (std::size_t batch = 0; batch < m_room.size(); ++batch) {
            if (m_room[batch] < units)
                continue;
            const Promise promise = Promise::forEta(m_stock.batches()[batch].eta, m_stock.today());
            if (promise > m_stock.promiseOf(line.parts) && !mayWaitFor(line, promise))
                continue;
            m_room[batch] -= units;
            tryFrom(index + 1, filled);
            m_room[batch] += units;
        }
    }

    const Stock &m_stock;
    std::vector<Quantity> m_room;
};

/// Two to four batches and four to ten lines, in which first fit leaves a backorder although there
/// are enough free units for it. In any other case there is nothing to find.
Case smallShortCase(std::mt19937 &random) {
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    const auto someDay = [&] { return below(3) == 0 ? Case::Day{1 + below(6)} : Case::Day{}; };
    while (true) {
        Case stock;
        for (int batch = 2 + below(3); batch > 0; --batch) {
            const int units = 8 + below(25);
            stock.batch("B" + std::to_string(batch), units, someDay());
        }
        for (int line = 4 + below(7); line > 0; --line) {
            const int units = 2 + below(16);
            const Case::Day neededBy = someDay();
            stock.line("L" + std::to_string(line), units, neededBy,
                       below(5) == 0 ? Priority::Urgent : Priority::Normal);
        }
        const ProductTotals totals = stock.product.totals();
        const Quantity free = totals.inWarehouse + totals.inTransit - totals.allocated;
        if (std::ranges::any_of(stock.product.stock().lines().items(), [&](const OrderLine &line) {
                return line.has(PartState::Backordered) && line.quantity() <= free;
            }))
            return stock.reloaded();
    }
}

TEST(RebalanceProperties, FillsAsManyUnitsAsExhaustiveSearchInSmallCases) {
    constexpr int cases = 1000;
    std::mt19937 random{2030};
    int equal = 0;
    int improvable = 0;
    for (int index = 0; index < cases; ++index) {
        SCOPED_TRACE(index);
        const Case before = smallShortCase(random);
        const Case after = Case{before}.rebalanced();
        expectGuarantees(before.product.stock(), after.product.stock());

        const Filled best = ExhaustiveSearch{before.product.stock()}.best;
        const Filled filled = filledBy(before.product.stock(), after.product.stock());
        ASSERT_LE(filled, best);
        equal += filled == best ? 1 : 0;
        improvable += best.second > 0 ? 1 : 0;
    }
    std::cout << equal << " of " << cases << " as good as exhaustive search; " << improvable
              << " could be improved\n";
    EXPECT_GE(equal, cases * 99 / 100);
    EXPECT_GE(improvable, cases / 3);
}

void expectGuaranteesOver(std::uint32_t seeds, int batches, int lines) {
    std::uint32_t changed = 0;
    for (std::uint32_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
        const Case before = eventfulCase(seed, batches, lines);
        const Case after = Case{before}.rebalanced();
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + before.places() + "\n" +
                     after.places());
        expectGuarantees(before.product.stock(), after.product.stock());
        changed += hasChanged(after.product.stock()) ? 1 : 0;
    }
    EXPECT_GE(changed, seeds / 5);
}

TEST(RebalanceProperties, KeepsItsGuaranteesInSmallProducts) {
    expectGuaranteesOver(1000, 4, 9);
}

TEST(RebalanceProperties, KeepsItsGuaranteesWhereNoExactSearchIsPossible) {
    expectGuaranteesOver(150, 7, 45);
    expectGuaranteesOver(5, 20, 400);
}

TEST(RebalanceProperties, DependsOnTheStateAloneAndNotOnTheOrderOfLoading) {
    for (std::uint32_t seed = 0; seed < 30; ++seed) {
        Case stock = eventfulCase(seed, 6, 30);
        const Stock &loaded = stock.product.stock();
        const auto batches = loaded.batches().items();
        const auto lines = loaded.lines().items();
        Product reversed{
            {loaded.header(), {batches.begin(), batches.end()}, {lines.rbegin(), lines.rend()}},
            loaded.today()};
        reversed.rebalance();
        for (const OrderLine &line : stock.rebalanced().product.stock().lines().items())
            EXPECT_EQ(line, *reversed.stock().find(line.order.id)) << "seed " << seed;
    }
}

} // namespace
} // namespace allot::test
