#include "tests/support/bus_fixture.h"

namespace allot::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Dispatches : public BusTest {
    void SetUp() override {
        done(AddBatch{chair, ofLot(expiring(inWarehouse("bay", 9), march(30)), "K9"), "Oak chair"});
        done(AddBatch{table, inTransit("ship", 5, march(9))});
        done(EnterOrder{order,
                        {{chair, Quantity{4}}, {table, Quantity{1}}},
                        {.customer = "Ann", .shipTo = "1 High St\nYork", .note = "Ring"}});
    }
};

TEST_F(Dispatches, OneKeepsTheOrderAndTheGoodsAsTheyWere) {
    const Dispatch sent =
        done(DispatchOrder{OrderId{"so-1"}, true, {" DHL ", "JD01"}}).dispatches.at(0);

    EXPECT_EQ(sent.heading.order.text(), "SO-1");
    EXPECT_EQ(sent.heading.at, clock.now());
    EXPECT_EQ(sent.heading.customer, "Ann");
    EXPECT_EQ(sent.heading.details, (OrderDetails{.shipTo = "1 High St\nYork", .note = "Ring"}));
    EXPECT_EQ(sent.heading.carriage, (Carriage{"DHL", "JD01"}));
    EXPECT_THAT(sent.items, ElementsAre(DispatchItem{chair, "Oak chair", Quantity{4},
                                                     BatchNumber{1}, bay, "K9", march(30)}));
    EXPECT_THAT(store.data().history.back().dispatches, ElementsAre(sent));
}

TEST_F(Dispatches, ANumberIsNeverGivenTwiceNorByAPreview) {
    EXPECT_EQ(bus.preview(DispatchOrder{order, true})->dispatches.at(0).heading.number,
              DispatchNumber{0});
    done(DispatchOrder{order, true});
    done(Undo{true});
    done(DispatchOrder{order, true});
    EXPECT_THAT(notifications.dispatches, ElementsAre(OrderDispatched{order, DispatchNumber{1}},
                                                      OrderDispatched{order, DispatchNumber{2}}));
}

TEST_F(Dispatches, APreviewIsOutdatedByANewAddress) {
    const Outcome preview = bus.preview(DispatchOrder{order, true}).value();
    ASSERT_TRUE(otherDesk.send(ChangeOrder{order, {.shipTo = "Leeds"}}));
    failure<PreviewOutdated>(bus.send(DispatchOrder{order, true}, {.previewed = preview.versions}));
    EXPECT_EQ(where("SO-1"), "bay");
}

TEST_F(Dispatches, AReceiptAnnouncesOnlyTheOrdersThatItCompletes) {
    done(EnterOrder{OrderId{"SO-2"}, {{chair, Quantity{99}}, {table, Quantity{1}}}});
    ASSERT_TRUE(bus.preview(ReceiveShipment{ship}));
    EXPECT_THAT(notifications.ready, IsEmpty());

    done(ReceiveShipment{ship});

    EXPECT_THAT(notifications.ready, ElementsAre(OrderBecameReady{order}));
}

} // namespace
} // namespace allot::test
