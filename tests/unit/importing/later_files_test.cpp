#include "file_fixture.h"

namespace allot::test {
namespace {

using importing::ImportKind;
using testing::ElementsAre;
using testing::IsEmpty;

class LaterShipments : public FileTest {
protected:
    ImportReport advise(const std::string &rows, const ImportOptions &options = {"file.csv"}) {
        return send(ImportKind::Shipments, "ref|sku|qty|eta|lot\n" + rows, options);
    }
    ImportReport report(const std::string &rows) {
        return send(ImportKind::Shipments, "ref|sku|qty|received qty|eta|status\n" + rows);
    }
};

TEST_F(LaterShipments, LeaveTheLotOfWhatHasLeft) {
    advise("PO1|CHAIR|30||L1");
    done(allocation("Ann", "CHAIR", 10));
    done(DispatchOrder{OrderId{"Ann"}});
    advise("PO1|CHAIR|70||L2");
    EXPECT_THAT(supply(), ElementsAre("PO1 20 L1", "PO1/2 70 L2"));
    EXPECT_EQ(where("Ann"), "left PO1");
}

TEST_F(LaterShipments, MakeAnotherBatchOfAnotherLot) {
    advise("PO1|CHAIR|30|2030-03-08|L1\nPO2|CHAIR|30|2030-03-08|L1");
    receive(BatchRef{"PO2"}, 30);
    advise("PO1|CHAIR|70|2030-03-20|L2\nPO2|CHAIR|70|2030-03-20|L2");
    EXPECT_THAT(supply(),
                ElementsAre("PO1 30 L1 @8", "PO2 30 L1", "PO1/2 70 L2 @20", "PO2/2 70 L2 @20"));
    EXPECT_THAT(openNews(), ElementsAre(Unapplied::LeftOut));
}

TEST_F(LaterShipments, KnowTheRestThatAClerkBooked) {
    advise("S|CHAIR|50|2030-03-04");
    receive(BatchRef{"S"}, 30, march(9));
    EXPECT_EQ(advise("S|CHAIR|50|2030-03-04").changed, 0);
    advise("S|CHAIR|30|2030-03-04\nS|CHAIR|20|2030-03-09");
    EXPECT_THAT(supply(), ElementsAre("S 30", "S/2 20 @9"));
    advise("S|CHAIR|30|2030-03-04\nS|CHAIR|20|2030-03-12");
    EXPECT_THAT(supply(), ElementsAre("S 30", "S/2 20 @12"));
    advise("S|CHAIR|20|2030-03-14");
    EXPECT_THAT(supply(), ElementsAre("S 30", "S/2 20 @14"));
    EXPECT_THAT(openNews(), IsEmpty());
}

TEST_F(LaterShipments, ThatKeepToTheTotalMoveTheRest) {
    advise("S|CHAIR|50|2030-03-04");
    receive(BatchRef{"S"}, 30, march(9));
    advise("S|CHAIR|50|2030-03-09");
    EXPECT_THAT(supply(), ElementsAre("S 30", "S/2 20 @9"));
    advise("S|CHAIR|60|2030-03-12", {.cancelLeftOut = true});
    EXPECT_THAT(supply(), ElementsAre("S 30", "S/2 30 @12"));
}

TEST_F(LaterShipments, SlipTogether) {
    advise("S|CHAIR|30|2030-03-08\nS|CHAIR|70|2030-03-15");
    done(allocation("A", "CHAIR", 30));
    done(allocation("B", "CHAIR", 70));
    advise("S|CHAIR|30|2030-03-15\nS|CHAIR|70|2030-03-22");
    EXPECT_THAT(supply(), ElementsAre("S 30 @15", "S/2 70 @22"));
    EXPECT_EQ(where("B"), "S/2");
}

TEST_F(LaterShipments, TellASuppliersOwnNameFromOneThatWasMadeUp) {
    advise("PO7|CHAIR|10|2030-03-08|L1\nPO7|CHAIR|20|2030-03-08|L2");
    for (int time = 0; time < 2; ++time)
        advise("PO7/2|CHAIR|5|2030-03-08|L3");
    advise("PO7|CHAIR|10|2030-03-08|L1\nPO7|CHAIR|25|2030-03-08|L2");
    EXPECT_THAT(supply(), ElementsAre("PO7 10 L1 @8", "PO7/2 25 L2 @8", "PO7/2/2 5 L3 @8"));
}

TEST_F(LaterShipments, BringOnlyWhatIsOpenAndReceiveNothing) {
    report("S|CHAIR|100|60|2030-03-08");
    EXPECT_THAT(supply(), ElementsAre("S 40 @8"));
    report("S|CHAIR|100|90|2030-03-08");
    EXPECT_THAT(supply(), ElementsAre("S 40 @8"));
    EXPECT_THAT(openNews(), ElementsAre(Unapplied::NotReceived));
    receive(BatchRef{"S"}, 30, march(9));
    report("S|CHAIR|120|90|2030-03-12");
    EXPECT_THAT(supply(), ElementsAre("S 30", "S/2 30 @12"));
    EXPECT_THAT(openNews(), IsEmpty());
}

TEST_F(LaterShipments, CancelAndBringBack) {
    report("S|CHAIR|10|0|2030-03-08|Open");
    report("S|CHAIR|10|0|2030-03-08|Cancelled");
    EXPECT_THAT(supply(), IsEmpty());
    report("S|CHAIR|10|0|2030-03-08|Open");
    EXPECT_THAT(supply(), ElementsAre("S 10 @8"));
}

TEST_F(LaterShipments, KeepNewsOfWhatWasReceivedUntilItIsSettled) {
    advise("S|CHAIR|30|2030-03-04");
    receive(BatchRef{"S"}, 30);
    const std::string id = advise("S|CHAIR|70|2030-03-20").news.at(0).id();
    EXPECT_EQ(advise("S|CHAIR|70|2030-03-20").news.size(), 1U);
    EXPECT_THAT(openNews(), ElementsAre(Unapplied::HasArrived));
    settleNews(store, {&id, 1});
    EXPECT_THAT(advise("S|CHAIR|70|2030-03-20").news, IsEmpty());
    EXPECT_THAT(openNews(), IsEmpty());
}

class LaterOrders : public FileTest {
protected:
    void SetUp() override { done(AddBatch{chair, inWarehouse("bay", 100)}); }

    ImportReport order(const std::string &rows, const std::string &more = "",
                       const ImportOptions &options = {"file.csv"}) {
        return send(ImportKind::Orders, "orderid|sku|qty" + more + '\n' + rows, options);
    }
};

TEST_F(LaterOrders, OweMoreOfALineThatHasLeft) {
    order("A|CHAIR|10");
    done(DispatchOrder{OrderId{"A"}});
    EXPECT_EQ(order("A|CHAIR|10").changed, 0);
    order("A|CHAIR|15");
    EXPECT_EQ(owed("A"), 5);
}

TEST_F(LaterOrders, BringBackWhatAFileCancelledButNotWhatAClerkDid) {
    order("A|CHAIR|2\nA|DESK|1\nB|CHAIR|2");
    order("A|DESK|1", "", {.cancelLeftOut = true});
    done(CancelOrder{OrderId{"B"}});
    order("A|CHAIR|3\nB|CHAIR|3");
    EXPECT_EQ(owed("A"), 3);
    EXPECT_EQ(owed("B"), 0);
    EXPECT_THAT(openNews(), ElementsAre(Unapplied::WasCancelled));
}

TEST_F(LaterOrders, CancelButDispatchNothing) {
    order("A|CHAIR|2|open\nB|CHAIR|3|open", "|status");
    const std::string later = "A|CHAIR|2|cancelled\nB|CHAIR|3|shipped\nC|SOFA|1|shipped";
    EXPECT_EQ(order(later, "|status").changed, 1);
    EXPECT_EQ(owed("A"), 0);
    EXPECT_EQ(owed("B"), 3);
    EXPECT_FALSE(store.data().products.contains(Sku{"SOFA"}));
    EXPECT_THAT(openNews(), ElementsAre(Unapplied::NotDispatched));
    done(DispatchOrder{OrderId{"B"}});
    order(later, "|status");
    EXPECT_THAT(openNews(), IsEmpty());
}

TEST_F(LaterOrders, NeverTakeAnOpenQuantityForTheTotal) {
    const auto unshipped = [&](const std::string &rows) {
        send(ImportKind::Orders, "orderid|sku|open qty\n" + rows);
    };
    order("A|CHAIR|5|5", "|open qty");
    unshipped("B|CHAIR|5");
    dispatchSome("A", 3);
    dispatchSome("B", 3);
    for (const std::string open : {"5", "2"}) {
        order("A|CHAIR|5|" + open, "|open qty");
        unshipped("B|CHAIR|" + open);
        EXPECT_THAT((std::array{owed("A"), owed("B")}), ElementsAre(2, 2));
    }
    order("A|CHAIR|7|4", "|open qty");
    unshipped("B|CHAIR|4");
    EXPECT_THAT((std::array{owed("A"), owed("B")}), ElementsAre(4, 4));
    EXPECT_THAT(openNews(), IsEmpty());
}

TEST_F(LaterOrders, ChangeAnAddressOnlyIfTheShopHas) {
    const auto shipTo = [&] { return store.data().orders.at(OrderId{"A"}).order.details.shipTo; };
    order("A|CHAIR|1|1 High St", "|address");
    done(ChangeOrder{OrderId{"A"}, {.shipTo = "1a High St"}});
    EXPECT_EQ(order("A|CHAIR|1|1 High St", "|address").changed, 0);
    EXPECT_EQ(shipTo(), "1a High St");
    EXPECT_EQ(order("A|CHAIR|1|2 Low Rd", "|address").changed, 1);
    EXPECT_EQ(shipTo(), "2 Low Rd");
    done(Undo{});
    EXPECT_EQ(shipTo(), "1a High St");
    order("A|CHAIR|1|2 Low Rd", "|address");
    EXPECT_EQ(shipTo(), "2 Low Rd");
}

TEST_F(LaterOrders, NeedAPackForAnotherUnitAndCancelNothingForLackOfIt) {
    order("A|CHAIR|2\nA|DESK|1");
    const std::string boxes = "A|CHAIR|2|Box\nA|DESK|1|pcs";
    const ImportReport refused =
        order(boxes, "|unit", {.skipBadRows = true, .cancelLeftOut = true});
    EXPECT_EQ(std::get<UnitRefusal>(refused.refused.at(0).refusal).cause,
              UnitRefusal::Cause::NoPack);
    EXPECT_EQ(owed("A"), 2);
    send(ImportKind::Products, "sku|pack|pack size\nCHAIR|boxes|6");
    order(boxes, "|unit");
    EXPECT_EQ(owed("A"), 12);
}

using StockLists = FileTest;

TEST_F(StockLists, AreCounts) {
    send(ImportKind::Stock, "sku|On hand\nCHAIR|188\nDESK|0");
    done(allocation("A", "CHAIR", 25));
    done(DispatchOrder{OrderId{"A"}});
    EXPECT_FALSE(done(commandOf(ImportKind::Stock, "sku|On hand\nCHAIR|163")).changed);
    const ImportReport report = send(ImportKind::Stock, "sku|On hand\nCHAIR|170");
    EXPECT_THAT(supply(), ElementsAre("STOCK 170"));
    EXPECT_EQ(report.shelved.at(0).before, Quantity{163});
    EXPECT_TRUE(store.data().products.contains(Sku{"DESK"}));
}

TEST_F(StockLists, SayWhatIsLeftEvenIfImportedAsShipments) {
    send(ImportKind::Shipments, "ref|sku|On hand|eta\nOPEN|CHAIR|188|");
    done(allocation("A", "CHAIR", 25));
    done(DispatchOrder{OrderId{"A"}});
    send(ImportKind::Shipments, "ref|sku|On hand|eta\nOPEN|CHAIR|163|");
    EXPECT_THAT(supply(), ElementsAre("OPEN 163"));
}

TEST_F(StockLists, KeepBatchesAndHoldsWhereverTheyHaveMoved) {
    done(AddBatch{chair, {bay, Quantity{10}, {}, {}, "L1", "A-1"}});
    done(AddBatch{chair, {BatchRef{"old"}, Quantity{5}, {}, {}, "L0", "A-1"}});
    done(AddBatch{chair, inTransit("ship", 7, march(4))});
    done(HoldBatch{bay, chair, "damp"});
    send(ImportKind::Stock, "sku|qty|lot|location\nCHAIR|4|L1|A-1\nCHAIR|6|l1|B-2\nCHAIR|3|L2|B-2");
    EXPECT_THAT(supply(), ElementsAre("bay 10 L1", "ship 7 @4", "STOCK 3 L2"));
    EXPECT_EQ(unitsAt(batch("bay").balances(), "B-2"), Quantity{6});
    EXPECT_TRUE(batch("bay").hold);
}

TEST_F(StockLists, TakeNothingAwayForARowThatWasSkipped) {
    send(ImportKind::Stock, "sku|qty|location\nCHAIR|4|A\nCHAIR|6|B");
    send(ImportKind::Stock, "sku|qty|location\nCHAIR|4|A\nCHAIR|six|B", {.skipBadRows = true});
    EXPECT_THAT(supply(), ElementsAre("STOCK 10"));
}

using ProductLists = FileTest;

TEST_F(ProductLists, ChangeOnlyWhatTheySay) {
    const std::string header =
        "sku|name|barcode|unit|pack|pack_size|supplier|lead_days|reorder_point|reorder_to\n";
    const std::string file =
        header + "CHAIR|Oak|501||box|4|Nordholz|14|5|20\nCHAIR||502||pallet|40";
    EXPECT_EQ(send(ImportKind::Products, file).added, 1);
    EXPECT_EQ(send(ImportKind::Products, file).unchanged, 1);
    send(ImportKind::Products, header + "CHAIR|||||||7");
    const ProductSettings settings = product().settings();
    EXPECT_EQ(settings.name, "Oak");
    EXPECT_THAT(settings.barcodes, ElementsAre(Barcode{"501"}));
    EXPECT_THAT(settings.measures.packs, ElementsAre(Pack{"pallet", Quantity{40}, Barcode{"502"}},
                                                     Pack{"box", Quantity{4}}));
    EXPECT_EQ(settings.buying, (BuyingTerms{"Nordholz", 7, Quantity{5}, Quantity{20}}));
}

TEST_F(ProductLists, RefuseATakenBarcodeAndAnotherUnitForStock) {
    send(ImportKind::Stock, "sku|qty|unit\nWAX|5|kg");
    const auto refused = send(ImportKind::Products, "sku|barcode|unit\nA|501|\nB|501|\nWAX||g",
                              {.skipBadRows = true})
                             .refused;
    ASSERT_EQ(refused.size(), 2U);
    EXPECT_EQ(std::get<BarcodeInUse>(refused[0].refusal).owner, Sku{"A"});
    EXPECT_EQ(std::get<UnitRefusal>(refused[1].refusal).cause, UnitRefusal::Cause::InUse);
    EXPECT_FALSE(store.data().products.contains(Sku{"B"}));
}

} // namespace
} // namespace allot::test
