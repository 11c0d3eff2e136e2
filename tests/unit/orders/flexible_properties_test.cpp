#include "domain/changes.h"
#include "tests/support/product_fixture.h"

#include <map>
#include <random>
#include <set>

namespace allot::test {
namespace {

/// A product under the flexible rule that meets random commands.
class FlexibleProperties : public ProductTest {
protected:
    static constexpr int seeds = 50;
    static constexpr int steps = 60;

    /// Calls `check` after each step, with the stock as it was before.
    template <class Check>
    void run(bool withExpiry, Check check) {
        for (unsigned seed = 1; seed <= seeds && !HasFailure(); ++seed) {
            m_random.seed(seed);
            product = Product{sku, fixedToday};
            product.adopt({AllocationRule::Flexible, below(3)});
            ASSERT_TRUE(product.configure({.shelfLifeDays = withExpiry ? below(4) : 0}));
            for (int step = 0; step < steps && !HasFailure(); ++step) {
                SCOPED_TRACE("seed " + std::to_string(seed) + ", step " + std::to_string(step));
                reload(addDays(today(), below(12) == 0 ? 2 : 0));
                product.rebalance(); // Catches up with the date.
                const Stock before = product.stock();
                act(step, withExpiry);
                check(before);
            }
        }
    }

    [[nodiscard]] Date today() const { return product.stock().today(); }
    [[nodiscard]] Date needed(const OrderLine &line) const {
        return line.order.terms.neededOn(today());
    }
    [[nodiscard]] Date arrival(const Batch &batch) const {
        return std::max(batch.eta.value_or(today()), today());
    }
    [[nodiscard]] const Batch &batchOf(const Part &part) const {
        return *product.stock().find(*part.batch);
    }
    [[nodiscard]] bool isOnTime(const Stock &stock, const OrderLine &line) const {
        const Promise promise = stock.promiseOf(line.parts);
        return promise != Promise{Promise::Kind::Short} && promise.date <= needed(line);
    }
    [[nodiscard]] std::span<const OrderLine> lines() const {
        return product.stock().lines().items();
    }
    [[nodiscard]] std::span<const Batch> batches() const {
        return product.stock().batches().items();
    }

    /// How many units others could clear for a late line, by trying each unit on its own.
    [[nodiscard]] Quantity couldBeCleared(const OrderLine &late) const {
        std::multiset<Date> room;
        std::multiset<Date> waiting;
        const auto addUnits = [](std::multiset<Date> &units, Quantity quantity, Date day) {
            for (std::int64_t unit = 0; unit < quantity.units(); ++unit)
                units.insert(day);
        };
        for (const Batch &batch : batches()) {
            if (!batch.hold && arrival(batch) > needed(late))
                addUnits(room, batch.available(), *batch.eta);
        }
        for (const OrderLine &line : lines()) {
            const bool canWait =
                !line.isUrgent() && !line.isPinned() && isOnTime(product.stock(), line);
            for (const Part &part : line.parts) {
                const bool isLate = part.isPlaced() && arrival(batchOf(part)) > needed(late);
                if (isLate && &line == &late)
                    addUnits(room, part.quantity, *batchOf(part).eta);
                else if (part.isPlaced() && !isLate && canWait)
                    addUnits(waiting, part.quantity, needed(line));
            }
        }
        Quantity cleared;
        for (const Date day : waiting) {
            if (room.empty() || addDays(*room.begin(), product.stock().policy().marginDays) > day)
                continue;
            room.erase(room.begin());
            cleared += Quantity{1};
        }
        return cleared;
    }

private:
    int below(int limit) { return static_cast<int>(m_random() % static_cast<unsigned>(limit)); }
    std::optional<Date> someDay(int oneWithoutIn) {
        return below(oneWithoutIn) == 0 ? std::nullopt : std::optional{addDays(today(), below(25))};
    }

    void act(int step, bool withExpiry) {
        const std::string name = std::to_string(step);
        const Quantity quantity{1 + below(12)};
        const int kind = below(20);
        if (kind < 4 || batches().empty()) {
            ASSERT_TRUE(product.addBatch({BatchRef{name}, quantity + Quantity{4}, someDay(3),
                                          withExpiry ? someDay(3) : std::nullopt}));
        } else if (kind < 11 || lines().empty()) {
            const Priority priority = below(8) == 0 ? Priority::Urgent : Priority::Normal;
            ASSERT_TRUE(product.allocate({OrderId{name}, {"", someDay(5), priority}}, quantity));
        } else {
            change(kind, quantity);
        }
    }

    /// Any of these may be refused.
    void change(int kind, Quantity quantity) {
        const auto any = [&](auto items) {
            return items[static_cast<std::size_t>(below(static_cast<int>(items.size())))];
        };
        const OrderId order = any(lines()).order.id;
        const BatchRef reference = any(batches()).reference;
        switch (kind) {
        case 11:
            return void(product.amend(order, quantity));
        case 12:
            return void(product.cancel(order));
        case 13:
            return void(product.changeBatch(reference, quantity, someDay(2)));
        case 14:
            return void(product.receive(reference, {quantity, someDay(2)}));
        case 15:
            return void(below(2) ? product.hold(reference, "QA") : product.release(reference));
        case 16:
            return void(below(2) ? product.placeByHand(order, reference)
                                 : product.takePlaceOf(order, any(lines()).order.id));
        case 17:
            return void(below(2) ? product.reallocate(order) : product.putBack(order));
        case 18:
            return void(below(2) ? product.startPicking(order) : product.dispatch(order));
        default:
            return product.updateTerms({order, {"", someDay(5)}});
        }
    }

    std::mt19937 m_random;
};

TEST_F(FlexibleProperties, NoBatchIsOversoldAndEachLineKeepsStockThatLasts) {
    run(true, [&](const Stock &) {
        std::map<BatchNumber, Quantity> held;
        for (const OrderLine &line : lines()) {
            Date leaving = needed(line);
            for (const Part &part : line.parts) {
                EXPECT_GT(part.quantity, Quantity{});
                leaving = part.isPlaced() ? std::max(leaving, arrival(batchOf(part))) : leaving;
            }
            for (const Part &part : line.parts) {
                if (!part.isPlaced())
                    continue;
                held[*part.batch] += part.quantity;
                EXPECT_TRUE(batchOf(part).takesLines(today()));
                EXPECT_TRUE(line.isPinned() ||
                            batchOf(part).expiry.value_or(addDays(leaving, 99)) >=
                                addDays(leaving, product.settings().shelfLifeDays));
            }
        }
        for (const Batch &batch : batches()) {
            EXPECT_EQ(batch.allocated, held[batch.number]);
            EXPECT_GE(batch.available(), Quantity{});
        }
    });
}

TEST_F(FlexibleProperties, ServingAgainMovesNothing) {
    run(true, [&](const Stock &) {
        reload(today());
        product.rebalance();
        EXPECT_FALSE(hasChanged(product.stock()));
    });
}

TEST_F(FlexibleProperties, NoLineIsShortOrLateWhileFreeStockOrGivingWayWouldHelp) {
    int lateLines = 0;
    run(false, [&](const Stock &) {
        for (const OrderLine &line : lines()) {
            if (line.isFinished() || line.isPinned() || isOnTime(product.stock(), line))
                continue;
            ++lateLines;
            for (const Batch &batch : batches()) {
                EXPECT_TRUE(batch.hold || batch.available().isZero() ||
                            Promise::forEta(batch.eta, today()) >=
                                product.stock().promiseOf(line.parts));
            }
            Quantity missing = line.quantityIn(PartState::Backordered);
            for (const Part &part : line.parts) {
                if (part.isPlaced() && arrival(batchOf(part)) > needed(line))
                    missing += part.quantity;
            }
            EXPECT_LT(couldBeCleared(line), missing);
        }
    });
    EXPECT_GT(lateLines, 1000);
}

TEST_F(FlexibleProperties, ANewLineMakesNoOtherLateAndDelaysOnlyThoseThatCanWait) {
    int gaveWay = 0;
    run(true, [&](const Stock &before) {
        if (before.lines().size() == lines().size())
            return;
        const OrderLine &entered = lines().back();
        const auto earlier = before.lines().items();
        const auto stocked = before.batches().items();
        const Product asked{{before.header(),
                             {stocked.begin(), stocked.end()},
                             {earlier.begin(), earlier.end()},
                             before.policy()},
                            today()};
        EXPECT_EQ(asked.promise(entered.quantity(), entered.order.terms),
                  product.stock().promiseOf(entered.parts));

        for (const OrderLine &was : earlier) {
            const OrderLine &is = line(was.order.id);
            EXPECT_LE(is.quantityIn(PartState::Backordered),
                      was.quantityIn(PartState::Backordered));
            const Promise promise = product.stock().promiseOf(is.parts);
            if (promise <= before.promiseOf(was.parts))
                continue;
            ++gaveWay;
            EXPECT_FALSE(was.isUrgent() || was.isPinned());
            ASSERT_TRUE(promise.date);
            EXPECT_LE(addDays(*promise.date, before.policy().marginDays), needed(is));
        }
    });
    EXPECT_GT(gaveWay, 15);
}

} // namespace
} // namespace allot::test
