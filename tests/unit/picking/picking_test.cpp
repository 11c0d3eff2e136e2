// Saved picks, and what leaves because of them, under both rules.

#include "tests/support/bus_fixture.h"

namespace allot::test {
namespace {

using PickCause = PickRefusal::Cause;

class OutOfTheDoor : public BusTest, public testing::WithParamInterface<AllocationRule> {
protected:
    void SetUp() override { done(ChangeSettings{.rule = GetParam()}); }

    void shelve(const char *reference, int units, const char *location = "A-1",
                const char *lot = "") {
        done(AddBatch{chair, {BatchRef{reference}, Quantity{units}, {}, {}, lot, location}});
    }
    void enter(const char *id, int units) { done(Allocate{OrderId{id}, chair, Quantity{units}}); }
    [[nodiscard]] RecordPick picked(int units, const char *id = "SO-1") const {
        return {OrderId{id}, chair, Quantity{units}};
    }
    [[nodiscard]] RecordPick onlyFound(int units) const {
        return {.order = order, .sku = chair, .quantity = Quantity{units}, .isRestMissing = true};
    }
    /// As "L1*9", for each item.
    std::string leaves(const DispatchOrder &command) {
        const Outcome outcome = done(command);
        std::string items;
        for (const DispatchItem &item : outcome.dispatches.at(0).items)
            items += (items.empty() ? "" : " ") + item.reference.text() + '*' +
                     std::to_string(item.quantity.units());
        return items;
    }
    [[nodiscard]] std::int64_t owed(const char *id = "SO-1") const {
        return line(id).openQuantity().units();
    }
    PickCause refusalOf(const Command &command) {
        return failure<PickRefusal>(bus.send(command)).cause;
    }
};

INSTANTIATE_TEST_SUITE_P(Rules, OutOfTheDoor,
                         testing::Values(AllocationRule::Whole, AllocationRule::Flexible),
                         [](const auto &rule) {
                             return rule.param == AllocationRule::Whole ? "Whole" : "Flexible";
                         });

TEST_P(OutOfTheDoor, NineOfTwelveLeaveAndThreeAreOwed) {
    shelve("bay", 20);
    enter("SO-1", 12);
    done(picked(9));

    EXPECT_EQ(refusalOf(DispatchOrder{order}), PickCause::Incomplete);
    EXPECT_EQ(leaves({order, true}), "bay*9");
    EXPECT_EQ(line("SO-1").quantityIn(PartState::Placed), Quantity{3});
    EXPECT_EQ(leaves({order}), "bay*3");
}

TEST_P(OutOfTheDoor, TicksMakeNoEntryAndOutdateNoPreview) {
    shelve("bay", 20);
    enter("SO-1", 12);
    done(StartPicking{{order}});
    const std::size_t before = entries();
    const Allocate other{OrderId{"SO-2"}, chair, Quantity{1}};
    const Versions previewed = otherDesk.preview(other).value().versions;

    for (int units = 1; units <= 12; ++units)
        done(picked(units));

    EXPECT_EQ(entries(), before);
    EXPECT_TRUE(otherDesk.send(other, {.previewed = previewed}));
}

TEST_P(OutOfTheDoor, ATickOutdatesThePreviewOfItsOwnOrdersDispatch) {
    shelve("bay", 20);
    enter("SO-1", 12);
    done(picked(9));
    const Versions previewed = otherDesk.preview(DispatchOrder{order, true}).value().versions;
    done(picked(10));
    failure<PreviewOutdated>(otherDesk.send(DispatchOrder{order, true}, {.previewed = previewed}));
}

TEST_P(OutOfTheDoor, AListIsOnePersonsUntilItIsPutDownOrTakenOver) {
    shelve("bay", 20);
    enter("SO-1", 12);
    done(picked(4));
    EXPECT_EQ(failure<PickRefusal>(otherDesk.send(StartPicking{{order}})).name, "ann");

    done(PutDown{{order}});
    EXPECT_TRUE(otherDesk.send(StartPicking{{order}}));
    RecordPick tick = picked(5);
    tick.needsOwnList = true;
    EXPECT_EQ(refusalOf(tick), PickCause::WithAnother);

    done(StartPicking{{order}, true});
    EXPECT_EQ(leaves({order, true}), "bay*4");
}

TEST_P(OutOfTheDoor, ALotThatWasPickedAndThenHeldDoesNotLeaveAsAnother) {
    shelve("L1", 5);
    shelve("L2", 5);
    enter("SO-1", 5);
    done(picked(5));
    done(HoldBatch{BatchRef{"L1"}, chair, "recall"});

    EXPECT_EQ(refusalOf(DispatchOrder{order, true}), PickCause::Changed);
    const Outcome again = done(picked(5));
    EXPECT_EQ(again.toPutBack.at(0).units, (BatchUnits{BatchRef{"L1"}, Quantity{5}}));
    EXPECT_EQ(leaves({order}), "L2*5");
}

TEST_P(OutOfTheDoor, AListOnPaperIsGuardedToo) {
    shelve("L1", 5);
    shelve("L2", 5);
    enter("SO-1", 5);
    done(StartPicking{{order}});
    done(HoldBatch{BatchRef{"L1"}, chair, "recall"});

    EXPECT_EQ(refusalOf(DispatchOrder{order}), PickCause::Changed);
    EXPECT_EQ(leaves({.order = order, .asAllocated = true}), "L2*5");
}

TEST_P(OutOfTheDoor, ALineThatIsCancelledDuringThePickStopsTheOthers) {
    shelve("bay", 5);
    done(AddBatch{table, {bay, Quantity{1}}});
    done(EnterOrder{order, {{chair, Quantity{5}}, {table, Quantity{1}}}});
    done(StartPicking{{order}});
    done(CancelLine{order, table});

    EXPECT_EQ(failure<PickRefusal>(bus.send(DispatchOrder{order})).sku, table);
    done(PutBack{order});
    EXPECT_EQ(leaves({order}), "bay*5");
}

TEST_P(OutOfTheDoor, ALineThatIsRaisedAfterThePickSendsOnlyWhatWasPicked) {
    shelve("bay", 20);
    const auto file = [&](int units) {
        return ImportOrders{std::make_shared<const OrderRows>(std::vector<OrderRow>{
                                {RowNumber{2}, order, chair, Quantity{units}}}),
                            {"orders.csv"}};
    };
    done(file(5));
    done(picked(5));
    done(file(12));

    EXPECT_EQ(refusalOf(DispatchOrder{order}), PickCause::Incomplete);
    EXPECT_EQ(leaves({order, true}), "bay*5");
    EXPECT_EQ(owed(), 7);
}

TEST_P(OutOfTheDoor, NotThereEmptiesTheShelfAndSendsThePickerOn) {
    shelve("near", 50);
    shelve("far", 3, "Z-9");
    enter("SO-1", 12);
    enter("SO-2", 4);
    enter("SO-3", 30);
    done(picked(4, "SO-2"));

    const Outcome outcome = done(onlyFound(9));

    EXPECT_EQ(batch("near").remaining(), Quantity{13});
    EXPECT_TRUE(batch("near").needsRecount);
    EXPECT_EQ(line("SO-1").quantityIn(PartState::Picking), Quantity{12});
    EXPECT_EQ(line("SO-2").quantityIn(PartState::Picking), Quantity{4});
    ASSERT_EQ(outcome.promises.size(), 1U);
    EXPECT_EQ(outcome.promises[0].order, OrderId{"SO-3"});
    done(picked(12));
    EXPECT_EQ(leaves({order}), "far*3 near*9");

    done(CountBatch{BatchRef{"near"}, chair, Quantity{4}, "recount"});
    EXPECT_FALSE(batch("near").needsRecount);
}

TEST_P(OutOfTheDoor, WhatWasFoundStaysWithItsOrderWhileTheRestIsShort) {
    shelve("bay", 12);
    enter("SO-1", 12);
    enter("SO-2", 9);
    done(onlyFound(9));

    EXPECT_EQ(where("SO-2"), "backorder");
    EXPECT_EQ(leaves({order, true}), "bay*9");
    shelve("new", 3);
    EXPECT_EQ(leaves({order}), "new*3");
}

TEST_P(OutOfTheDoor, StockFromAnotherLocationIsWhatIsBooked) {
    shelve("L1", 5, "A-1");
    shelve("L2", 5, "B-2");
    enter("SO-1", 5);
    enter("SO-2", 5);
    RecordPick elsewhere = picked(5);
    elsewhere.source = RecordPick::AtLocation{"nowhere"};
    EXPECT_EQ(refusalOf(elsewhere), PickCause::NoSuchPlace);

    elsewhere.source = RecordPick::AtLocation{"b-2"};
    done(elsewhere);

    EXPECT_EQ(where("SO-2"), "L1");
    EXPECT_EQ(leaves({order}), "L2*5");
}

TEST_P(OutOfTheDoor, NoMoreIsPickedThanTheLineWants) {
    shelve("bay", 20);
    enter("SO-1", 12);
    EXPECT_EQ(failure<PickRefusal>(bus.send(picked(13))).quantity, Quantity{12});
}

TEST_P(OutOfTheDoor, PartOfALineLeavesWithoutAList) {
    shelve("bay", 99);
    enter("SO-1", 100);
    const auto some = [&](int units) {
        return DispatchOrder{.order = order, .lines = {{chair, Quantity{units}}}};
    };

    EXPECT_EQ(failure<PickRefusal>(bus.send(some(100))).quantity, Quantity{99});
    EXPECT_EQ(leaves(some(60)), "bay*60");
    EXPECT_EQ(owed(), 40);
}

TEST_P(OutOfTheDoor, UndoingADispatchBringsItsTicksBack) {
    shelve("bay", 20);
    enter("SO-1", 12);
    done(picked(9));
    done(DispatchOrder{order, true});
    done(Undo{true});
    EXPECT_EQ(leaves({order, true}), "bay*9");
}

TEST_P(OutOfTheDoor, AllThatIsReadyLeavesUnderOneEntry) {
    shelve("bay", 10);
    for (const char *id : {"SO-10", "SO-9", "SO-1"})
        enter(id, 3);
    enter("SO-short", 3);
    done(picked(2));
    const std::size_t before = entries();

    const Outcome outcome = done(DispatchOrders{.passesOver = true});

    EXPECT_EQ(outcome.act.subject, "SO-9, SO-10");
    EXPECT_EQ(outcome.passedOver.at(0).first, order);
    EXPECT_EQ(entries(), before + 1);
    done(Undo{true});
    EXPECT_EQ(batch("bay").dispatched, Quantity{0});
}

TEST_P(OutOfTheDoor, NamedOrdersLeaveTogetherOrNotAtAll) {
    shelve("bay", 4);
    enter("SO-1", 3);
    enter("SO-2", 3);
    failure<OrderRefusal>(bus.send(DispatchOrders{{{order, OrderId{"SO-2"}}}}));
    EXPECT_EQ(owed(), 3);
}

} // namespace
} // namespace allot::test
