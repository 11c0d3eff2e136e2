#include "domain/changes.h"
#include "tests/support/product_fixture.h"

namespace allot::test {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::SizeIs;

class Changes : public ProductTest {
    void SetUp() override {
        given({inWarehouse("bay", 10), inTransit("ship", 10, march(4))});
        givenLines({8, 2});
        reload();
    }

protected:
    [[nodiscard]] std::vector<Move> moves() const { return movesOf(product.stock()); }
};

TEST_F(Changes, AreNetOfLinesThatCameOffAndWentBack) {
    ASSERT_TRUE(resize("bay", 5));
    EXPECT_THAT(moves(), ElementsAre(Move{Move::Kind::Moved, sku, a, Quantity{8}, bay, ship}));
    EXPECT_THAT(product.stock().lines().changes(), SizeIs(1));
}

TEST_F(Changes, AreNoneAfterAReallocationThatFindsNothingBetter) {
    ASSERT_TRUE(product.reallocate(a));
    EXPECT_FALSE(hasChanged(product.stock()));
}

TEST_F(Changes, ShowAnAmendedLineWithItsNewQuantityOnlyIfItMoves) {
    ASSERT_TRUE(product.amend(a, Quantity{7}));
    EXPECT_THAT(moves(), IsEmpty());
    ASSERT_TRUE(product.amend(a, Quantity{9}));
    EXPECT_THAT(moves(), ElementsAre(Move{Move::Kind::Moved, sku, a, Quantity{9}, bay, ship}));
}

TEST_F(Changes, TellCancelledDispatchedAndNewLinesApart) {
    ASSERT_TRUE(product.cancel(a));
    ASSERT_TRUE(product.dispatch(b));
    givenLines({99});
    EXPECT_THAT(moves(), ElementsAre(Move{Move::Kind::Cancelled, sku, a, Quantity{8}, bay},
                                     Move{Move::Kind::Dispatched, sku, b, Quantity{2}, bay},
                                     Move{Move::Kind::Entered, sku, OrderId{"C"}, Quantity{99}}));
    EXPECT_THAT(movesOf(product.stock(), NewLines::LeftOut), SizeIs(2));
}

TEST_F(Changes, NameWhoIsHitByASlippingShipmentThoughNothingMoves) {
    givenLines({5});
    reload();
    ASSERT_TRUE(product.changeBatch(ship, std::nullopt, march(20)));
    EXPECT_THAT(moves(), IsEmpty());
    EXPECT_THAT(promiseChangesOf(product.stock()),
                ElementsAre(PromiseChange{sku,
                                          OrderId{"C"},
                                          {},
                                          Quantity{5},
                                          Promise{Promise::Kind::OnDate, march(4)},
                                          Promise{Promise::Kind::OnDate, march(20)}}));
}

TEST_F(Changes, CountOnlyAWorsePromiseAsADelay) {
    const Promise now{Promise::Kind::Now};
    const Promise later{Promise::Kind::OnDate, march(4)};
    const auto isDelay = [&](std::optional<Promise> before, Promise after) {
        return PromiseChange{sku, a, {}, Quantity{1}, before, after}.isDelay();
    };
    EXPECT_TRUE(isDelay(now, later));
    EXPECT_TRUE(isDelay(later, Promise{}));
    EXPECT_FALSE(isDelay(later, now));
    EXPECT_FALSE(isDelay(std::nullopt, Promise{}));
}

TEST_F(Changes, RememberHowACancelledLineStood) {
    ASSERT_TRUE(product.cancel(a));
    const std::vector<LineBefore> lines = linesBeforeOf(product.stock());
    ASSERT_THAT(lines, SizeIs(1));
    EXPECT_EQ(lines[0].order, a);
    EXPECT_EQ(lines[0].promise, Promise{Promise::Kind::Now});
    EXPECT_FALSE(lines[0].wasBeingPicked);
}

TEST_F(Changes, CanBeReverted) {
    ASSERT_TRUE(resize("bay", 0));
    given({inWarehouse("loft", 3)});
    givenLines({3});
    const ProductState replaced = replacedStateOf(product.stock());
    reload();

    product.revertTo(replaced);

    EXPECT_THAT((std::array{where("A"), where("B"), where("C")}),
                ElementsAre("bay", "bay", "none"));
    EXPECT_THAT((std::array{free("bay"), free("ship"), free("loft")}), ElementsAre(0, 10, -1));
}

TEST_F(Changes, DecideFromTheLinesAndNotFromAStoredTotal) {
    Batch stale = batch("bay");
    stale.allocated = Quantity{0};
    product = Product{{product.stock().header(), {stale}, {line(a), line(b)}}, fixedToday};
    givenLines({1});
    EXPECT_EQ(where("C"), "backorder");
}

} // namespace allot::test
