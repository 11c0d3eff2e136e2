#include "cases.h"
#include "domain/planning/explanation.h"

#include <gmock/gmock.h>

namespace allot::test {
namespace {

using Reason = Explanation::Reason;
using Cause = Explanation::PassedOver::Cause;
using Kind = Explanation::Remedy::Kind;
using testing::_;
using testing::ElementsAre;
using testing::FieldsAre;
using testing::IsEmpty;

Explanation why(const Case &stock, const std::string &order) {
    return explain(stock.product, OrderId{order}).value();
}

auto passedOver(Cause cause, const std::string &batch, std::int64_t free) {
    return FieldsAre(cause, BatchRef{batch}, Quantity{free}, _, _);
}

auto remedy(Kind kind, std::int64_t units = 0) {
    return FieldsAre(kind, _, Quantity{units});
}

TEST(Explain, RefusesALineThatDoesNotExist) {
    EXPECT_FALSE(explain(Case{}.product, OrderId{"A"}));
}

TEST(Explain, SaysWhyNotEachBetterBatch) {
    Case stock = Case{}.batch("small", 12).batch("damp", 50).batch("old", 50, onShelf, -1);
    ASSERT_TRUE(stock.product.hold(BatchRef{"damp"}, "damp"));
    stock.batch("slow", 50, 5, 4).batch("ship", 50, 9).batch("later", 5, 12).line("A", 20);

    const Explanation facts = why(stock, "A");
    EXPECT_EQ(facts.reason, Reason::OnlyRoom);
    EXPECT_EQ(facts.promise.date, addDays(planningDay, 9));
    EXPECT_THAT(facts.passedOver, ElementsAre(passedOver(Cause::Expired, "old", 50),
                                              passedOver(Cause::NoRoom, "small", 12),
                                              passedOver(Cause::Held, "damp", 50),
                                              passedOver(Cause::ExpiresOnTheWay, "slow", 50)));
    EXPECT_THAT(facts.remedies, IsEmpty());
}

TEST(Explain, NamesWhatSetsTheBatchAheadOfTheNextWithRoom) {
    const auto reasonAgainst = [](Case::Day eta, Case::Day otherEta, Case::Day expiry) {
        const Explanation facts = why(
            Case{}.batch("chosen", 9, eta, expiry).batch("other", 9, otherEta).line("A", 5), "A");
        EXPECT_EQ(facts.runnerUp, BatchRef{"other"});
        return facts.reason;
    };
    EXPECT_EQ(reasonAgainst(onShelf, 3, {}), Reason::InWarehouse);
    EXPECT_EQ(reasonAgainst(2, 3, {}), Reason::EarlierEta);
    EXPECT_EQ(reasonAgainst(3, 3, 40), Reason::EarlierExpiry);
    EXPECT_EQ(reasonAgainst(3, 3, {}), Reason::EnteredFirst);
}

TEST(Explain, SaysThatALineStaysPutWhenABetterBatchTurnsUp) {
    const Explanation facts = why(Case{}.batch("ship", 9, 3).line("A", 5).batch("shelf", 9), "A");
    EXPECT_EQ(facts.reason, Reason::StaysPut);
    EXPECT_THAT(facts.passedOver, ElementsAre(passedOver(Cause::HasRoomNow, "shelf", 9)));
}

TEST(Explain, KnowsALinePlacedByHandOrSplitOrOnAnExpiredBatch) {
    Case byHand = Case{}.batch("shelf", 9).batch("ship", 9, 3).line("A", 5);
    ASSERT_TRUE(byHand.product.placeByHand(OrderId{"A"}, BatchRef{"ship"}));
    EXPECT_EQ(why(byHand, "A").reason, Reason::ByHand);

    const Explanation split =
        why(Case{}.splitting().batch("shelf", 4).batch("ship", 4, 3).line("A", 6), "A");
    EXPECT_EQ(split.reason, Reason::Split);
    EXPECT_EQ(split.shares.size(), 2U);
    EXPECT_THAT(split.passedOver, IsEmpty());

    const Explanation old = why(Case{}.batch("milk", 9, onShelf, 1).line("A", 5).reloaded(2), "A");
    EXPECT_EQ(old.shares.at(0).expiry, addDays(planningDay, 1));
}

TEST(Explain, GivesOnlyTheFateOfAFinishedLine) {
    Case stock = Case{}.batch("shelf", 5).line("A", 5);
    ASSERT_TRUE(stock.product.dispatch(OrderId{"A"}));
    const Explanation facts = why(stock, "A");
    EXPECT_THAT(facts.shares, ElementsAre(FieldsAre(Quantity{5}, PartState::Dispatched,
                                                    BatchRef{"shelf"}, _, _)));
    EXPECT_FALSE(facts.reason);
    EXPECT_THAT(facts.remedies, IsEmpty());
}

TEST(Explain, ListsWhatWouldFillABackorder) {
    Case stock = Case{}.batch("ten", 10).batch("six", 6).batch("ship", 3, 4).batch("damp", 10);
    ASSERT_TRUE(stock.product.hold(BatchRef{"damp"}, "damp"));
    EXPECT_THAT(why(stock.line("A", 6).line("B", 10), "B").remedies,
                ElementsAre(remedy(Kind::Rebalance), remedy(Kind::AllowSplitting),
                            remedy(Kind::Release), remedy(Kind::TopUp, 7),
                            remedy(Kind::NewBatch, 10)));
}

TEST(Explain, AllowsForTheBackordersThatWouldTakeNewStockFirst) {
    const Explanation facts = why(Case{}.line("small", 3).line("huge", 90).line("A", 10), "A");
    EXPECT_EQ(facts.backordersAhead, 2);
    EXPECT_THAT(facts.remedies, ElementsAre(remedy(Kind::NewBatch, 13)));
}

/// Whether the line is placed once the remedy's stock, less `less` units, has come.
bool fills(Product product, const OrderId &order, const Explanation::Remedy &remedy, int less) {
    const Quantity units = remedy.quantity - Quantity{less};
    if (units.isZero())
        return false;
    const Quantity total =
        remedy.batch ? product.stock().find(*remedy.batch)->quantity : Quantity{};
    EXPECT_TRUE(remedy.batch ? product.changeBatch(*remedy.batch, total + units, {})
                             : product.addBatch({BatchRef{"new"}, units}));
    return !product.stock().find(order)->has(PartState::Backordered);
}

TEST(Explain, AsksForStockThatIsEnoughAndNotAUnitMore) {
    int tried = 0;
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
        const Product product = eventfulCase(seed, 3, 9).product;
        for (const OrderLine &line : product.stock().lines().items()) {
            const Explanation facts = explain(product, line.order.id).value();
            for (const Explanation::Remedy &remedy : facts.remedies) {
                if (remedy.kind != Kind::NewBatch && remedy.kind != Kind::TopUp)
                    continue;
                SCOPED_TRACE("seed " + std::to_string(seed) + ", " + line.order.id.text());
                EXPECT_TRUE(fills(product, line.order.id, remedy, 0));
                EXPECT_FALSE(fills(product, line.order.id, remedy, 1));
                ++tried;
            }
        }
    }
    EXPECT_GT(tried, 200);
}

} // namespace
} // namespace allot::test
