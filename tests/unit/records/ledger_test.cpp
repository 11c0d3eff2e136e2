#include "tests/support/bus_fixture.h"

namespace allot::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Ledger : public BusTest {
protected:
    /// Each movement of the command, as "receipt 5 supplier>A-1 (7)".
    std::vector<std::string> movementsOf(const Command &command) {
        constexpr std::array reasons{"opening",  "receipt", "move",
                                     "dispatch", "count",   "correction"};
        const auto nameOf = [](const StockPlace &place) {
            constexpr std::array outside{"", "supplier", "customer", "loss", "opening"};
            return outside.at(static_cast<std::size_t>(place.kind)) + place.location;
        };
        done(command);
        std::vector<std::string> rows;
        for (const auto &[sku, movement] : store.data().history.back().movements) {
            rows.push_back(reasons.at(static_cast<std::size_t>(movement.reason)) +
                           (' ' + std::to_string(movement.quantity.units())) + ' ' +
                           nameOf(movement.from) + '>' + nameOf(movement.to));
            if (movement.expected)
                rows.back() += " (" + std::to_string(movement.expected->units()) + ')';
        }
        return rows;
    }

    void givenTenAtA1() {
        done(AddBatch{chair, {.reference = bay, .quantity = Quantity{10}, .location = "A-1"}});
    }
};

TEST_F(Ledger, StockInTransitAndPromisesAreNotInIt) {
    EXPECT_THAT(movementsOf(AddBatch{chair, inTransit("ship", 7, march(9))}), IsEmpty());
    EXPECT_THAT(movementsOf(allocation("SO-1", "CHAIR", 2)), IsEmpty());
    EXPECT_THAT(movementsOf(ChangeBatch{ship, chair, Quantity{9}}), IsEmpty());
    EXPECT_THAT(movementsOf(CancelBatch{ship, chair}), IsEmpty());
}

TEST_F(Ledger, AReceiptKeepsAdvisedBesideCounted) {
    done(AddBatch{chair, inTransit("ship", 7, march(9))});
    EXPECT_THAT(movementsOf(ReceiveBatches{ship, {{ship, chair, {Quantity{5}, march(12), "B-2"}}}}),
                ElementsAre("receipt 5 supplier>B-2 (7)"));
    EXPECT_THAT(movementsOf(Undo{true}), ElementsAre("receipt 5 B-2>supplier"));
}

TEST_F(Ledger, ACountKeepsTheFigureBeforeIt) {
    givenTenAtA1();
    EXPECT_THAT(movementsOf(CountBatch{bay, chair, Quantity{10}, "check"}),
                ElementsAre("count 0 loss>A-1 (10)"));
    EXPECT_THAT(movementsOf(CountBatch{bay, chair, Quantity{8}, "broken"}),
                ElementsAre("count 2 A-1>loss (10)"));
    EXPECT_THAT(movementsOf(Undo{true}), ElementsAre("count 2 loss>A-1 (8)"));
}

TEST_F(Ledger, OnlyWhatRemainsOfABatchMoves) {
    givenTenAtA1();
    done(allocation("SO-1", "CHAIR", 3));
    EXPECT_THAT(movementsOf(DispatchOrder{order}), ElementsAre("dispatch 3 A-1>customer"));
    EXPECT_THAT(movementsOf(RelocateBatch{bay, chair, "C-3"}), ElementsAre("move 7 A-1>C-3"));
    EXPECT_THAT(movementsOf(Undo{}), ElementsAre("move 7 C-3>A-1"));
    EXPECT_THAT(movementsOf(Undo{true}), ElementsAre("dispatch 3 customer>A-1"));
    EXPECT_EQ(store.data().history.back().movements.at(0).second.document, "SO-1");
}

TEST_F(Ledger, EditingABatchOnTheShelfIsACorrection) {
    givenTenAtA1();
    EXPECT_THAT(movementsOf(ChangeBatch{bay, chair, Quantity{12}}),
                ElementsAre("correction 2 loss>A-1 (10)"));
    EXPECT_THAT(movementsOf(ChangeBatch{bay, chair, {}, march(9)}),
                ElementsAre("receipt 12 A-1>supplier"));
    EXPECT_THAT(movementsOf(Undo{}), ElementsAre("receipt 12 supplier>A-1"));
    EXPECT_THAT(movementsOf(CancelBatch{bay, chair}), ElementsAre("correction 12 A-1>loss (12)"));
}

TEST_F(Ledger, AFileThatMovesAndResizesABatchLeavesBothFacts) {
    const auto file = [this](int units, const char *location) {
        return shipmentsFile({shipmentRow(
            "CHAIR", {.reference = bay, .quantity = Quantity{units}, .location = location})});
    };
    EXPECT_THAT(movementsOf(file(10, "A-1")), ElementsAre("receipt 10 supplier>A-1"));
    EXPECT_THAT(movementsOf(file(6, "B-2")),
                ElementsAre("correction 4 A-1>loss (10)", "move 6 A-1>B-2"));
    done(Undo{});
    EXPECT_THAT(movementsOf(Undo{}), ElementsAre("receipt 10 A-1>supplier"));
}

} // namespace
} // namespace allot::test
