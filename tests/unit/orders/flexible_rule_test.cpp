#include "domain/changes.h"
#include "domain/planning/explanation.h"
#include "tests/support/product_fixture.h"

namespace allot::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

constexpr AllocationPolicy flexible{AllocationRule::Flexible};
const Date monday = march(4);
const Date april = addDays(fixedToday, 31);
const Date june = addDays(fixedToday, 92);
const Date september = addDays(fixedToday, 184);
const Date nextYear = addDays(fixedToday, 365);
constexpr Promise now{Promise::Kind::Now};
constexpr Promise never{Promise::Kind::Short};

Promise on(Date day) {
    return {Promise::Kind::OnDate, day};
}

class EitherRule : public ProductTest {
protected:
    void order(std::string_view id, std::int64_t units, std::optional<Date> neededBy = {},
               Priority priority = Priority::Normal) {
        ASSERT_TRUE(
            product.allocate(Order{OrderId{id}, {"", neededBy, priority}}, Quantity{units}));
    }

    template <class Value>
    void set(Value ProductSettings::*setting, std::type_identity_t<Value> value) {
        ProductSettings settings = product.settings();
        settings.*setting = value;
        ASSERT_TRUE(product.configure(settings));
    }

    [[nodiscard]] Promise promiseOf(std::string_view id) const {
        return product.stock().promiseOf(line(OrderId{id}).parts);
    }
    [[nodiscard]] std::int64_t toBuy() const { return product.totals().backordered.units(); }
};

class Flexible : public EitherRule {
protected:
    Flexible() { product.adopt(flexible); }
};

// Taking what there is

TEST_F(Flexible, TwoShelfBatchesBeatOneShipment) {
    given({inWarehouse("one", 6), inWarehouse("two", 6), inTransit("ship", 50, april)});
    order("A", 10, {}, Priority::Urgent);

    EXPECT_EQ(where("A"), "one:6 two:4");
    EXPECT_EQ(promiseOf("A"), now);
}

TEST_F(Flexible, OneBatchWithRoomBeatsSeveralOfEqualDateAndExpiry) {
    given({inWarehouse("one", 6), inWarehouse("two", 6), inWarehouse("big", 10)});
    order("A", 10);

    EXPECT_EQ(where("A"), "big");
}

TEST_F(Flexible, TheEarliestExpiryGoesFirstEvenIfItIsNotEnough) {
    given({inWarehouse("big", 10), expiring(inWarehouse("old", 3), june)});
    order("A", 10);

    EXPECT_EQ(where("A"), "old:3 big:7");
}

TEST_F(Flexible, OnlyWhatNothingCoversIsBackordered) {
    given({inWarehouse("bay", 99)});
    order("A", 100);

    EXPECT_EQ(where("A"), "bay:99 backorder:1");
    EXPECT_EQ(promiseOf("A"), never);
    EXPECT_EQ(toBuy(), 1);
    EXPECT_THAT(product.takeEvents(),
                ElementsAre(Event{Allocated{sku, a, bay}}, Event{OutOfStock{sku, a}}));
}

TEST_F(Flexible, AShortDeliveryLeavesTheRestOfALineOnTheRestOfTheShipment) {
    given({inTransit("ship", 50, monday)});
    order("A", 45);
    ASSERT_TRUE(product.receive(ship, {.counted = Quantity{40}, .restEta = april}));

    EXPECT_EQ(where("A"), "ship:40 ship/2:5");
    EXPECT_EQ(promiseOf("A"), on(april));
}

TEST_F(Flexible, AShrinkingBatchLosesOnlyTheMissingUnitsNewestLineFirst) {
    given({inWarehouse("bay", 100)});
    givenLines({90, 5, 5});
    reload();
    ASSERT_TRUE(product.count(bay, Quantity{89}, "stocktake"));

    EXPECT_EQ(where("A"), "bay:89 backorder:1");
    EXPECT_EQ(where("B"), "backorder");
    EXPECT_EQ(where("C"), "backorder");
    EXPECT_EQ(toBuy(), 11);
    EXPECT_EQ(movesOf(product.stock()).front(),
              (Move{Move::Kind::Moved, sku, a, Quantity{1}, bay, std::nullopt}));
}

TEST_F(Flexible, ALineThatIsPartlyPickedAndLandsOnTheSameBatchHasNotMoved) {
    given({inWarehouse("bay", 15)});
    givenLines({7});
    ASSERT_TRUE(product.startPicking(a));
    ASSERT_TRUE(product.amend(a, Quantity{10}));

    ASSERT_TRUE(product.reallocate(a));

    EXPECT_EQ(where("A"), "picking bay:7 bay:3");
}

TEST_F(Flexible, LinesBeingPickedOrPlacedByHandLoseTheirUnitsLast) {
    given({inWarehouse("bay", 15)});
    givenLines({5, 5, 5});
    ASSERT_TRUE(product.placeByHand(OrderId{"C"}, bay));
    ASSERT_TRUE(product.startPicking(b));

    ASSERT_TRUE(resize("bay", 8));
    EXPECT_EQ(where("A"), "backorder");
    EXPECT_EQ(where("C"), "bay:3 backorder:2");
    EXPECT_FALSE(line(b).pickDisturbed);

    ASSERT_TRUE(resize("bay", 4));
    EXPECT_EQ(where("B"), "picking bay:4 backorder:1");
    EXPECT_TRUE(line(b).pickDisturbed);
}

// The queue

TEST_F(Flexible, ALargeLineGathersDeliveriesAheadOfNewerLines) {
    order("BIG", 20, {}, Priority::Urgent);
    for (const char *name : {"1", "2", "3", "4"}) {
        given({inWarehouse(name, 10)});
        order(name, 8);
    }

    EXPECT_EQ(where("BIG"), "1:10 2:10");
    EXPECT_EQ(toBuy(), 12);
}

TEST_F(Flexible, ALateLineTakesNewShelfStockBeforeANewerLine) {
    given({inTransit("ship", 10, june)});
    order("OLD", 10, april);
    given({inWarehouse("bay", 10)});
    order("NEW", 10, april);

    EXPECT_EQ(where("OLD"), "bay");
    EXPECT_EQ(where("NEW"), "ship");
}

TEST_F(Flexible, ALineThatIsOnTimeMovesOnlyForAnEarlierPromise) {
    given({inTransit("ship", 10, april)});
    order("A", 10, september);

    given({inWarehouse("one", 9)});
    EXPECT_EQ(where("A"), "ship");
    given({inWarehouse("two", 1)});
    EXPECT_EQ(where("A"), "one:9 two:1");
}

// Giving way

class GivingWay : public Flexible {
protected:
    GivingWay() { given({inWarehouse("bay", 10), inTransit("ship", 10, april)}); }
};

TEST_F(GivingWay, AnOrderForSeptemberYieldsTheShelfToOneForMonday) {
    order("FAR", 10, september);
    EXPECT_EQ(where("FAR"), "bay");
    EXPECT_EQ(product.promise(Quantity{10}), now);
    EXPECT_EQ(product.promise(Quantity{11}), never);
    order("SOON", 10, monday);

    EXPECT_EQ(where("SOON"), "bay");
    EXPECT_EQ(where("FAR"), "ship");
    EXPECT_THAT(explain(product, OrderId{"FAR"})->givesWayTo, ElementsAre(OrderId{"SOON"}));
}

TEST_F(GivingWay, ThoseNeededLastGoFirstAndOnlyAsFarAsNeeded) {
    order("LAST", 3, september);
    order("LATER", 7, june);
    order("SOON", 5, monday);

    EXPECT_EQ(where("LAST"), "ship");
    EXPECT_EQ(where("LATER"), "bay:5 ship:2");
}

TEST_F(GivingWay, NobodyMovesUnlessTheLineIsThenWhollyOnTime) {
    order("TODAY", 1);
    order("FAR", 9, september);
    order("SOON", 10, monday);

    EXPECT_EQ(where("FAR"), "bay");
    EXPECT_EQ(where("SOON"), "ship");
    EXPECT_EQ(explain(product, OrderId{"SOON"})->heldInTime->others, Quantity{10});
}

TEST_F(GivingWay, TheShipmentMustBeDueTheMarginBeforeTheLineIsNeeded) {
    order("FAR", 10, addDays(april, 1));
    order("SOON", 10, monday);
    EXPECT_EQ(where("FAR"), "bay");

    product.adopt({AllocationRule::Flexible, 1});
    EXPECT_EQ(where("FAR"), "ship");
    EXPECT_EQ(where("SOON"), "bay");
}

TEST_F(GivingWay, NoLineMovesToAnOverdueShipment) {
    order("FAR", 10, september);
    reload(addDays(april, 1));
    order("SOON", 10);

    EXPECT_EQ(where("FAR"), "bay");
}

TEST_F(GivingWay, UrgentPickedAndHandPlacedLinesStay) {
    order("A", 2, september, Priority::Urgent);
    order("B", 3, september);
    order("C", 5, september);
    ASSERT_TRUE(product.startPicking(b));
    ASSERT_TRUE(product.placeByHand(OrderId{"C"}, bay));
    order("SOON", 1, monday);
    EXPECT_EQ(where("SOON"), "ship");
    const auto held = explain(product, OrderId{"SOON"})->heldInTime;
    EXPECT_EQ(held->urgent, Quantity{2});
    EXPECT_EQ(held->pinned, Quantity{8});

    ASSERT_TRUE(product.putBack(b));
    EXPECT_EQ(where("SOON"), "bay");
}

TEST_F(GivingWay, ALineThatGaveWayComesBackOnceThereIsRoom) {
    order("FAR", 10, september);
    order("SOON", 10, monday);
    ASSERT_TRUE(product.cancel(OrderId{"SOON"}));

    EXPECT_EQ(where("FAR"), "bay");
}

TEST_F(GivingWay, AnEarlierNeededByDateMakesOthersGiveWay) {
    order("A", 10, september);
    order("B", 10, june);
    product.updateTerms({b, {.neededBy = monday}});

    EXPECT_EQ(where("B"), "bay");
    EXPECT_EQ(where("A"), "ship");
}

TEST_F(Flexible, TheLineThatCanWaitLongestLeavesTheEarlierShipmentToAnother) {
    given({inWarehouse("bay", 10), inTransit("april", 5, april), inTransit("june", 5, june)});
    order("A", 5, september);
    order("B", 5, addDays(april, 10));
    order("SOON", 10, monday);

    EXPECT_EQ(where("SOON"), "bay");
    EXPECT_EQ(where("A"), "june");
    EXPECT_EQ(where("B"), "april");
}

// Expiry

TEST_F(Flexible, StockMustBeGoodOnTheNeededByDate) {
    given({expiring(inWarehouse("short", 5), monday), expiring(inWarehouse("long", 5), nextYear)});
    order("A", 5, april);

    EXPECT_EQ(where("A"), "long");
    EXPECT_EQ(explain(product, a)->shortDated.at(0).mustLastUntil, april);
}

TEST_F(Flexible, EveryPartMustBeGoodWhenTheLastArrives) {
    given({expiring(inWarehouse("short", 5), monday), inTransit("ship", 8, april)});
    order("A", 8);
    order("B", 8);

    EXPECT_EQ(where("A"), "ship");
    EXPECT_EQ(where("B"), "short:5 backorder:3");
}

TEST_F(Flexible, ALineLeavesStockThatWillNoLongerBeGoodWhenItsShipmentSlips) {
    given({expiring(inWarehouse("bay", 5), april), inTransit("ship", 20, monday)});
    order("A", 8, monday);
    ASSERT_TRUE(product.changeBatch(ship, std::nullopt, june));

    EXPECT_EQ(where("A"), "ship");
}

class UnderBothRules : public EitherRule, public testing::WithParamInterface<AllocationRule> {
protected:
    UnderBothRules() { product.adopt({GetParam()}); }
};
INSTANTIATE_TEST_SUITE_P(, UnderBothRules,
                         testing::Values(AllocationRule::Whole, AllocationRule::Flexible));

TEST_P(UnderBothRules, ExpiredStockPromisesNothingAndItsLinesGetFreshStockFirst) {
    given({expiring(inWarehouse("old", 5), monday)});
    order("A", 5);
    order("URGENT", 5, {}, Priority::Urgent);
    reload(april);
    EXPECT_EQ(promiseOf("A"), never);

    given({inWarehouse("fresh", 5)});
    order("B", 5);

    EXPECT_EQ(where("A"), "fresh");
    EXPECT_EQ(where("B"), "backorder");
    EXPECT_EQ(promiseChangesOf(product.stock()).front().before, never);
}

TEST_P(UnderBothRules, ANewLineIsNotPromisedStockThatLinesOnExpiredStockWillTake) {
    given({expiring(inWarehouse("old", 5), monday), inWarehouse("fresh", 5)});
    order("A", 5);
    reload(april);

    EXPECT_EQ(product.promise(Quantity{5}), never);
}

TEST_P(UnderBothRules, StockMustLastForTheShelfLife) {
    given({expiring(inWarehouse("a", 5), addDays(monday, 29)),
           expiring(inWarehouse("b", 5), addDays(monday, 30))});
    order("A", 5, monday);
    set(&ProductSettings::shelfLifeDays, 30);
    EXPECT_EQ(where("A"), "b");

    order("B", 5, monday);
    order("C", 5);
    product.rebalance();
    EXPECT_EQ(where("B"), "backorder");
    EXPECT_EQ(where("C"), "a");
}

TEST_P(UnderBothRules, AShelfLifeOutOfRangeIsRefused) {
    EXPECT_FALSE(product.configure({.shelfLifeDays = -1}));
    EXPECT_FALSE(product.configure({.shelfLifeDays = maxPolicyDays + 1}));
}

// Changing a line

TEST_F(Flexible, AnAmendmentAddsWhatIsFreeAndTakesFromWhatComesLast) {
    given({inWarehouse("bay", 5), inTransit("ship", 5, april)});
    order("A", 4);

    ASSERT_TRUE(product.amend(a, Quantity{12}));
    EXPECT_EQ(where("A"), "bay:5 ship:5 backorder:2");
    ASSERT_TRUE(product.amend(a, Quantity{11}));
    EXPECT_EQ(where("A"), "bay:5 ship:5 backorder:1");
    ASSERT_TRUE(product.amend(a, Quantity{6}));
    EXPECT_EQ(where("A"), "bay:5 ship:1");
}

TEST_F(Flexible, ARaisedLineStaysOnItsBatchIfThatIsAsGoodAsAnother) {
    given({inWarehouse("small", 3), inWarehouse("big", 10)});
    order("A", 5);
    ASSERT_TRUE(product.amend(a, Quantity{7}));

    EXPECT_EQ(where("A"), "big");
}

TEST_F(Flexible, RaisingALineThatIsBeingPickedIsFlagged) {
    given({inWarehouse("bay", 20)});
    order("A", 5);
    ASSERT_TRUE(product.startPicking(a));
    ASSERT_TRUE(product.amend(a, Quantity{12}));

    EXPECT_EQ(where("A"), "picking bay:5 bay:7");
    EXPECT_TRUE(line(a).pickDisturbed);
}

TEST_F(Flexible, APartialDispatchLeavesTheRestOwed) {
    given({inWarehouse("bay", 99)});
    order("A", 100);
    EXPECT_EQ(product.dispatch(a), Quantity{99});
    given({inWarehouse("new", 5)});

    EXPECT_EQ(where("A"), "left bay:99 new:1");
}

TEST_F(Flexible, CancellingFreesThePlacedPartOfAShortLine) {
    given({inWarehouse("bay", 5)});
    givenLines({8, 5});
    ASSERT_TRUE(product.cancel(a));

    EXPECT_EQ(where("A"), "cancelled");
    EXPECT_EQ(where("B"), "bay");
}

TEST_F(Flexible, ALinePlacedByHandStaysUntilItIsReallocated) {
    given({inWarehouse("bay", 5), inTransit("ship", 8, april)});
    order("A", 8);
    ASSERT_TRUE(product.placeByHand(a, ship));
    EXPECT_EQ(where("A"), "ship");

    ASSERT_TRUE(product.reallocate(a));
    EXPECT_EQ(where("A"), "bay:5 ship:3");
    EXPECT_FALSE(line(a).placedByHand);
}

TEST_F(Flexible, TakingAnotherLinesPlaceCostsItOnlyWhatIsNeeded) {
    given({inWarehouse("one", 6), inWarehouse("two", 6)});
    givenLines({10, 9});
    ASSERT_TRUE(product.takePlaceOf(b, a));

    EXPECT_EQ(where("B"), "one:6 two:3");
    EXPECT_EQ(where("A"), "two:3 backorder:7");
    EXPECT_TRUE(line(b).placedByHand);
}

TEST_F(Flexible, AShortLineAsksForItsGapAndThoseAheadOfIt) {
    given({inWarehouse("bay", 99)});
    givenLines({100, 4});

    const auto remedies = explain(product, b)->remedies;
    ASSERT_EQ(remedies.size(), 1U);
    EXPECT_EQ(remedies[0].quantity, Quantity{5});
}

// Changing the rule

TEST_F(EitherRule, SwitchingToTheFlexibleRuleFillsBackorders) {
    given({inWarehouse("one", 6), inWarehouse("two", 6)});
    order("A", 10);
    EXPECT_TRUE(explain(product, a)->flexibleWouldFill);

    product.adopt(flexible);
    EXPECT_EQ(where("A"), "one:6 two:4");
}

TEST_F(Flexible, AProductThatOptsOutHasEachLineOnOneBatchOrNone) {
    given({inWarehouse("one", 6), inWarehouse("two", 6), inTransit("ship", 10, april)});
    givenLines({10, 13});
    set(&ProductSettings::rule, AllocationRule::Whole);

    EXPECT_EQ(where("A"), "ship");
    EXPECT_EQ(where("B"), "backorder");

    reload();
    product.adopt({AllocationRule::Flexible, 5});
    EXPECT_THAT(movesOf(product.stock()), IsEmpty());
}

} // namespace
} // namespace allot::test
