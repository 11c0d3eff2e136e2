// A batch in several locations: moving, counting, picking and receiving it.

#include "tests/support/shelf_fixture.h"

namespace allot::test {
namespace {

using StockCause = StockRefusal::Cause;

Balances lying(std::initializer_list<std::pair<const char *, int>> places) {
    Balances balances;
    for (const auto &[location, units] : places)
        addAt(balances, location, Quantity{units});
    return balances;
}

TEST(FewestLocations, TakesTheSmallestThatHasEnoughOrElseTheLargestFirst) {
    const Balances stock = lying({{"A", 40}, {"B", 60}, {"C", 15}});
    EXPECT_EQ(fewestLocations(stock, Quantity{10}), lying({{"C", 10}}));
    EXPECT_EQ(fewestLocations(stock, Quantity{41}), lying({{"B", 41}}));
    EXPECT_EQ(fewestLocations(stock, Quantity{70}), lying({{"B", 60}, {"C", 10}}));
    EXPECT_EQ(sumOf(fewestLocations(stock, Quantity{500})), Quantity{115});
}

class Locations : public ShelfTest {
protected:
    void givenFortyAndSixty() {
        shelve("bay", 100);
        move(60, "A-1", "B-7");
    }
    Balances routeOf(const char *id) {
        const Outcome outcome = done(StartPicking{{OrderId{id}}});
        return outcome.picks.at(OrderId{id}).routesOf(chair).at(bay);
    }
};

TEST_F(Locations, RowsOfAFileKeepTheirLocationsAndAPickNamesBoth) {
    done(shipmentsFile({shipmentRow("CHAIR", {bay, Quantity{40}, {}, {}, {}, "A-1"}),
                        shipmentRow("CHAIR", {bay, Quantity{60}, {}, {}, {}, "B-7"})}));
    EXPECT_EQ(places(), (Places{{"A-1", 40}, {"B-7", 60}}));

    enter("SO-1", 70);
    EXPECT_EQ(routeOf("SO-1"), lying({{"B-7", 60}, {"A-1", 10}}));
    done(DispatchOrder{order});
    EXPECT_EQ(places(), (Places{{"A-1", 30}}));
}

TEST_F(Locations, AMoveMovesNoLineAndIsUndone) {
    shelve("bay", 100);
    enter("SO-1", 100);
    EXPECT_TRUE(done(RelocateBatch{bay, chair, "B-7", Quantity{60}}).moves.empty());
    EXPECT_EQ(places(), (Places{{"A-1", 40}, {"B-7", 60}}));
    done(Undo{});
    EXPECT_EQ(places(), (Places{{"A-1", 100}}));
}

TEST_F(Locations, AMoveSaysFromWhereUnlessThatIsClear) {
    givenFortyAndSixty();
    EXPECT_EQ(refusalOf(RelocateBatch{bay, chair, "C-1", Quantity{5}}),
              StockCause::SeveralLocations);
    EXPECT_EQ(refusalOf(RelocateBatch{bay, chair, "C-1", Quantity{41}, "A-1"}),
              StockCause::NotThere);
    move(40, "a-1", "b-7");
    EXPECT_EQ(places(), (Places{{"B-7", 100}}));
}

TEST_F(Locations, ACountOfOneLocationLeavesTheOthers) {
    givenFortyAndSixty();
    done(CountBatch{bay, chair, Quantity{37}, "Broken", {}, "A-1"});
    EXPECT_EQ(places(), (Places{{"A-1", 37}, {"B-7", 60}}));
}

TEST_F(Locations, TwoListsAreNotSentForTheSameUnits) {
    givenFortyAndSixty();
    enter("SO-1", 35);
    enter("SO-2", 30);
    EXPECT_EQ(routeOf("SO-1"), lying({{"A-1", 35}}));
    EXPECT_EQ(routeOf("SO-2"), lying({{"B-7", 30}}));
}

TEST_F(Locations, TheDispatchBooksWhereThePickerWent) {
    givenFortyAndSixty();
    enter("SO-1", 10);
    EXPECT_EQ(routeOf("SO-1"), lying({{"A-1", 10}}));
    done(RecordPick{order, chair, Quantity{10}, RecordPick::AtLocation{"B-7"}});
    done(DispatchOrder{order});
    EXPECT_EQ(places(), (Places{{"A-1", 40}, {"B-7", 50}}));
    done(Undo{.physical = true});
    EXPECT_EQ(places(), (Places{{"A-1", 40}, {"B-7", 60}}));
}

TEST_F(Locations, AShortPickEmptiesOnlyItsLocation) {
    givenFortyAndSixty();
    enter("SO-1", 30);
    done(StartPicking{{order}});
    done(RecordPick{order, chair, Quantity{25}, RecordPick::AtLocation{"A-1"}, true});
    EXPECT_EQ(places(), (Places{{"A-1", 25}, {"B-7", 60}}));

    done(RecordPick{order, chair, Quantity{5}, RecordPick::AtLocation{"B-7"}});
    done(DispatchOrder{order});
    EXPECT_EQ(places(), (Places{{"B-7", 55}}));
}

class Deliveries : public ShelfTest {
protected:
    void SetUp() override { done(AddBatch{chair, inTransit("ship", 50, march(1))}); }
    void receive(const Receipt &receipt) { done(ReceiveBatches{ship, {{ship, chair, receipt}}}); }
};

TEST_F(Deliveries, EachLotIsABatchAndEachLocationABalance) {
    receive({.counted = Quantity{20},
             .location = "A-1",
             .lot = "A",
             .further = {{Quantity{10}, "B-7", {}, "A"}, {Quantity{20}, "A-1", {}, "B"}}});
    EXPECT_EQ(batch("ship").lot, "A");
    EXPECT_EQ(batch("ship").balances(), lying({{"A-1", 20}, {"B-7", 10}}));
    EXPECT_EQ(batch("ship/2").lot, "B");
    EXPECT_EQ(batch("ship/2").quantity, Quantity{20});
}

TEST_F(Deliveries, DamagedUnitsAreHeldAndPromisedToNobody) {
    enter("SO-1", 48);
    receive({.counted = Quantity{45}, .further = {{.quantity = Quantity{5}, .hold = "Wet"}}});
    EXPECT_EQ(batch("ship/2").hold, "Wet");
    EXPECT_EQ(where("SO-1"), "backorder");
}

TEST_F(Deliveries, TheRestMovesWithItsShipment) {
    receive({.counted = Quantity{30}, .restEta = march(5)});
    done(MoveShipment{ship, {}, march(9)});
    EXPECT_EQ(batch("ship/2").eta, march(9));
    done(ReceiveShipment{ship});
    EXPECT_TRUE(batch("ship/2").inWarehouse());
}

TEST_F(Deliveries, AnItemThatWasNotAdvisedFillsABackorder) {
    done(AddProduct{table});
    done(Allocate{order, table, Quantity{2}});
    done(ReceiveBatches{
        ship, {{ship, chair, {}}, {ship, table, {.counted = Quantity{3}}, /*isUnadvised=*/true}}});
    EXPECT_EQ(where("SO-1", "TABLE"), "ship");
    EXPECT_TRUE(batch("ship", "TABLE").inWarehouse());
}

class Holds : public ShelfTest {};

TEST_F(Holds, PartOfABatchIsSetAsideAndRejoinsIt) {
    shelve("bay", 20);
    enter("SO-1", 10);
    enter("SO-2", 8);
    done(HoldBatch{bay, chair, "Scratched", Quantity{5}});
    EXPECT_EQ(batch("bay").quantity, Quantity{15});
    EXPECT_EQ(batch("bay/2").hold, "Scratched");
    EXPECT_EQ(where("SO-1") + ' ' + where("SO-2"), "bay backorder");
    EXPECT_EQ(places(), (Places{{"A-1", 20}}));

    done(ReleaseBatch{BatchRef{"bay/2"}, chair});
    EXPECT_EQ(batch("bay").quantity, Quantity{20});
    EXPECT_EQ(where("SO-2"), "bay");
    EXPECT_EQ(refusalOf(HoldBatch{bay, chair, "Scratched", Quantity{21}}), StockCause::NotSoMany);
}

TEST_F(Holds, ALotIsHeldInEveryProductAndWheneverMoreComes) {
    shelve("bay", 20, "A-1", "K9");
    done(AddBatch{table, ofLot(inWarehouse("bay", 5), "K9")});
    shelve("other", 5, "A-2", "K8");
    enter("SO-1", 10);
    done(HoldLot{"K9", "Recall"});
    EXPECT_EQ(batch("bay", "TABLE").hold, "Recall");
    EXPECT_EQ(batch("other").hold, std::nullopt);

    shelve("later", 30, "A-3", "K9");
    done(ChangeBatch{.reference = BatchRef{"other"}, .sku = chair, .correction = {"K9"}});
    EXPECT_EQ(batch("later").hold, "Recall");
    EXPECT_EQ(batch("other").hold, "Recall");
    EXPECT_EQ(where("SO-1"), "backorder");
    EXPECT_EQ(refusalOf(ReleaseBatch{bay, chair}), StockCause::LotHeld);

    done(ReleaseLot{"K9"});
    EXPECT_EQ(where("SO-1"), "bay");
    EXPECT_EQ(batch("later").hold, std::nullopt);
}

TEST_F(Holds, ReleasingALotKeepsAHoldOfTheBatchsOwn) {
    shelve("bay", 20, "A-1", "K9");
    done(HoldBatch{bay, chair, "Wet"});
    done(HoldLot{"K9", "Recall"});
    done(ReleaseLot{"K9"});
    EXPECT_EQ(batch("bay").hold, "Wet");
}

} // namespace
} // namespace allot::test
