#include "tests/support/shelf_fixture.h"

namespace allot::test {
namespace {

class Catalogue : public ShelfTest {
protected:
    const Sku seat{"SEAT"};
};

TEST_F(Catalogue, AProductTakesOrdersBeforeItHasStock) {
    done(AddProduct{chair, "Oak chair"});
    enter("SO-1", 2);
    EXPECT_EQ(where("SO-1"), "backorder");
}

TEST_F(Catalogue, TheOldCodeWorksInCommandsAndFiles) {
    shelve("bay", 20);
    done(RenameProduct{chair, seat});
    enter("SO-1", 2);
    done(ordersFile({orderRow("SO-2", "CHAIR", 3)}));
    done(shipmentsFile({shipmentRow("CHAIR", inTransit("ship", 9, march(9)))}));

    EXPECT_EQ(store.data().products.size(), 1U);
    EXPECT_EQ(batch("bay", "SEAT").allocated, Quantity{5});
    EXPECT_EQ(batch("ship", "SEAT").quantity, Quantity{9});
}

TEST_F(Catalogue, WhatWasDoneUnderTheOldCodeCanBeUndone) {
    shelve("bay", 20);
    enter("SO-1", 2);
    done(RenameProduct{chair, seat});
    enter("SO-2", 1);
    done(Undo{});
    EXPECT_EQ(where("SO-2", "SEAT"), "none");
    done(Undo{});
    done(Undo{});
    EXPECT_EQ(where("SO-1", "CHAIR"), "none");
}

TEST_F(Catalogue, NoOtherProductTakesACodeThatWasInUse) {
    done(AddProduct{chair});
    done(AddProduct{table});
    EXPECT_EQ(refusalOf(RenameProduct{table, chair}), StockRefusal::Cause::CodeTaken);
    done(RenameProduct{chair, seat});
    EXPECT_EQ(refusalOf(RenameProduct{table, chair}), StockRefusal::Cause::CodeTaken);
    done(RenameProduct{seat, chair});
    EXPECT_TRUE(store.data().products.contains(chair));
}

TEST_F(Catalogue, OnlyAProductOutOfUseIsRetiredAndThenTakesNoOrders) {
    shelve("bay", 2);
    EXPECT_EQ(refusalOf(RetireProduct{chair}), StockRefusal::Cause::StillInUse);
    enter("SO-1", 2);
    done(DispatchOrder{order});
    done(RetireProduct{chair});
    EXPECT_FALSE(bus.send(allocation("SO-2", "CHAIR", 1)));

    done(RetireProduct{chair, false});
    enter("SO-2", 1);
    EXPECT_EQ(where("SO-2"), "backorder");
}

TEST_F(Catalogue, APacksBarcodeBelongsToOneProduct) {
    const Pack box{"box", Quantity{6}, Barcode{"BOX6"}};
    done(AddProduct{.sku = chair, .trade = {.packs = {box}}});
    EXPECT_EQ(
        failure<BarcodeTaken>(bus.send(AddProduct{.sku = table, .trade = {.packs = {box}}})).owner,
        chair);
    EXPECT_EQ(refusalOf(AddProduct{.sku = table, .trade = {.packs = {{"3x", Quantity{3}}}}}),
              StockRefusal::Cause::BadPackName);
}

} // namespace
} // namespace allot::test
