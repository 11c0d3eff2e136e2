#include "tests/support/shelf_fixture.h"

namespace allot::test {
namespace {

const Measures boxes{{}, {{"pallet", Quantity{240}}, {"box", Quantity{24}}}};

std::optional<Purchase> toBuy(const StockPosition &position, const BuyingTerms &terms = {},
                              const Measures &measures = {}) {
    return purchaseFor(position, terms, measures, fixedToday);
}

StockPosition backordered(int units, int free = 0, std::optional<Date> neededBy = {}) {
    return {Quantity{free}, Quantity{units}, Quantity{units}, neededBy};
}

TEST(Packs, AQuantityIsSaidInTheLargestPacksFirst) {
    EXPECT_EQ(boxes.inPacks(Quantity{53}), "2 box + 5");
    EXPECT_EQ(boxes.inPacks(Quantity{264}), "1 pallet + 1 box");
    EXPECT_EQ(boxes.sizeOf("BOX"), Quantity{24});
    EXPECT_EQ(boxes.sizeOf("crate"), std::nullopt);
}

TEST(Packs, PartOfAPackMustBeWholeUnits) {
    EXPECT_EQ(unitsIn({125, 1}, Quantity{100}), Quantity{1250});
    EXPECT_EQ(unitsIn({1, 1}, Quantity{24}), std::nullopt);
    EXPECT_EQ(unitsIn({std::numeric_limits<std::int64_t>::max(), 0}, Quantity{24}), std::nullopt);
}

TEST(Buying, ABackorderIsBoughtInWholePacksALeadTimeAhead) {
    EXPECT_EQ(toBuy(backordered(25, 0, march(20)), {.leadDays = 7}, boxes),
              (Purchase{Quantity{48}, march(13), {}}));
    EXPECT_EQ(toBuy(backordered(25, 0, march(3)), {.leadDays = 7}).value().orderBy, fixedToday);
}

TEST(Buying, WhatIsFreeOnTheShelfIsFreedAndNotBought) {
    EXPECT_EQ(toBuy(backordered(45, 50)), (Purchase{{}, fixedToday, Quantity{45}}));
    EXPECT_EQ(toBuy(backordered(45, 30)), (Purchase{Quantity{15}, fixedToday, Quantity{30}}));
}

TEST(Buying, BelowTheReorderPointItBuysUpToTheLevel) {
    const BuyingTerms terms{.reorderPoint = Quantity{20}, .reorderTo = Quantity{100}};
    EXPECT_EQ(toBuy({.free = Quantity{20}}, terms), std::nullopt);
    EXPECT_EQ(toBuy({.free = Quantity{19}}, terms).value().quantity, Quantity{81});
    EXPECT_EQ(toBuy(backordered(5), terms).value().quantity, Quantity{105});
    EXPECT_EQ(toBuy({.free = Quantity{19}}, {.reorderPoint = Quantity{20}}).value().quantity,
              Quantity{1});
}

class Reordering : public ShelfTest {
protected:
    void SetUp() override {
        shelve("bay", 30);
        done(ChangeProducts{.skus = {chair}, .trade = {.reorderPoint = Quantity{20}}});
    }
};

TEST_F(Reordering, FallingBelowThePointIsToldOnce) {
    enter("SO-1", 10);
    EXPECT_TRUE(notifications.low.empty());
    enter("SO-2", 1);
    enter("SO-3", 1);
    EXPECT_EQ(notifications.low,
              (std::vector<BelowReorderPoint>{{chair, Quantity{19}, Quantity{20}}}));
}

TEST_F(Reordering, WhatIsOrderedIsAShipmentThatBackordersTake) {
    enter("SO-1", 40);
    const OrderStock ordered{BatchRef{"PO-1"}, march(9), "Oak & Co", {{chair, Quantity{48}}}};
    done(ordered);
    EXPECT_EQ(batch("PO-1").eta, march(9));
    EXPECT_EQ(where("SO-1"), "PO-1");
}

TEST_F(Reordering, TheLevelCannotBeBelowThePoint) {
    EXPECT_EQ(refusalOf(ChangeProducts{.skus = {chair}, .trade = {.reorderTo = Quantity{19}}}),
              StockRefusal::Cause::LevelBelowPoint);
}

} // namespace
} // namespace allot::test
