#include "tests/support/bus_fixture.h"

namespace allot::test {

using testing::ElementsAre;

class UseCase : public BusTest {
    void SetUp() override {
        done(AddBatch{chair, inWarehouse("bay", 6)});
        done(AddBatch{table, inTransit("ship", 4, march(4))});
    }

protected:
    [[nodiscard]] EnterOrder chairsAndATable() const {
        return {order, {{chair, Quantity{2}}, {table, Quantity{1}}}};
    }
};

using Orders = UseCase;

TEST_F(Orders, ForAnUnknownSkuAreRefusedWhole) {
    const auto result =
        bus.send(EnterOrder{order, {{chair, Quantity{1}}, {Sku{"SOFA"}, Quantity{1}}}});
    EXPECT_EQ(failure<UnknownSku>(result).sku, Sku{"SOFA"});
    EXPECT_EQ(where("SO-1"), "none");
}

TEST_F(Orders, AddUpASkuThatIsTypedTwice) {
    done(EnterOrder{order, {{chair, Quantity{4}}, {Sku{"chair "}, Quantity{4}}}});
    EXPECT_EQ(line("SO-1").quantity(), Quantity{8});
    EXPECT_EQ(where("SO-1"), "backorder");
    failure<QuantityOutOfRange>(
        bus.send(EnterOrder{OrderId{"X"}, {{chair, Quantity{4}}, {chair, Quantity{-1}}}}));
}

TEST_F(Orders, KeepTheirFirstSpellingAndOneSetOfTerms) {
    done(Allocate{order, chair, Quantity{1}, {.customer = "Birch & Co"}});
    done(Allocate{OrderId{"so-1"}, table, Quantity{1}, {.priority = Priority::Urgent}});
    EXPECT_EQ(line("SO-1", "TABLE").order.id.text(), "SO-1");
    EXPECT_EQ(line("SO-1").order.terms, (OrderTerms{"Birch & Co", {}, Priority::Urgent}));

    done(ChangeOrder{order, {.neededBy = march(9)}});
    EXPECT_EQ(line("SO-1", "TABLE").order.terms,
              (OrderTerms{"Birch & Co", march(9), Priority::Urgent}));
}

TEST_F(Orders, LeaveOnlyWhenWhollyReadyUnlessPartIsAskedFor) {
    done(chairsAndATable());
    const auto refusal = failure<OrderRefusal>(bus.send(DispatchOrder{order}));
    EXPECT_EQ(refusal.cause, OrderRefusal::Cause::NotReady);
    ASSERT_EQ(refusal.obstacles.size(), 1U);
    EXPECT_EQ(refusal.obstacles[0].sku, table);
    EXPECT_EQ(where("SO-1"), "bay");

    done(DispatchOrder{order, true});
    EXPECT_EQ(where("SO-1"), "left bay");
    EXPECT_EQ(failure<OrderRefusal>(bus.send(DispatchOrder{order, true})).cause,
              OrderRefusal::Cause::NothingReady);
}

TEST_F(Orders, ThatHavePartlyLeftGiveUpOnlyTheRestWhenCancelled) {
    done(chairsAndATable());
    done(DispatchOrder{order, true});
    done(CancelOrder{order});
    EXPECT_EQ(where("SO-1"), "left bay");
    EXPECT_EQ(where("SO-1", "TABLE"), "cancelled");
    EXPECT_EQ(batch("ship", "TABLE").available(), Quantity{4});
}

TEST_F(Orders, ArePickedAsFarAsTheyAreReadyAndCanBePutBack) {
    done(chairsAndATable());
    done(StartPicking{{order}});
    EXPECT_EQ(where("SO-1"), "picking bay");
    EXPECT_EQ(where("SO-1", "TABLE"), "ship");
    done(PutBack{order});
    EXPECT_EQ(where("SO-1"), "bay");
}

using Dialogs = UseCase;

TEST_F(Dialogs, DoNotOverwriteWhatChangedMeanwhile) {
    done(allocation("SO-1", "CHAIR", 2));
    ASSERT_TRUE(otherDesk.send(AmendLine{order, chair, Quantity{3}}));
    ASSERT_TRUE(otherDesk.send(ChangeBatch{bay, chair, Quantity{9}}));

    EXPECT_EQ(
        failure<LineRefusal>(bus.send(AmendLine{order, chair, Quantity{1}, Quantity{2}})).quantity,
        Quantity{3});
    const ChangeBatch change{bay, chair, Quantity{5}, {}, ChangeBatch::Seen{Quantity{6}}};
    EXPECT_EQ(failure<BatchRefusal>(bus.send(change)).cause, BatchRefusal::Cause::ChangedMeanwhile);
    failure<BatchRefusal>(bus.send(CountBatch{bay, chair, Quantity{5}, "lost", Quantity{6}}));
}

using Shipments = UseCase;

TEST_F(Shipments, AreReceivedOrMovedByTheDayOnWhichTheyAreDue) {
    using Cause = ShipmentRefusal::Cause;
    done(AddBatch{chair, inTransit("ship", 9, march(8))});
    EXPECT_THAT(failure<ShipmentRefusal>(bus.send(ReceiveShipment{ship})).days,
                ElementsAre(march(4), march(8)));
    EXPECT_EQ(failure<ShipmentRefusal>(bus.send(ReceiveShipment{ship, march(5)})).cause,
              Cause::NotDueThen);

    done(ReceiveShipment{ship, march(4)});
    done(MoveShipment{ship, {}, march(12)});
    EXPECT_TRUE(batch("ship", "TABLE").inWarehouse());
    EXPECT_EQ(batch("ship").eta, march(12));

    done(ReceiveShipment{ship});
    EXPECT_EQ(failure<ShipmentRefusal>(bus.send(ReceiveShipment{ship})).cause,
              Cause::NothingInTransit);
}

using Products = UseCase;

TEST_F(Products, FillTheirBackordersOnceTheyMaySplit) {
    done(AddBatch{chair, inWarehouse("loft", 6)});
    done(allocation("SO-1", "CHAIR", 8));
    done(ChangeProducts{.skus = {chair, table}, .splitsLines = true});
    EXPECT_EQ(where("SO-1"), "bay:6 loft:2");
    EXPECT_TRUE(product("TABLE").settings().splitsLines);
}

TEST_F(Products, CannotShareABarcode) {
    const std::vector barcodes{Barcode{"9520000004569"}};
    done(ChangeProducts{.skus = {chair}, .barcodes = barcodes});
    EXPECT_EQ(failure<BarcodeTaken>(bus.send(ChangeProducts{.skus = {table}, .barcodes = barcodes}))
                  .owner,
              chair);
}

using Undoing = UseCase;

TEST_F(Undoing, TakesChangesBackInTurnAsNewEntries) {
    done(allocation("SO-1", "CHAIR", 5));
    done(ChangeBatch{bay, chair, Quantity{1}});
    done(Undo{});
    EXPECT_EQ(where("SO-1"), "bay");
    done(Undo{});
    EXPECT_EQ(where("SO-1"), "none");
    done(Undo{});
    done(Undo{});
    EXPECT_TRUE(store.data().products.empty());
    EXPECT_EQ(entries(), 8U);
    EXPECT_EQ(failure<UndoRefusal>(bus.send(Undo{})).cause, UndoRefusal::Cause::NothingToUndo);
}

TEST_F(Undoing, IsRefusedWhileSomebodyElsesChangeLiesOnTop) {
    done(allocation("SO-1", "CHAIR", 5));
    ASSERT_TRUE(otherDesk.send(allocation("SO-2", "CHAIR", 1)));
    EXPECT_EQ(failure<UndoRefusal>(bus.send(Undo{})).later->user, "bob");

    ASSERT_TRUE(otherDesk.send(Undo{}));
    done(Undo{});
    EXPECT_EQ(where("SO-1"), "none");
}

TEST_F(Undoing, NeverLeavesAnOrderWithTwoSetsOfTerms) {
    done(allocation("SO-1", "CHAIR", 5));
    done(ChangeOrder{order, {.priority = Priority::Urgent}});
    ASSERT_TRUE(otherDesk.send(allocation("SO-1", "TABLE", 1)));
    EXPECT_EQ(failure<UndoRefusal>(bus.send(Undo{})).sku, table);
}

TEST_F(Undoing, OfWorkWithGoodsNeedsAConfirmation) {
    done(allocation("SO-1", "CHAIR", 6));
    done(DispatchOrder{order});
    EXPECT_EQ(failure<UndoRefusal>(bus.send(Undo{})).cause, UndoRefusal::Cause::Physical);
    EXPECT_EQ(failure<UndoRefusal>(bus.send(Undo{true, EntryId{1}})).cause,
              UndoRefusal::Cause::NotTheLast);
    done(Undo{true});
    EXPECT_EQ(where("SO-1"), "bay");
    EXPECT_EQ(batch("bay").dispatched, Quantity{0});
}

} // namespace allot::test
