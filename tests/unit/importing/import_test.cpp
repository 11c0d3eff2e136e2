#include "tests/support/bus_fixture.h"

namespace allot::test {

using testing::ElementsAre;
using testing::Field;
using testing::SizeIs;

class Importing : public BusTest {
protected:
    ImportReport imported(const Command &command) { return done(command).import.value(); }

    ImportReport advise(std::initializer_list<Advice> batches) { return imported(chairs(batches)); }

    static ImportShipments chairs(std::initializer_list<Advice> batches) {
        std::vector<ShipmentRow> rows;
        for (const Advice &advice : batches)
            rows.push_back(shipmentRow("CHAIR", advice));
        return shipmentsFile(std::move(rows));
    }

    static auto keptBecause(KeptBecause reason) {
        return ElementsAre(Field(&ImportReport::Kept::because, reason));
    }
};

using ShipmentFiles = Importing;

TEST_F(ShipmentFiles, AddUpRowsThatDifferOnlyInQuantity) {
    const auto report = advise({inTransit("ship", 3, march(4)), inTransit("SHIP", 4, march(4))});
    EXPECT_EQ(report.added, 1);
    EXPECT_EQ(report.newProducts, 1);
    EXPECT_THAT(report.addedUp, SizeIs(1));
    EXPECT_EQ(batch("ship").quantity, Quantity{7});
}

TEST_F(ShipmentFiles, NameFurtherBatchesByEtaExpiryAndLotSkippingNamesInUse) {
    advise({inTransit("ship", 1, march(9)), ofLot(inTransit("ship", 2, march(4)), "B"),
            ofLot(inTransit("ship", 3, march(4)), "A"), inTransit("ship/2", 4, march(20))});
    EXPECT_EQ(batch("ship").quantity, Quantity{3});
    EXPECT_EQ(batch("ship/2").quantity, Quantity{4});
    EXPECT_EQ(batch("ship/3").quantity, Quantity{2});
    EXPECT_EQ(batch("ship/4").quantity, Quantity{1});

    done(ReceiveShipment{ship});
    EXPECT_TRUE(batch("ship/3").inWarehouse());
    EXPECT_FALSE(batch("ship/4").inWarehouse());
}

TEST_F(ShipmentFiles, AreAppliedInFullBeforeBackordersAreTried) {
    done(AddBatch{chair, inWarehouse("tiny", 1)});
    done(allocation("SO-1", "CHAIR", 5));
    advise({inTransit("ship", 9, march(4)), inWarehouse("bay", 9)});
    EXPECT_EQ(where("SO-1"), "bay");
    EXPECT_EQ(version(), 3);
}

TEST_F(ShipmentFiles, ChangeNothingTheSecondTimeEvenAfterAClerksEdit) {
    advise({inTransit("ship", 10, march(4))});
    done(ChangeBatch{ship, chair, Quantity{8}, march(6)});
    EXPECT_FALSE(done(chairs({inTransit("ship", 10, march(4))})).changed);

    EXPECT_EQ(advise({inTransit("ship", 10, march(9))}).changed, 1);
    EXPECT_EQ(batch("ship").asAdvice(), inTransit("ship", 8, march(9)));
}

TEST_F(ShipmentFiles, SayWhenTheyLeaveAClerksEditAlone) {
    advise({inTransit("ship", 10, march(4))});
    EXPECT_THAT(advise({inTransit("ship", 10, march(4))}).kept, SizeIs(0));

    done(ChangeBatch{ship, chair, Quantity{8}});
    EXPECT_THAT(advise({inTransit("ship", 10, march(4))}).kept, keptBecause(KeptBecause::Edited));
    EXPECT_THAT(advise({inTransit("ship", 8, march(4))}).kept, SizeIs(0));

    done(ChangeBatch{ship, chair, {}, march(6)});
    EXPECT_THAT(advise({inTransit("ship", 8, march(4))}).kept, keptBecause(KeptBecause::Edited));
    EXPECT_THAT(advise({inTransit("ship", 8, march(9))}).kept, SizeIs(0));
}

TEST_F(ShipmentFiles, NameNewRowsThatAreOverdue) {
    const auto file = {inTransit("ship", 1, fixedToday),
                       inTransit("late", 1, addDays(fixedToday, -1))};
    EXPECT_THAT(advise(file).overdueRows, SizeIs(1));
    EXPECT_THAT(advise(file).overdueRows, SizeIs(0));
}

TEST_F(ShipmentFiles, FindABatchByLotThenByTheEtaLastImported) {
    advise({ofLot(inTransit("ship", 1, march(4)), "A"), ofLot(inTransit("ship", 2, march(5)), "B"),
            inTransit("ship", 3, march(6))});
    done(ChangeBatch{BatchRef{"ship/3"}, chair, {}, march(7)});

    const auto report =
        advise({ofLot(inTransit("ship", 20, march(4)), "B"), inTransit("ship", 30, march(6))});

    EXPECT_EQ(batch("ship/2").quantity, Quantity{20});
    EXPECT_EQ(batch("ship/3").quantity, Quantity{30});
    ASSERT_THAT(report.leftOut, SizeIs(1));
    EXPECT_EQ(std::get<BatchRef>(report.leftOut[0].owner), ship);
}

TEST_F(ShipmentFiles, AskWhichBatchIsMeantAndFollowTheAnswer) {
    advise({inTransit("ship", 1, march(4)), inTransit("ship", 2, march(5))});
    auto file = chairs({inTransit("ship", 9, march(9))});
    const auto refused = failure<RowsRefused>(bus.send(file)).rows;
    EXPECT_THAT(refused.at(0).as<AmbiguousBatch>()->candidates, SizeIs(2));

    file.choices[RowNumber{2}] = {};
    EXPECT_THAT(bus.preview(file).value().import->further, SizeIs(1));
    file.choices[RowNumber{2}] = {BatchRef{"ship/2"}};
    done(file);
    EXPECT_EQ(batch("ship/2").asAdvice(), inTransit("ship/2", 9, march(9)));
}

TEST_F(ShipmentFiles, NeitherDoNorUndoWarehouseWork) {
    advise({inTransit("ship", 10, march(4)), inTransit("gone", 5, march(4))});
    EXPECT_THAT(advise({inWarehouse("ship", 10)}).kept, keptBecause(KeptBecause::InTransit));
    EXPECT_FALSE(batch("ship").inWarehouse());

    done(ReceiveShipment{ship});
    done(CancelBatch{BatchRef{"gone"}, chair});
    EXPECT_THAT(advise({inTransit("ship", 99, march(9))}).kept, keptBecause(KeptBecause::Received));
    EXPECT_THAT(advise({inTransit("gone", 6, march(4))}).kept, keptBecause(KeptBecause::Cancelled));
    EXPECT_EQ(product().totals(), ProductTotals{Quantity{10}});
}

TEST_F(ShipmentFiles, CancelWhatTheyLeaveOutOnlyIfTold) {
    done(shipmentsFile({shipmentRow("CHAIR", inTransit("ship", 1, march(4))),
                        shipmentRow("TABLE", inTransit("ship", 2, march(4)))}));
    auto file = chairs({inTransit("ship", 1, march(4))});
    EXPECT_THAT(imported(file).leftOut, SizeIs(1));
    EXPECT_EQ(batch("ship", "TABLE").quantity, Quantity{2});

    file.options.cancelLeftOut = true;
    done(file);
    EXPECT_EQ(batch("ship", "TABLE").quantity, Quantity{0});
    EXPECT_EQ(batch("ship").quantity, Quantity{1});
}

TEST_F(ShipmentFiles, LeaveAloneWhatTheyHaveNoColumnFor) {
    advise({expiring(inTransit("ship", 10, march(4)), march(30))});
    auto file = chairs({inTransit("ship", 12, march(4))});
    file.fields.expiry = false;
    done(file);
    EXPECT_EQ(batch("ship").asAdvice(), expiring(inTransit("ship", 12, march(4)), march(30)));
}

class OrderFiles : public Importing {
    void SetUp() override {
        done(AddBatch{chair, inWarehouse("bay", 10)});
        done(AddBatch{table, inWarehouse("bay", 10)});
    }
};

TEST_F(OrderFiles, PlaceLinesInFileOrderWithRepeatsAddedUp) {
    const auto report =
        imported(ordersFile({orderRow("Z", "CHAIR", 4), orderRow("A", "CHAIR", 5),
                             orderRow("z", "chair", 4), orderRow("M", "CHAIR", 2)}));
    EXPECT_THAT((std::array{where("Z"), where("A"), where("M")}),
                ElementsAre("bay", "backorder", "bay"));
    EXPECT_THAT((std::array{report.added, report.placed, report.backordered}),
                ElementsAre(3, 2, 1));
    EXPECT_EQ(report.units, Quantity{15});
    EXPECT_EQ(entries(), 3U);
}

TEST_F(OrderFiles, ServeUrgentOrdersFirst) {
    auto urgent = orderRow("B", "TABLE", 1);
    urgent.priority = Priority::Urgent;
    done(ordersFile({orderRow("A", "CHAIR", 10), orderRow("B", "CHAIR", 10), urgent}));
    EXPECT_EQ(where("B"), "bay");
    EXPECT_EQ(where("A"), "backorder");
}

TEST_F(OrderFiles, AreAppliedWholeOrNotAtAllUnlessBadRowsAreSkipped) {
    auto file =
        ordersFile({orderRow("A", "CHAIR", 1), orderRow("A", "SOFA", 1), orderRow("A", "SOFA", 2)});
    EXPECT_THAT(failure<RowsRefused>(bus.send(file)).rows,
                ElementsAre(Field(&ImportReport::Refused::row, RowNumber{3}),
                            Field(&ImportReport::Refused::row, RowNumber{4})));
    EXPECT_EQ(where("A"), "none");

    file.options.skipBadRows = true;
    EXPECT_THAT(imported(file).refused, SizeIs(2));
    EXPECT_EQ(where("A"), "bay");

    file.createProducts = true;
    done(file);
    EXPECT_EQ(where("A", "SOFA"), "backorder");
}

TEST_F(OrderFiles, AmendOnlyWhatDiffersFromTheLastFile) {
    auto row = orderRow("SO-1", "CHAIR", 4);
    row.neededBy = march(9);
    done(ordersFile({row}));
    done(AmendLine{order, chair, Quantity{3}});
    done(ChangeOrder{order, {.neededBy = march(12)}});
    EXPECT_FALSE(done(ordersFile({row})).changed);
    EXPECT_THAT(imported(ordersFile({row})).kept, keptBecause(KeptBecause::Edited));

    row.quantity = Quantity{6};
    EXPECT_THAT(imported(ordersFile({row})).changedRows, ElementsAre(RowNumber{2}));
    EXPECT_EQ(line("SO-1").quantity(), Quantity{6});
    EXPECT_EQ(line("SO-1").order.terms.neededBy, march(12));
}

TEST_F(OrderFiles, KeepWhatWasDispatchedOrCancelled) {
    done(ordersFile({orderRow("SO-1", "CHAIR", 4), orderRow("B", "CHAIR", 4)}));
    done(DispatchOrder{order});
    done(CancelOrder{OrderId{"B"}});
    EXPECT_THAT(imported(ordersFile({orderRow("SO-1", "CHAIR", 3)})).kept,
                keptBecause(KeptBecause::Dispatched));
    EXPECT_THAT(imported(ordersFile({orderRow("B", "CHAIR", 5)})).kept,
                keptBecause(KeptBecause::Cancelled));
    EXPECT_EQ(batch("bay").available(), Quantity{6});
}

TEST_F(OrderFiles, CancelWhatTheyLeaveOutOnlyIfTold) {
    done(ordersFile(
        {orderRow("A", "CHAIR", 1), orderRow("A", "TABLE", 2), orderRow("B", "TABLE", 2)}));
    auto file = ordersFile({orderRow("A", "CHAIR", 1)});
    EXPECT_THAT(imported(file).leftOut, ElementsAre(Field(&ImportReport::LeftOut::sku, table)));
    EXPECT_EQ(where("A", "TABLE"), "bay");

    file.options.cancelLeftOut = true;
    done(file);
    EXPECT_EQ(where("A", "TABLE"), "cancelled");
    EXPECT_EQ(where("B", "TABLE"), "bay");
}

TEST_F(OrderFiles, LeaveNothingWhenStoppedHalfWayOrUndone) {
    std::vector<OrderRow> rows;
    rows.reserve(1200);
    for (int number = 0; number < 1200; ++number)
        rows.push_back(orderRow("A", "NEW-" + std::to_string(number), 1));
    auto file = ordersFile(std::move(rows));
    file.createProducts = true;

    failure<Stopped>(
        bus.send(file, {.progress = [](auto done, auto total) { return done < total / 2; }}));
    EXPECT_THAT(store.data().products, SizeIs(2));

    done(file);
    done(Undo{});
    EXPECT_THAT(store.data().products, SizeIs(2));
    EXPECT_EQ(imported(file).added, 1200);
}

} // namespace allot::test
