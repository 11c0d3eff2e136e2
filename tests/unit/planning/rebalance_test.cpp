#include "cases.h"
#include "domain/changes.h"

#include <gtest/gtest.h>

namespace allot::test {
namespace {

/// First fit leaves the line of 10 short.
Case stranded() {
    return Case{}.batch("ten", 10).batch("six", 6).line("A", 6).line("B", 10);
}

TEST(Rebalance, FillsABackorderThatFirstFitStranded) {
    Case stock = stranded();
    ASSERT_EQ(stock.places(), "A:ten B:-");
    EXPECT_EQ(stock.rebalanced().places(), "A:six B:ten");
}

TEST(Rebalance, ReportsNoLineAsOutOfStockOnTheWay) {
    for (const Event &event : stranded().reloaded().rebalanced().product.takeEvents())
        EXPECT_FALSE(std::holds_alternative<OutOfStock>(event));
}

TEST(Rebalance, ServesAnUrgentBackorderBeforeALargerOne) {
    Case stock = stranded().line("U", 7, {}, Priority::Urgent);
    EXPECT_EQ(stock.rebalanced().places(), "A:six B:- U:ten");
}

TEST(Rebalance, FillsAsManyUnitsAsItCan) {
    Case stock = Case{}.batch("ten", 10).batch("six", 6).line("A", 6).line("B", 7).line("C", 9);
    EXPECT_EQ(stock.rebalanced().places(), "A:six B:- C:ten");
}

TEST(Rebalance, FillsTheOlderOfTwoEqualBackorders) {
    EXPECT_EQ(stranded().line("C", 10).rebalanced().places(), "A:six B:ten C:-");
}

TEST(Rebalance, GivesNoLineALaterPromise) {
    Case stock = Case{}.batch("ten", 10).batch("six", 6, 5).line("A", 6).line("B", 10);
    EXPECT_EQ(stock.rebalanced().places(), "A:ten B:-");
}

TEST(Rebalance, DelaysALineOnlyToAShipmentThatArrivesBeforeItIsNeeded) {
    const auto neededOn = [](int day) {
        return Case{}.batch("ten", 10).batch("six", 6, 5).line("A", 6, day).line("B", 10);
    };
    EXPECT_EQ(neededOn(6).rebalanced().places(), "A:six B:ten");
    EXPECT_EQ(neededOn(5).rebalanced().places(), "A:ten B:-");
}

TEST(Rebalance, DelaysNoLineToAnOverdueShipment) {
    Case stock = Case{}.batch("ten", 10).batch("six", 6, -1).line("A", 6, 30).line("B", 10);
    EXPECT_EQ(stock.rebalanced().places(), "A:ten B:-");
}

TEST(Rebalance, CutsNoSplitLineAfreshOntoAnOverdueShipment) {
    Case stock = Case{}.splitting().batch("one", 4).batch("two", 4).line("A", 8, 30);
    stock.batch("overdue", 8, -1).batch("ship", 4, 5).line("B", 4);
    EXPECT_EQ(stock.rebalanced().places(), "A:two*4+ship*4 B:one");
}

TEST(Rebalance, LeavesALineThatIsBeingPicked) {
    Case stock = stranded();
    ASSERT_TRUE(stock.product.startPicking(OrderId{"A"}));
    EXPECT_EQ(stock.rebalanced().places(), "A:ten B:-");
}

TEST(Rebalance, LeavesALineThatWasPlacedByHand) {
    Case stock = Case{}.batch("six", 6).batch("ten", 10).line("A", 6);
    ASSERT_TRUE(stock.product.placeByHand(OrderId{"A"}, BatchRef{"ten"}));
    EXPECT_EQ(stock.line("B", 10).rebalanced().places(), "A:ten B:-");
}

TEST(Rebalance, PutsNothingOnAHeldOrExpiredBatch) {
    Case held = stranded();
    ASSERT_TRUE(held.product.hold(BatchRef{"six"}, "damp"));
    EXPECT_EQ(held.rebalanced().places(), "A:ten B:-");

    Case expired = Case{}.batch("ten", 10).batch("six", 6, onShelf, -1).line("A", 6).line("B", 10);
    EXPECT_EQ(expired.rebalanced().places(), "A:ten B:-");
}

TEST(Rebalance, BringsAPromiseForward) {
    Case stock = Case{}.batch("ten", 10).batch("six", 6).batch("ship", 10, 9);
    ASSERT_EQ(stock.line("A", 6).line("B", 10).places(), "A:ten B:ship");
    EXPECT_EQ(stock.rebalanced().places(), "A:six B:ten");
}

TEST(Rebalance, SwapsALineThatCanWaitWithOneThatIsLate) {
    Case stock = Case{}.batch("shelf", 5).batch("ship", 5, 9).line("A", 5, 30).line("B", 5, 2);
    EXPECT_EQ(stock.rebalanced().places(), "A:ship B:shelf");
}

TEST(Rebalance, DelaysNoLineForOneThatIsInTimeAnyway) {
    Case stock = Case{}.batch("shelf", 6).batch("ship", 6, 9).line("A", 6, 30);
    EXPECT_EQ(stock.line("B", 3, 20).line("C", 3, 20).rebalanced().places(),
              "A:shelf B:ship C:ship");
}

TEST(Rebalance, BringsASplitLineForwardAsOne) {
    Case stock = Case{}.splitting().batch("shelf", 4).batch("late", 6, 9).line("A", 10);
    EXPECT_EQ(Case{stock}.batch("soon", 5, 3).rebalanced().places(), "A:shelf*4+late*6");
    EXPECT_EQ(Case{stock}.batch("soon", 7, 3).rebalanced().places(), "A:shelf*4+soon*6");
    EXPECT_EQ(Case{stock}.batch("soon", 10, 3).rebalanced().places(), "A:soon");
}

TEST(Rebalance, MovesAPartToMakeWayIfItsLineIsNoLater) {
    Case stock = Case{}.splitting().batch("shelf", 4).batch("ship", 8, 9).line("A", 10);
    stock.batch("later", 4, 12).line("B", 4).batch("twin", 4, 9);
    EXPECT_EQ(stock.rebalanced().places(), "A:ship*6+twin*4 B:shelf");
}

TEST(Rebalance, ChangesNothingWithoutAGain) {
    Case stock = Case{}.batch("first", 10).line("A", 6).batch("fresher", 10, onShelf, 20);
    EXPECT_FALSE(hasChanged(stock.line("B", 30).reloaded().rebalanced().product.stock()));
    EXPECT_FALSE(hasChanged(Case{}.reloaded().rebalanced().product.stock()));
}

TEST(Rebalance, GathersRoomFromManyBatchesOfALargeProduct) {
    Case stock;
    for (int batch = 0; batch < 10; ++batch)
        stock.batch("B" + std::to_string(batch), 103);
    for (int line = 0; line < 100; ++line)
        stock.line("L" + std::to_string(line), line % 2 == 0 ? 9 : 11);
    stock.line("large", 20);
    ASSERT_EQ(stock.product.totals().backordered, Quantity{20});
    EXPECT_EQ(stock.rebalanced().product.totals().backordered, Quantity{0});
}

TEST(Rebalance, CopesWithTheLargestQuantities) {
    Case stock = Case{}.batch("ten", 1'000'000'000).batch("six", 600'000'000);
    stock.line("A", 600'000'000).line("B", 1'000'000'000);
    EXPECT_EQ(stock.rebalanced().places(), "A:six B:ten");
}

} // namespace
} // namespace allot::test
