#include "tests/support/product_fixture.h"

namespace allot::test {

using Cause = BatchRefusal::Cause;

using Receiving = ProductTest;

TEST_F(Receiving, MoreThanAdvisedFillsBackorders) {
    given({inTransit("ship", 50, march(4))});
    givenLines({50, 2});
    ASSERT_TRUE(
        product.receive(ship, {.counted = Quantity{52}, .location = "A-2", .expiry = march(30)}));
    EXPECT_EQ(where("B"), "ship");
    EXPECT_EQ(batch("ship").asAdvice(), (Advice{ship, Quantity{52}, {}, march(30), "", "A-2"}));
}

TEST_F(Receiving, LessWithNothingMoreComingMovesTheNewestLines) {
    given({inTransit("ship", 50, march(4))});
    givenLines({30, 20});
    ASSERT_TRUE(product.receive(ship, {.counted = Quantity{30}}));
    EXPECT_EQ(where("A"), "ship");
    EXPECT_EQ(where("B"), "backorder");
    EXPECT_EQ(product.totals().inTransit, Quantity{0});
}

TEST_F(Receiving, LessWithTheRestComingMakesAFurtherBatchUnderAFreeName) {
    given({inTransit("ship", 50, march(4)), inTransit("ship/2", 1, march(20))});
    givenLines({30, 20});
    ASSERT_TRUE(product.receive(ship, {.counted = Quantity{30}, .restEta = march(9)}));
    EXPECT_EQ(where("B"), "ship/3");
    EXPECT_EQ(batch("ship/3").asAdvice(), inTransit("ship/3", 20, march(9)));
}

TEST_F(Receiving, TwiceDoesNotDoubleTheStock) {
    given({inTransit("ship", 40, march(4))});
    EXPECT_TRUE(isRefused(product.receive(ship, {.restEta = march(9)}), Cause::NothingLeftToCome));
    ASSERT_TRUE(product.receive(ship, {}));
    EXPECT_TRUE(isRefused(product.receive(ship, {}), Cause::InWarehouse));
    EXPECT_TRUE(isRefused(product.changeBatch(ship, {}, march(9)), Cause::InWarehouse));
    EXPECT_EQ(product.totals().inWarehouse, Quantity{40});
}

using Picking = ProductTest;

TEST_F(Picking, LinesComeOffAShrinkingBatchLast) {
    given({inWarehouse("bay", 10)});
    givenLines({5, 5});
    ASSERT_EQ(product.startPicking(b).value(), Quantity{5});
    ASSERT_TRUE(resize("bay", 5));
    EXPECT_EQ(where("A"), "backorder");
    EXPECT_EQ(where("B"), "picking bay");
    EXPECT_FALSE(line(b).pickDisturbed);
}

TEST_F(Picking, ALineThatMustMoveIsFlaggedUntilItIsPutBack) {
    given({inWarehouse("bay", 5), inWarehouse("loft", 5)});
    givenLines({5});
    ASSERT_TRUE(product.startPicking(a));
    ASSERT_TRUE(resize("bay", 4));
    EXPECT_EQ(where("A"), "loft");
    EXPECT_TRUE(line(a).pickDisturbed);
    ASSERT_TRUE(product.putBack(a));
    EXPECT_FALSE(line(a).pickDisturbed);
}

TEST_F(Picking, GoesOnForALineThatEndsUpWhereItWas) {
    given({inWarehouse("bay", 10)});
    givenLines({8, 2});
    ASSERT_TRUE(product.startPicking(a));
    ASSERT_TRUE(product.startPicking(b));
    ASSERT_TRUE(resize("bay", 5));
    EXPECT_EQ(where("B"), "picking bay");
    EXPECT_FALSE(line(b).pickDisturbed);
    EXPECT_TRUE(line(a).pickDisturbed);
}

using Dispatching = ProductTest;

TEST_F(Dispatching, TwoOrdersThatShareABatchBothLeave) {
    given({inWarehouse("bay", 10)});
    givenLines({6, 3});
    EXPECT_EQ(product.dispatch(a).value(), Quantity{6});
    EXPECT_EQ(product.dispatch(b).value(), Quantity{3});
    EXPECT_EQ(free("bay"), 1);
    EXPECT_EQ(batch("bay").dispatched, Quantity{9});
}

TEST_F(Dispatching, TakesNothingThatIsInTransit) {
    given({inTransit("ship", 10, march(4))});
    givenLines({6});
    EXPECT_EQ(product.dispatch(a).value(), Quantity{0});
    EXPECT_EQ(where("A"), "ship");
}

TEST_F(Dispatching, MakesALineHistory) {
    given({inWarehouse("bay", 10)});
    givenLines({6});
    ASSERT_TRUE(product.dispatch(a));
    for (const Ruling<> &ruling :
         {product.amend(a, Quantity{5}), product.reallocate(a), product.cancel(a), allocate("A", 6),
          product.placeByHand(a, bay)})
        EXPECT_TRUE(isRefused(ruling, LineRefusal::Cause::Dispatched));
    EXPECT_TRUE(isRefused(resize("bay", 5), Cause::BelowDispatched));
    ASSERT_TRUE(product.cancelBatch(bay));
    EXPECT_EQ(batch("bay").quantity, Quantity{6});
}

using Counting = ProductTest;

TEST_F(Counting, IsAcceptedWhateverIsAllocated) {
    given({inWarehouse("bay", 20)});
    givenLines({7, 5});
    ASSERT_TRUE(product.count(bay, Quantity{15}, "lost"));
    EXPECT_EQ(free("bay"), 3);
    ASSERT_TRUE(product.count(bay, Quantity{8}, "damaged"));
    EXPECT_EQ(where("A"), "bay");
    EXPECT_EQ(where("B"), "backorder");
}

TEST_F(Counting, IsOfWhatIsOnTheShelfAndNeedsAReason) {
    given({inWarehouse("bay", 20), inTransit("ship", 5, march(4))});
    givenLines({7});
    ASSERT_TRUE(product.dispatch(a));
    EXPECT_TRUE(isRefused(product.count(bay, Quantity{3}, " "), Cause::ReasonMissing));
    EXPECT_TRUE(isRefused(product.count(ship, Quantity{3}, "lost"), Cause::InTransit));
    ASSERT_TRUE(product.count(bay, Quantity{3}, "lost"));
    EXPECT_EQ(batch("bay").quantity, Quantity{10});
    EXPECT_EQ(free("bay"), 3);
}

using Holding = ProductTest;

TEST_F(Holding, GivesUpTheLinesAndTakesNoneUntilReleased) {
    given({inWarehouse("bay", 10), inTransit("ship", 5, march(4))});
    givenLines({5, 5});
    ASSERT_TRUE(product.hold(bay, "wet"));
    EXPECT_EQ(where("A"), "ship");
    EXPECT_EQ(where("B"), "backorder");
    EXPECT_TRUE(isRefused(product.placeByHand(b, bay), Cause::Held));
    ASSERT_TRUE(product.release(bay));
    EXPECT_EQ(where("B"), "bay");
}

using Expiry = ProductTest;

TEST_F(Expiry, StockIsGoodThroughItsLastDayForAllocatingPickingAndDispatching) {
    reload(march(2));
    given({expiring(inWarehouse("yesterday", 9), march(1)),
           expiring(inWarehouse("today", 2), march(2)),
           expiring(inWarehouse("tomorrow", 9), march(3))});
    givenLines({1, 1});
    EXPECT_EQ(where("A"), "today");
    EXPECT_EQ(product.dispatch(a).value(), Quantity{1});

    reload(march(3));
    EXPECT_EQ(product.startPicking(b).value(), Quantity{0});
    EXPECT_EQ(product.dispatch(b).value(), Quantity{0});
    ASSERT_TRUE(product.reallocate(b));
    EXPECT_EQ(where("B"), "tomorrow");
    EXPECT_TRUE(product.count(BatchRef{"yesterday"}, Quantity{0}, "expired"));
}

TEST_F(Expiry, ABatchThatWillHaveExpiredOnArrivalTakesNoLines) {
    given({expiring(inTransit("ship", 9, march(9)), march(8))});
    givenLines({1});
    EXPECT_EQ(where("A"), "backorder");
}

TEST_F(Expiry, AnOverdueBatchCountsAsArrivingToday) {
    given({expiring(inTransit("ship", 9, march(2)), march(5))});
    reload(march(6));
    givenLines({1});
    EXPECT_EQ(where("A"), "backorder");
}

} // namespace allot::test
