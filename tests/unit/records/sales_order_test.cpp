#include "domain/orders/order_numbering.h"
#include "tests/support/bus_fixture.h"

namespace allot::test {
namespace {

class Orders : public BusTest {
    void SetUp() override {
        done(AddBatch{chair, inWarehouse("bay", 9)});
        done(AddBatch{table, inWarehouse("bay", 9)});
        done(Allocate{order, chair, Quantity{2}, {.customer = "Ann"}});
    }

protected:
    [[nodiscard]] const SalesOrder &record(std::string_view id = "SO-1") const {
        return store.data().orders.at(OrderId{id}).order;
    }
    [[nodiscard]] bool exists(std::string_view id) const {
        return store.data().orders.contains(OrderId{id});
    }

    /// Lets Bob's command in once Ann's has read its records.
    void raceWith(const Command &command) {
        store.onStep = [this, command, isFirst = true](std::string_view step) mutable {
            if (step == "append" && std::exchange(isFirst, false)) {
                ASSERT_TRUE(otherDesk.send(command));
            }
        };
    }

    const OrderId other{"SO-2"};
};

TEST_F(Orders, AnAddressAloneIsAChangeThatTouchesNoProduct) {
    const std::int64_t before = version();
    EXPECT_TRUE(
        done(ChangeOrder{order, {.shipTo = " 1 High St\r\nYork ", .mail = "a@b.example"}}).entry);
    EXPECT_EQ(record().details, (OrderDetails{.shipTo = "1 High St\nYork", .mail = "a@b.example"}));
    EXPECT_EQ(record().enteredAt, clock.now());
    EXPECT_EQ(version(), before);
    EXPECT_FALSE(done(ChangeOrder{order, {.shipTo = "1 High St\nYork"}}).changed);
    done(Undo{});
    EXPECT_EQ(record().details, OrderDetails{});
}

TEST_F(Orders, ALineAddedWhileTheCustomerChangesGetsTheNewCustomer) {
    raceWith(ChangeOrder{order, {.customer = "Bob"}});
    done(allocation("SO-1", "TABLE", 1));
    EXPECT_EQ(line("SO-1", "TABLE").order.terms.customer, "Bob");
}

TEST_F(Orders, ACustomerChangedWhileALineIsAddedReachesThatLine) {
    raceWith(allocation("SO-1", "TABLE", 1));
    done(ChangeOrder{order, {.customer = "Bob"}});
    EXPECT_EQ(line("SO-1", "TABLE").order.terms.customer, "Bob");
}

TEST_F(Orders, TwoDesksThatEnterOneOrderShareItsTerms) {
    raceWith(Allocate{other, table, Quantity{1}, {.customer = "Bob"}});
    done(allocation("SO-2", "CHAIR", 1));
    EXPECT_EQ(line("SO-2").order.terms.customer, "Bob");
}

TEST_F(Orders, RenamingKeepsFinishedLinesAndMovesNothing) {
    done(DispatchOrder{order});
    done(allocation("SO-1", "TABLE", 1));
    const OrderSerial serial = record().serial;

    EXPECT_TRUE(done(RenameOrder{order, other}).moves.empty());

    EXPECT_EQ(where("SO-2"), "left bay");
    EXPECT_EQ(where("SO-2", "TABLE"), "bay");
    EXPECT_EQ(record("SO-2").serial, serial);
    EXPECT_FALSE(exists("SO-1"));
    done(Undo{});
    EXPECT_EQ(where("SO-1"), "left bay");
    EXPECT_FALSE(exists("SO-2"));
}

TEST_F(Orders, TheLetterCaseOfAnIdCanBePutRight) {
    done(RenameOrder{order, OrderId{"so-1"}});
    EXPECT_EQ(record().id().text(), "so-1");
    EXPECT_EQ(line("SO-1").order.id.text(), "so-1");
    done(Undo{});
    EXPECT_EQ(record().id().text(), "SO-1");
    EXPECT_EQ(line("SO-1").order.id.text(), "SO-1");
}

TEST_F(Orders, NoOrderTakesAnothersIdNotEvenByAnUndo) {
    done(RenameOrder{order, other});
    ASSERT_TRUE(otherDesk.send(allocation("SO-1", "TABLE", 1)));
    EXPECT_EQ(failure<OrderRefusal>(bus.send(RenameOrder{other, order})).cause,
              OrderRefusal::Cause::IdTaken);
    EXPECT_EQ(failure<OrderRefusal>(bus.send(Undo{})).cause, OrderRefusal::Cause::IdTaken);
}

TEST_F(Orders, ARenameIsNotUndoneOnceTheOrderHasAnotherLine) {
    done(RenameOrder{order, other});
    ASSERT_TRUE(otherDesk.send(allocation("SO-2", "TABLE", 1)));
    EXPECT_EQ(failure<UndoRefusal>(bus.send(Undo{})).sku, table);
}

TEST_F(Orders, AnOrderGoesWithItsLastLine) {
    ASSERT_TRUE(otherDesk.send(Allocate{order, table, Quantity{1}, {.note = "Ring"}}));
    done(Undo{});
    EXPECT_EQ(record().heading.terms.customer, "Ann");
    ASSERT_TRUE(otherDesk.send(Undo{}));
    EXPECT_FALSE(exists("SO-1"));
}

TEST_F(Orders, AnUndoDoesNotThrowAwayAnothersAddress) {
    ASSERT_TRUE(otherDesk.send(ChangeOrder{order, {.shipTo = "York"}}));
    const auto refusal = failure<UndoRefusal>(bus.send(Undo{}));
    EXPECT_EQ(refusal.order, order);
    EXPECT_EQ(refusal.later->user, "bob");
}

TEST_F(Orders, ALineEnteredAfreshIsCancelledAgainAndKeepsItsOrder) {
    done(CancelLine{order, chair});
    done(allocation("SO-1", "CHAIR", 3));
    done(Undo{});
    EXPECT_EQ(where("SO-1"), "cancelled");
    EXPECT_TRUE(exists("SO-1"));
}

TEST_F(Orders, AFileEntersOnlyTheOrdersThatGetALine) {
    OrderRow known = orderRow("SO-1", "TABLE", 1);
    known.customer = "Bob";
    ImportOrders file =
        ordersFile({known, orderRow("SO-2", "CHAIR", 1), orderRow("SO-3", "GHOST", 1)});
    file.options.skipBadRows = true;
    done(file);
    EXPECT_EQ(record().heading.terms.customer, "Bob");
    EXPECT_TRUE(exists("SO-2"));
    EXPECT_FALSE(exists("SO-3"));
    EXPECT_FALSE(done(file).changed);

    done(Undo{});
    EXPECT_EQ(record().heading.terms.customer, "Ann");
    EXPECT_FALSE(exists("SO-2"));
}

TEST(OrderNumbering, TheNextIdKeepsTheSeriesAndItsWidth) {
    const auto after = [](const char *id) {
        return nextInSeries(*seriesOf(OrderId{id}), OrderId{id})->text();
    };
    EXPECT_EQ(after("SO-9"), "SO-10");
    EXPECT_EQ(after("Web 2030/0099"), "Web 2030/0100");
    EXPECT_EQ(after("99999999999999999999"), "100000000000000000000");
    EXPECT_EQ(after("注文 7"), "注文 8");
    EXPECT_EQ(nextInSeries("SO-", OrderId{"so-41-B"})->text(), "SO-42");
    EXPECT_EQ(nextInSeries("SO-", std::nullopt)->text(), "SO-1");
    EXPECT_EQ(seriesOf(OrderId{"Smith"}), std::nullopt);
}

} // namespace
} // namespace allot::test
