#include "domain/planning/exact_search.h"

#include <algorithm>
#include <functional>

namespace allot::planning {
namespace {

constexpr std::size_t maxItems = 20;
constexpr std::size_t maxBins = 32;
constexpr std::int64_t maxSteps = 200'000;

Cost forGoal(const Cost &cost, Goal goal) {
    return goal == Goal::LeastCost ? cost : Cost{cost.urgentShort, cost.unitsShort};
}

Cost leastOfEach(const Cost &a, const Cost &b) {
    return {std::min(a.urgentShort, b.urgentShort), std::min(a.unitsShort, b.unitsShort),
            std::min(a.passedOver, b.passedOver),   std::min(a.urgentLateness, b.urgentLateness),
            std::min(a.lateness, b.lateness),       std::min(a.delayed, b.delayed),
            std::min(a.waiting, b.waiting),         std::min(a.moves, b.moves)};
}

class Search {
public:
    Search(const Packing &packing, Goal goal) : m_bestCost(forGoal(packing.cost(), goal)) {
        Units room = 0;
        for (BinIndex bin = 0; bin < packing.binCount(); ++bin) {
            Units &free = m_free.emplace_back(packing.bin(bin).free);
            Units held = 0;
            for (const auto &[size, item] : packing.contents(bin))
                held += size;
            free += held;
            room += free;
        }
        for (ItemIndex item = 0; item < packing.itemCount(); ++item) {
            m_levels.push_back({item, packing.item(item).size, optionsOf(packing, item, goal)});
            room -= packing.item(item).size;
        }
        m_leastShort = std::max<Units>(-room, 0);

        // Large items have the fewest ways to fit, so deciding them first prunes the most.
        std::ranges::stable_sort(m_levels, std::greater{}, &Level::size);
        m_leastFrom.resize(m_levels.size() + 1);
        for (std::size_t depth = m_levels.size(); depth-- > 0;) {
            Cost least = m_levels[depth].options.front().cost;
            for (const Option &option : m_levels[depth].options)
                least = leastOfEach(least, option.cost);
            m_leastFrom[depth] = m_leastFrom[depth + 1] + least;
        }
        m_places.resize(m_levels.size());
    }

    /// The place of each item; empty if nothing better was found.
    std::vector<BinIndex> run() {
        descend(0, {});
        return m_bestPlaces;
    }

private:
    struct Option {
        BinIndex bin;
        Cost cost;
    };
    struct Level {
        ItemIndex item;
        Units size;
        std::vector<Option> options;
    };

    /// Cheapest first, so that the first packings found are good ones.
    std::vector<Option> optionsOf(const Packing &packing, ItemIndex item, Goal goal) const {
        std::vector<Option> options;
        for (BinIndex bin = 0; bin < packing.binCount(); ++bin) {
            if (packing.allows(item, bin) && packing.item(item).size <= m_free[bin])
                options.push_back({bin, packing.costOf(item, bin)});
        }
        if (packing.allows(item, nowhere))
            options.push_back({nowhere, packing.costOf(item, nowhere)});
        std::ranges::stable_sort(options, {}, &Option::cost);
        for (Option &option : options)
            option.cost = forGoal(option.cost, goal);
        return options;
    }

    void descend(std::size_t depth, const Cost &soFar) {
        Cost bound = soFar + m_leastFrom[depth];
        bound.unitsShort = std::max(bound.unitsShort, m_leastShort);
        m_effort.spend(1);
        if (bound >= m_bestCost || m_effort.isSpent())
            return;
        if (depth == m_levels.size()) {
            m_bestCost = soFar;
            m_bestPlaces = m_places;
            return;
        }
        const Level &level = m_levels[depth];
        for (const Option &option : level.options) {
            const bool isPlaced = option.bin != nowhere;
            if (isPlaced && m_free[option.bin] < level.size)
                continue;
            m_places[level.item] = option.bin;
            if (isPlaced)
                m_free[option.bin] -= level.size;
            descend(depth + 1, soFar + option.cost);
            if (isPlaced)
                m_free[option.bin] += level.size;
        }
    }

    std::vector<Level> m_levels;
    std::vector<Cost> m_leastFrom; ///< What the levels from each depth on cost at the least.
    Units m_leastShort = 0;        ///< By how much the items exceed the bins.
    std::vector<Units> m_free;
    std::vector<BinIndex> m_places;
    std::vector<BinIndex> m_bestPlaces;
    Cost m_bestCost;
    Effort m_effort{maxSteps};
};

} // namespace

void searchExactly(Packing &packing, Goal goal) {
    if (packing.itemCount() > maxItems || packing.binCount() > maxBins)
        return;
    const std::vector<BinIndex> places = Search{packing, goal}.run();
    for (ItemIndex item = 0; item < places.size(); ++item)
        packing.move(item, places[item]);
}

} // namespace allot::planning
