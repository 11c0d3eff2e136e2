#include "tests/support/product_fixture.h"

namespace allot::test {

using testing::ElementsAre;
using testing::IsEmpty;
using Line = LineRefusal::Cause;

using Allocation = ProductTest;

TEST_F(Allocation, PrefersTheWarehouseToAShipment) {
    given({inTransit("ship", 40, march(4)), inWarehouse("bay", 40)});
    givenLines({6});
    EXPECT_EQ(free("bay"), 34);
    EXPECT_EQ(free("ship"), 40);
    EXPECT_THAT(product.takeEvents(), ElementsAre(Event{Allocated{sku, a, bay}}));
}

TEST_F(Allocation, PrefersTheEarliestShipment) {
    given({inTransit("late", 9, march(20)), inTransit("soon", 9, march(4)),
           inTransit("mid", 9, march(9))});
    givenLines({9, 9});
    EXPECT_EQ(where("A"), "soon");
    EXPECT_EQ(where("B"), "mid");
}

TEST_F(Allocation, BreaksTiesByExpiryThenByEntry) {
    given({inWarehouse("z-first", 1), inWarehouse("a-second", 1),
           expiring(inWarehouse("later", 1), march(9)),
           expiring(inWarehouse("sooner", 1), march(5))});
    givenLines({1, 1, 1, 1});
    EXPECT_THAT((std::array{where("A"), where("B"), where("C"), where("D")}),
                ElementsAre("sooner", "later", "z-first", "a-second"));
}

TEST_F(Allocation, SkipsABatchWithoutRoomForTheWholeLine) {
    given({inWarehouse("bay", 5), inTransit("ship", 6, march(4))});
    givenLines({6});
    EXPECT_EQ(where("A"), "ship");
    EXPECT_EQ(free("bay"), 5);
}

TEST_F(Allocation, KeepsALineThatFitsNowhereAsABackorder) {
    given({inWarehouse("bay", 5), inWarehouse("loft", 5)});
    givenLines({6});
    EXPECT_EQ(where("A"), "backorder");
    EXPECT_THAT(product.takeEvents(), ElementsAre(Event{OutOfStock{sku, a}}));
}

TEST_F(Allocation, OfTheSameLineTwiceCountsOnceAndWithAnotherQuantityIsRefused) {
    given({inWarehouse("bay", 20)});
    givenLines({6});
    EXPECT_TRUE(allocate("a", 6));
    EXPECT_TRUE(isRefused(allocate("A", 7), Line::Differs));
    EXPECT_EQ(free("bay"), 14);
}

TEST_F(Allocation, TakesOnlyQuantitiesFromOneToABillion) {
    for (const std::int64_t units : {-350, 0, 1'000'000'001}) {
        EXPECT_TRUE(refusal<QuantityOutOfRange>(allocate("A", units)));
        EXPECT_TRUE(refusal<QuantityOutOfRange>(product.addBatch(inWarehouse("bay", units))));
    }
    givenLines({1'000'000'000, 1'000'000'000, 1'000'000'000});
    EXPECT_EQ(product.totals().backordered, Quantity{3'000'000'000});
}

TEST_F(Allocation, RefusesALineAboveTheOrderLimit) {
    ASSERT_TRUE(product.configure({.orderLimit = Quantity{10}}));
    EXPECT_TRUE(refusal<AboveOrderLimit>(allocate("A", 11)));
    EXPECT_TRUE(allocate("A", 10));
    EXPECT_TRUE(refusal<AboveOrderLimit>(product.amend(a, Quantity{11})));
}

using Backorders = ProductTest;

TEST_F(Backorders, AreFilledOldestFirstAndALargeOneBlocksNobody) {
    givenLines({50, 6, 5, 4});
    given({inWarehouse("bay", 10)});
    EXPECT_THAT((std::array{where("A"), where("B"), where("C"), where("D")}),
                ElementsAre("backorder", "bay", "backorder", "bay"));
}

TEST_F(Backorders, ThatTheSameCommandGoesOnToFillAreNotReported) {
    givenLines({5});
    given({inWarehouse("bay", 5)});
    EXPECT_THAT(product.takeEvents(), ElementsAre(Event{Allocated{sku, a, bay}}));
}

TEST_F(Backorders, AreFilledWhenALineIsCancelled) {
    given({inWarehouse("bay", 9)});
    givenLines({9, 4});
    ASSERT_TRUE(product.cancel(a));
    EXPECT_EQ(where("A"), "cancelled");
    EXPECT_EQ(where("B"), "bay");
}

TEST_F(Backorders, AreFilledWhenALineIsCut) {
    given({inWarehouse("bay", 9)});
    givenLines({9, 4});
    ASSERT_TRUE(product.amend(a, Quantity{5}));
    EXPECT_EQ(where("B"), "bay");
    EXPECT_EQ(free("bay"), 0);
}

TEST_F(Backorders, ThatAreUrgentGoFirstButTakeNothingFromAPlacedLine) {
    given({inWarehouse("bay", 5)});
    givenLines({5, 5});
    ASSERT_TRUE(allocate("rush", 5, Priority::Urgent));
    EXPECT_EQ(where("rush"), "backorder");
    given({inWarehouse("loft", 5)});
    EXPECT_EQ(where("rush"), "loft");
    EXPECT_EQ(where("B"), "backorder");
}

using Shrinking = ProductTest;

TEST_F(Shrinking, MovesTheNewestLineToTheNextBatch) {
    given({inWarehouse("bay", 50), inTransit("ship", 50, march(4))});
    givenLines({20, 20});
    reload();
    ASSERT_TRUE(resize("bay", 25));
    EXPECT_EQ(free("bay"), 5);
    EXPECT_EQ(free("ship"), 30);
    EXPECT_THAT(product.takeEvents(),
                ElementsAre(Event{Deallocated{sku, b, bay}}, Event{Allocated{sku, b, ship}}));
}

TEST_F(Shrinking, LeavesLinesTheirAge) {
    given({inWarehouse("bay", 5)});
    givenLines({5, 5});
    ASSERT_TRUE(resize("bay", 0));
    given({inWarehouse("loft", 5)});
    EXPECT_EQ(where("A"), "loft");
    EXPECT_EQ(where("B"), "backorder");
}

TEST_F(Shrinking, TakesUrgentLinesOffLast) {
    given({inWarehouse("bay", 10)});
    givenLines({5});
    ASSERT_TRUE(allocate("rush", 5, Priority::Urgent));
    ASSERT_TRUE(resize("bay", 5));
    EXPECT_EQ(where("rush"), "bay");
    EXPECT_EQ(where("A"), "backorder");
}

TEST_F(Shrinking, ToNothingIsCancellingAndKeepsTheRecord) {
    given({inTransit("ship", 5, march(4))});
    givenLines({5});
    ASSERT_TRUE(product.cancelBatch(ship));
    EXPECT_EQ(batch("ship").quantity, Quantity{0});
    EXPECT_EQ(where("A"), "backorder");
    EXPECT_TRUE(refusal<QuantityOutOfRange>(resize("ship", -1)));
}

using PlacedLines = ProductTest;

TEST_F(PlacedLines, StayPutForANewBatchOrAnotherEta) {
    given({inTransit("ship", 5, march(4)), inTransit("next", 5, march(9))});
    givenLines({5});
    given({inWarehouse("bay", 5)});
    ASSERT_TRUE(product.changeBatch(ship, std::nullopt, march(30)));
    EXPECT_EQ(where("A"), "ship");
}

TEST_F(PlacedLines, MoveToABetterBatchWhenReallocatedAndFreeTheirPlace) {
    given({inTransit("ship", 8, march(4))});
    givenLines({5, 7});
    given({inWarehouse("bay", 5)});
    ASSERT_TRUE(product.reallocate(a));
    EXPECT_EQ(where("A"), "bay");
    EXPECT_EQ(where("B"), "ship");
}

TEST_F(PlacedLines, StayWhereTheyWereIfReallocatingFails) {
    given({expiring(inWarehouse("bay", 5), march(1))});
    givenLines({5});
    reload(march(2));
    EXPECT_TRUE(isRefused(product.reallocate(a), Line::NoRoom));
    EXPECT_EQ(where("A"), "bay");
    EXPECT_EQ(free("bay"), 0);
    EXPECT_THAT(product.takeEvents(), IsEmpty());
}

TEST_F(PlacedLines, KeepTheirBatchWhenAmendedWhileTheyFit) {
    given({inTransit("ship", 8, march(4))});
    givenLines({5});
    given({inWarehouse("bay", 20)});
    ASSERT_TRUE(product.amend(a, Quantity{8}));
    EXPECT_EQ(where("A"), "ship");
    ASSERT_TRUE(product.amend(a, Quantity{9}));
    EXPECT_EQ(where("A"), "bay");
    EXPECT_EQ(free("ship"), 8);
}

TEST_F(PlacedLines, KeepTheirAgeWhenAmended) {
    given({inWarehouse("bay", 5)});
    givenLines({5, 9});
    ASSERT_TRUE(product.amend(a, Quantity{9}));
    given({inWarehouse("loft", 9)});
    EXPECT_EQ(where("A"), "loft");
}

TEST_F(PlacedLines, ComeBackAsTheNewestAfterBeingCancelled) {
    givenLines({5, 5});
    ASSERT_TRUE(product.cancel(a));
    EXPECT_TRUE(isRefused(product.amend(a, Quantity{1}), Line::Cancelled));
    ASSERT_TRUE(allocate("a", 4));
    given({inWarehouse("bay", 5)});
    EXPECT_EQ(where("B"), "bay");
    EXPECT_EQ(where("A"), "backorder");
    EXPECT_EQ(line(a).order.id.text(), "A");
}

TEST_F(PlacedLines, CanBeMovedByHandToABatchWithRoom) {
    given({inWarehouse("bay", 5), inTransit("ship", 5, march(4)), inTransit("tiny", 2, march(4))});
    givenLines({5});
    EXPECT_TRUE(isRefused(product.placeByHand(a, BatchRef{"tiny"}), BatchRefusal::Cause::NoRoom));
    ASSERT_TRUE(product.placeByHand(a, ship));
    EXPECT_EQ(where("A"), "ship");
    EXPECT_TRUE(line(a).placedByHand);
}

TEST_F(PlacedLines, CanGiveTheirPlaceToAnother) {
    given({inWarehouse("bay", 5), inTransit("ship", 5, march(4))});
    givenLines({5, 4, 9});
    ASSERT_TRUE(product.takePlaceOf(b, a));
    EXPECT_EQ(where("B"), "bay");
    EXPECT_EQ(where("A"), "ship");
    EXPECT_TRUE(isRefused(product.takePlaceOf(OrderId{"C"}, a), BatchRefusal::Cause::NoRoom));
    EXPECT_TRUE(isRefused(product.takePlaceOf(a, OrderId{"C"}), Line::NotPlaced));
}

using Batches = ProductTest;

TEST_F(Batches, AreNeverAddedTwice) {
    given({inWarehouse("bay", 5), inWarehouse("BAY", 5)});
    EXPECT_TRUE(isRefused(product.addBatch(inWarehouse("bay", 6)), BatchRefusal::Cause::Exists));
    EXPECT_EQ(product.totals().inWarehouse, Quantity{5});
}

TEST_F(Batches, PromiseNowADateOverdueOrNothing) {
    using Kind = Promise::Kind;
    given({inWarehouse("bay", 1), inTransit("ship", 5, march(4))});
    EXPECT_EQ(product.promise(Quantity{1}).value(), Promise{Kind::Now});
    EXPECT_EQ(product.promise(Quantity{6}).value(), Promise{Kind::Short});
    reload(march(4));
    EXPECT_EQ(product.promise(Quantity{2}).value(), (Promise{Kind::OnDate, march(4)}));
    reload(march(5));
    EXPECT_EQ(product.promise(Quantity{2}).value(), Promise{Kind::Overdue});
}

class Splitting : public ProductTest {
    void SetUp() override {
        ASSERT_TRUE(product.configure({.splitsLines = true}));
        given({inWarehouse("bay", 4), inTransit("ship", 5, march(4))});
    }
};

TEST_F(Splitting, HappensOnlyWhenNoSingleBatchWillDo) {
    givenLines({5});
    EXPECT_EQ(where("A"), "ship");
}

TEST_F(Splitting, FollowsPreferenceAndPromisesTheLastPart) {
    givenLines({7});
    EXPECT_EQ(where("A"), "bay:4 ship:3");
    EXPECT_EQ(product.stock().promiseOf(line(a).parts).date, march(4));
}

TEST_F(Splitting, LeavesALineThatCannotBeCoveredWhole) {
    givenLines({10});
    EXPECT_EQ(where("A"), "backorder");
    EXPECT_EQ(free("bay"), 4);
}

TEST_F(Splitting, GivesUpAllOpenPartsWhenOneLosesItsBatch) {
    givenLines({7});
    ASSERT_TRUE(resize("ship", 2));
    EXPECT_EQ(where("A"), "backorder");
    EXPECT_EQ(free("bay"), 4);
}

TEST_F(Splitting, KeepsDispatchedPartsWhateverHappensToTheRest) {
    givenLines({7});
    ASSERT_EQ(product.dispatch(a).value(), Quantity{4});
    ASSERT_TRUE(resize("ship", 2));
    EXPECT_EQ(where("A"), "left bay:4 backorder:3");
    EXPECT_TRUE(isRefused(product.amend(a, Quantity{4}), Line::BelowDispatched));
    ASSERT_TRUE(product.amend(a, Quantity{6}));
    EXPECT_EQ(where("A"), "left bay:4 ship:2");
    ASSERT_TRUE(product.cancel(a));
    EXPECT_EQ(where("A"), "left bay:4 cancelled:2");
    EXPECT_EQ(free("ship"), 2);
}

TEST_F(Splitting, CutsTheLastPartsFirst) {
    givenLines({7});
    ASSERT_TRUE(product.amend(a, Quantity{3}));
    EXPECT_EQ(where("A"), "bay");
    EXPECT_EQ(free("bay"), 1);
    EXPECT_EQ(free("ship"), 5);
}

} // namespace allot::test
