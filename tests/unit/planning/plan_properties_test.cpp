#include "depot.h"

#include <random>

namespace allot::test {
namespace {

/// Makes small depots that are short of stock.
class DepotMaker {
public:
    explicit DepotMaker(std::uint32_t seed) : m_random(seed) {}

    /// Seven orders, some urgent, for three products under one rule.
    Depot plain(AllocationRule rule) {
        Depot depot{rule};
        for (const char *sku : m_skus)
            addBatches(depot, sku, false);
        addOrders(depot);
        return depot;
    }

    /// With both rules, splitting, expiry, shelf life, overdue shipments, holds, picks, dispatches
    /// and lines placed by hand. It was last changed some days ago.
    Depot tangled() {
        Depot depot;
        const Date then = addDays(Depot::today, -upTo(3));
        for (const char *sku : m_skus) {
            Product product{{.header = {Sku{sku}}, .policy = {.marginDays = upTo(3)}}, then};
            EXPECT_TRUE(product.configure(
                {.splitsLines = oneIn(3),
                 .rule = oneIn(2) ? AllocationRule::Whole : AllocationRule::Flexible,
                 .shelfLifeDays = oneIn(3) ? upTo(4) : 0}));
            depot.products.emplace(sku, std::move(product));
            addBatches(depot, sku, true);
        }
        addOrders(depot);
        for (auto &[sku, product] : depot.products) {
            meddleWith(product);
            const Stock &stock = product.stock();
            const auto batches = stock.batches().items();
            const auto lines = stock.lines().items();
            product = Product{{stock.header(),
                               {batches.begin(), batches.end()},
                               {lines.begin(), lines.end()},
                               stock.policy()},
                              Depot::today};
        }
        return depot;
    }

    /// Any candidates, and some that do not exist.
    Choice nonsense() {
        Choice choice;
        for (int count = upTo(10); count > 0; --count)
            choice.chosen.push_back(static_cast<std::size_t>(upTo(9)));
        return choice;
    }

private:
    int upTo(int most) { return static_cast<int>(m_random() % static_cast<unsigned>(most + 1)); }
    bool oneIn(int odds) { return upTo(odds - 1) == 0; }

    void addBatches(Depot &depot, const char *sku, bool isTangled) {
        for (int number = 0, last = 1 + upTo(isTangled ? 3 : 1); number <= last; ++number) {
            Advice advice = inWarehouse(std::to_string(number), 1 + upTo(7));
            if (oneIn(2))
                advice.eta = addDays(Depot::today, isTangled ? upTo(12) - 2 : 1 + upTo(9));
            if (isTangled && oneIn(3))
                advice.expiry = addDays(Depot::today, upTo(16) - 2);
            depot.stock(sku, advice);
        }
    }

    void addOrders(Depot &depot) {
        for (char id = 'A'; id <= 'G'; ++id) {
            OrderTerms terms{.priority = oneIn(6) ? Priority::Urgent : Priority::Normal};
            if (!oneIn(6))
                terms.neededBy = addDays(Depot::today, upTo(11) - 1);
            for (const char *sku : m_skus) {
                if (oneIn(2))
                    depot.order(std::string(1, id), sku, 1 + upTo(4), terms);
            }
        }
    }

    /// Any of these may be refused.
    void meddleWith(Product &product) {
        const auto order = [this] { return OrderId{std::string(1, "ABCDEFG"[upTo(6)])}; };
        const auto batch = [this] { return BatchRef{std::to_string(upTo(4))}; };
        if (oneIn(2))
            std::ignore = product.startPicking(order());
        if (const OrderId chosen = order(); oneIn(2))
            std::ignore = product.placeByHand(chosen, batch());
        if (oneIn(3))
            std::ignore = product.dispatch(order());
        if (oneIn(4))
            std::ignore = product.hold(batch(), "damp");
    }

    std::mt19937 m_random;
    std::array<const char *, 3> m_skus{"chair", "lamp", "table"};
};

const Date neverComplete = std::chrono::year{9999} / 1 / 1;

Date dayHere(const Batch &batch) {
    return std::max(batch.eta.value_or(Depot::today), Depot::today);
}

Date completionOf(const Stock &stock, const OrderLine &line) {
    Date day = Depot::today;
    Date lastDay = neverComplete;
    for (const Part &part : line.parts) {
        if (!part.isOpen())
            continue;
        if (!part.batch || stock.find(*part.batch)->isExpired(Depot::today))
            return neverComplete;
        day = std::max(day, dayHere(*stock.find(*part.batch)));
        lastDay = std::min(lastDay, stock.lastDayOf(*stock.find(*part.batch)).value_or(lastDay));
    }
    const bool lasts = lastDay >= std::max(day, line.order.terms.neededOn(Depot::today));
    return lasts || line.isPinned() ? day : neverComplete;
}

struct Outlook {
    Date needed;
    Priority priority;
    Date complete = Depot::today;

    /// The latest that a plan may make it.
    [[nodiscard]] Date limit(Guarantee guarantee) const {
        const bool isCovered = guarantee == Guarantee::AllOrders || priority == Priority::Urgent;
        return isCovered ? std::max(needed, complete) : neverComplete;
    }
};

std::map<std::string, Outlook> outlookOf(const Depot &depot) {
    std::map<std::string, Outlook> orders;
    for (const auto &[sku, product] : depot.products) {
        for (const OrderLine &line : product.stock().lines().items()) {
            if (line.isFinished())
                continue;
            const OrderTerms &terms = line.order.terms;
            const Outlook first{terms.neededOn(Depot::today), terms.priority};
            Date &complete = orders.try_emplace(line.order.id.text(), first).first->second.complete;
            complete = std::max(complete, completionOf(product.stock(), line));
        }
    }
    return orders;
}

OrderCount countOnTime(const Depot &depot) {
    OrderCount count;
    for (const auto &[id, order] : outlookOf(depot)) {
        if (order.complete <= order.needed)
            count.add(order.priority);
    }
    return count;
}

void expectLinesSound(const Stock &before, const Stock &after) {
    for (const Batch &batch : after.batches().items()) {
        EXPECT_GE(batch.available(), Quantity{});
        EXPECT_TRUE(batch.takesLines(Depot::today) ||
                    batch.allocated <= before.find(batch.number)->allocated);
    }
    for (const OrderLine &was : before.lines().items()) {
        const OrderLine &is = *after.find(was.order.id);
        EXPECT_EQ(is.openQuantity(), was.openQuantity());
        EXPECT_EQ(is.quantity(), was.quantity());
        if (was.isPinned() && completionOf(before, was) != neverComplete) {
            EXPECT_EQ(is, was);
        }
        if (after.rule() == AllocationRule::Whole && is.parts != was.parts) {
            const auto openParts = std::ranges::count_if(is.parts, &Part::isOpen);
            EXPECT_TRUE(openParts == 1 ||
                        (after.header().settings.splitsLines && !is.has(PartState::Backordered)));
        }
    }
}

/// Returns whether it gained anything.
bool expectNoHarm(const Depot &before, const Plan &plan) {
    Depot after = before;
    const auto effect = after.follow(plan);
    if (!effect) {
        ADD_FAILURE() << "Refused for cause " << static_cast<int>(effect.error().cause);
        return false;
    }
    const auto outlook = outlookOf(after);
    for (const auto &[id, order] : outlookOf(before))
        EXPECT_LE(outlook.at(id).complete, order.limit(plan.guarantee)) << id;
    for (const auto &[sku, product] : before.products)
        expectLinesSound(product.stock(), after[sku].stock());
    EXPECT_EQ(effect->onTimeBefore, countOnTime(before));
    EXPECT_EQ(effect->onTimeAfter, countOnTime(after));
    EXPECT_EQ(effect->onTimeAfter > effect->onTimeBefore, !plan.products.empty());
    return !plan.products.empty();
}

/// Tries every way to put lines, or their single units, on batches that are here in time.
class ExhaustivePlanner {
public:
    ExhaustivePlanner(const Depot &depot, Guarantee guarantee)
        : m_depot(depot), m_guarantee(guarantee), m_orders(outlookOf(depot)) {}

    [[nodiscard]] OrderCount mostOnTime() const {
        OrderCount best;
        for (unsigned subset = 0; subset < 1U << m_orders.size(); ++subset) {
            std::map<std::string, Date> deadlines;
            OrderCount count;
            for (const auto &[id, order] : m_orders) {
                const bool isOnTime = (subset >> deadlines.size() & 1U) != 0;
                deadlines[id] = isOnTime ? order.needed : order.limit(m_guarantee);
                if (isOnTime)
                    count.add(order.priority);
            }
            const auto meets = [&](const auto &entry) {
                return canMeet(entry.second.stock(), deadlines);
            };
            if (count > best && std::ranges::all_of(m_depot.products, meets))
                best = count;
        }
        return best;
    }

private:
    using Pieces = std::vector<std::pair<Date, std::int64_t>>;

    static bool canMeet(const Stock &stock, const std::map<std::string, Date> &deadlines) {
        Pieces batches;
        for (const Batch &batch : stock.batches().items())
            batches.emplace_back(dayHere(batch), batch.quantity.units());
        Pieces lines;
        for (const OrderLine &line : stock.lines().items()) {
            if (const Date day = deadlines.at(line.order.id.text()); day != neverComplete)
                lines.emplace_back(day, line.quantity().units());
        }
        if (stock.rule() == AllocationRule::Whole)
            return packs(lines, batches);

        const auto unitsBy = [](const Pieces &pieces, Date day) {
            std::int64_t sum = 0;
            for (const auto &[from, units] : pieces)
                sum += from <= day ? units : 0;
            return sum;
        };
        return std::ranges::all_of(lines, [&](const auto &line) {
            return unitsBy(lines, line.first) <= unitsBy(batches, line.first);
        });
    }

    static bool packs(std::span<const Pieces::value_type> lines, Pieces &batches) {
        if (lines.empty())
            return true;
        const auto [day, units] = lines.front();
        for (auto &[arrival, room] : batches) {
            room -= units;
            const bool fits = arrival <= day && room >= 0 && packs(lines.subspan(1), batches);
            room += units;
            if (fits)
                return true;
        }
        return false;
    }

    const Depot &m_depot;
    Guarantee m_guarantee;
    std::map<std::string, Outlook> m_orders;
};

constexpr std::array bothGuarantees{Guarantee::AllOrders, Guarantee::UrgentOrders};

struct AgainstTheBest {
    int couldGain = 0;
    int fellShort = 0;
};

AgainstTheBest compareWithTheBest(AllocationRule rule) {
    AgainstTheBest tally;
    for (std::uint32_t seed = 1; seed <= 300; ++seed) {
        SCOPED_TRACE(seed);
        const Depot depot = DepotMaker{seed}.plain(rule);
        for (const Guarantee guarantee : bothGuarantees) {
            const OrderCount best = ExhaustivePlanner{depot, guarantee}.mostOnTime();
            const OrderCount reached = Depot{depot}.plan(guarantee).onTimeAfter;
            EXPECT_LE(reached, best);
            tally.couldGain += best > countOnTime(depot) ? 1 : 0;
            tally.fellShort += reached < best ? 1 : 0;
        }
    }
    return tally;
}

TEST(EveryPlan, IsTheBestThereIsUnderTheFlexibleRule) {
    const AgainstTheBest tally = compareWithTheBest(AllocationRule::Flexible);

    EXPECT_GT(tally.couldGain, 200);
    EXPECT_EQ(tally.fellShort, 0);
}

TEST(EveryPlan, IsTheBestThereIsInSmallCasesUnderTheWholeRule) {
    const AgainstTheBest tally = compareWithTheBest(AllocationRule::Whole);

    EXPECT_GT(tally.couldGain, 200);
    EXPECT_EQ(tally.fellShort, 0);
}

TEST(EveryPlan, KeepsItsGuaranteesWhateverTheSolverAnswers) {
    int gains = 0;
    for (std::uint32_t seed = 1; seed <= 1000 && !testing::Test::HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        DepotMaker maker{seed};
        const Depot depot = maker.tangled();
        for (const Guarantee guarantee : bothGuarantees) {
            const PlanningProblem problem = depot.problem(guarantee);
            for (const Choice &choice : {chooseExhaustively(problem.contest()), maker.nonsense()})
                gains += expectNoHarm(depot, problem.planFor(choice)) ? 1 : 0;
        }
    }
    EXPECT_GT(gains, 1000);
}

} // namespace
} // namespace allot::test
