#include "tests/support/bus_fixture.h"

namespace allot::test {
namespace {

class ComingBack : public BusTest {
protected:
    void SetUp() override {
        done(AddBatch{chair, {bay, Quantity{10}, {}, goodUntil, "L1", "A-1"}});
        done(Allocate{order, chair, Quantity{6}});
        done(DispatchOrder{order});
    }

    [[nodiscard]] ReturnGoods back(int units) const {
        return {order, chair, Quantity{units}, "Scratched"};
    }
    ReturnRefusal refusalOf(const Command &command) {
        return failure<ReturnRefusal>(bus.send(command));
    }
    [[nodiscard]] StockMovement lastMovement() const {
        return store.data().history.back().movements.at(0).second;
    }

    const Date goodUntil = addDays(fixedToday, 90);
    const ReverseDispatch reversal{DispatchNumber{1}, "Wrong order"};
};

TEST_F(ComingBack, GoodsAreHeldWithTheirLot) {
    done(back(2));

    const Batch returned = batch("RET-1");
    EXPECT_EQ(returned.asAdvice(),
              (Advice{BatchRef{"RET-1"}, Quantity{2}, {}, goodUntil, "L1", "A-1"}));
    EXPECT_EQ(returned.hold, "Scratched");
    EXPECT_EQ(lastMovement().reason, MovementReason::Return);
    EXPECT_TRUE(line("SO-1").isFinished());
}

TEST_F(ComingBack, RestockedGoodsFillBackorders) {
    done(Allocate{OrderId{"SO-2"}, chair, Quantity{5}});
    ReturnGoods good = back(5);
    good.restocks = true;
    done(good);
    EXPECT_EQ(where("SO-2"), "RET-1");
}

TEST_F(ComingBack, AReplacementGoesOnTheSameOrder) {
    ReturnGoods broken = back(2);
    broken.replaces = true;
    done(broken);
    EXPECT_EQ(done(DispatchOrder{order}).dispatches.at(0).quantity(), Quantity{2});

    done(AmendLine{order, chair, Quantity{9}});
    EXPECT_EQ(line("SO-1").openQuantity(), Quantity{1});
}

TEST_F(ComingBack, NeverMoreThanLeft) {
    done(back(4));
    EXPECT_EQ(refusalOf(back(3)).quantity, Quantity{2});
    done(back(2));
    EXPECT_EQ(batch("RET-1/2").quantity, Quantity{2});
}

TEST_F(ComingBack, AnUndoneReturnIsWithTheCustomerAgain) {
    done(back(6));
    done(Undo{true});
    EXPECT_EQ(lastMovement().to.kind, StockPlace::Kind::Customer);
    EXPECT_TRUE(bus.send(back(6)));
}

TEST_F(ComingBack, TheLotIsAskedForIfSeveralLeft) {
    done(AddBatch{chair, {ship, Quantity{9}, {}, {}, "L2"}});
    done(AmendLine{order, chair, Quantity{15}});
    done(DispatchOrder{order});

    EXPECT_THAT(refusalOf(back(2)).batches, testing::ElementsAre(ship, bay));
    ReturnGoods named = back(2);
    named.batch = ship;
    done(named);
    EXPECT_EQ(batch("RET-2").lot, "L2");
}

TEST_F(ComingBack, AWrongDispatchIsReversedWhoeverHasWorkedOnItsProducts) {
    ASSERT_TRUE(otherDesk.send(Allocate{OrderId{"SO-2"}, chair, Quantity{4}}));
    ASSERT_TRUE(otherDesk.send(DispatchOrder{OrderId{"SO-2"}}));
    ASSERT_TRUE(otherDesk.send(RenameOrder{order, OrderId{"SO-7"}}));
    ASSERT_TRUE(otherDesk.send(
        Allocate{OrderId{"SO-3"}, chair, Quantity{6}, {.priority = Priority::Urgent}}));

    done(reversal);

    EXPECT_EQ(where("SO-7"), "bay");
    EXPECT_EQ(batch("bay").remaining(), Quantity{6});
    EXPECT_EQ(lastMovement().change(), Quantity{6});
    EXPECT_EQ(refusalOf(reversal).cause, ReturnRefusal::Cause::Void);
}

TEST_F(ComingBack, AReversalAfterACountAsksForAnother) {
    done(CountBatch{bay, chair, Quantity{10}, "found"});
    done(reversal);
    EXPECT_TRUE(batch("bay").needsRecount);
}

TEST_F(ComingBack, ReversedGoodsOfAHeldBatchAreOwedFromElsewhere) {
    done(HoldBatch{bay, chair, "recall"});
    done(reversal);
    EXPECT_EQ(where("SO-1"), "backorder");
}

TEST_F(ComingBack, ADispatchIsEitherReturnedOrReversed) {
    done(back(1));
    EXPECT_EQ(refusalOf(reversal).cause, ReturnRefusal::Cause::HasReturns);
    done(Undo{true});
    done(reversal);
    EXPECT_EQ(refusalOf(back(1)).cause, ReturnRefusal::Cause::TooMany);
}

TEST_F(ComingBack, BothNeedAReason) {
    EXPECT_EQ(refusalOf(ReturnGoods{order, chair, Quantity{1}, " "}).cause,
              ReturnRefusal::Cause::ReasonMissing);
    EXPECT_EQ(refusalOf(ReverseDispatch{DispatchNumber{1}, ""}).cause,
              ReturnRefusal::Cause::ReasonMissing);
}

} // namespace
} // namespace allot::test
