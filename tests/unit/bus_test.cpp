#include "tests/support/bus_fixture.h"

namespace allot::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Bus : public BusTest {
    void SetUp() override { done(AddBatch{chair, inWarehouse("bay", 7)}); }

protected:
    /// Runs `action` the first `times` that the store reaches the step.
    void at(std::string_view step, int times, const std::function<void()> &action) {
        store.onStep = [=](std::string_view reached) mutable {
            if (reached == step && times-- > 0)
                action();
        };
    }
};

TEST_F(Bus, GivesEachChangeOneVersionAndOneEntryAndARepeatNeither) {
    EXPECT_TRUE(done(allocation("SO-1", "chair", 2)).changed);
    EXPECT_FALSE(done(allocation("SO-1", "CHAIR", 2)).changed);
    EXPECT_EQ(version(), 2);
    ASSERT_EQ(entries(), 2U);
    const auto &stored = store.data().history.back();
    EXPECT_EQ(stored.entry.user, "ann");
    EXPECT_EQ(stored.entry.at, clock.now());
    EXPECT_EQ(stored.entry.act.sku->text(), "CHAIR");
    EXPECT_THAT(stored.moves,
                ElementsAre(Move{Move::Kind::Entered, chair, order, Quantity{2}, {}, bay}));
}

TEST_F(Bus, NotifiesOfABackorderOnlyAfterTheCommit) {
    at("commit", 1, [&] { EXPECT_THAT(notifications.shortages, IsEmpty()); });
    done(allocation("SO-1", "CHAIR", 8));
    EXPECT_THAT(notifications.shortages, ElementsAre(OutOfStock{chair, order}));
}

TEST_F(Bus, PreviewsWithoutSavingOrNotifying) {
    const auto preview = bus.preview(allocation("SO-1", "CHAIR", 8));
    EXPECT_EQ(where("SO-1"), "none");
    EXPECT_THAT(notifications.shortages, IsEmpty());
    EXPECT_EQ(preview.value().moves, done(allocation("SO-1", "CHAIR", 8)).moves);
}

TEST_F(Bus, RefusesAConfirmationWhosePreviewIsOutOfDate) {
    const auto preview = bus.preview(allocation("SO-1", "CHAIR", 7)).value();
    ASSERT_TRUE(otherDesk.send(allocation("SO-2", "CHAIR", 1)));
    failure<PreviewOutdated>(
        bus.send(allocation("SO-1", "CHAIR", 7), {.previewed = preview.versions}));
    EXPECT_EQ(where("SO-1"), "none");
}

TEST_F(Bus, RollsBackAndPublishesNothingWhenAHandlerThrows) {
    at("commit", 1, [] { throw std::logic_error{"bug"}; });
    EXPECT_EQ(failure<Fault>(bus.send(allocation("SO-1", "CHAIR", 8))).detail, "bug");
    EXPECT_EQ(where("SO-1"), "none");
    EXPECT_EQ(entries(), 1U);
    EXPECT_THAT(notifications.shortages, IsEmpty());
}

TEST_F(Bus, LogsAFailingEventHandlerAndKeepsTheCommand) {
    bus.on<OutOfStock>([](auto) { throw std::runtime_error{"no mail"}; });
    done(allocation("SO-1", "CHAIR", 8));
    EXPECT_EQ(where("SO-1"), "backorder");
    EXPECT_THAT(notifications.warnings, ElementsAre(HasSubstr("no mail")));
}

TEST_F(Bus, RunsTheLoserOfARaceForTheLastUnitsAgain) {
    at("save", 1, [&] { ASSERT_TRUE(otherDesk.send(allocation("SO-2", "CHAIR", 7))); });
    done(allocation("SO-1", "CHAIR", 7));
    EXPECT_EQ(where("SO-2"), "bay");
    EXPECT_EQ(where("SO-1"), "backorder");
    EXPECT_EQ(version(), 3);
}

TEST_F(Bus, GivesUpOnEndlessConflicts) {
    at("save", 1000, [] { throw StorageError{StorageError::Kind::Conflict}; });
    EXPECT_EQ(failure<StorageError>(bus.send(allocation("SO-1", "CHAIR", 1))).kind(),
              StorageError::Kind::Conflict);
}

TEST_F(Bus, AppliesACommandOnceWhetherOrNotItsUnansweredCommitArrived) {
    for (const char *step : {"commit", "committed"}) {
        done(allocation(step, "CHAIR", 1));
        const std::size_t before = entries();
        at(step, 1, [] { throw StorageError{StorageError::Kind::ConnectionLost}; });
        EXPECT_EQ(done(Undo{}).moves.size(), 1U);
        EXPECT_EQ(entries(), before + 1);
        EXPECT_EQ(where(step), "none");
    }
}

TEST_F(Bus, SaysWhenItCannotFindOutAndIsSafeToAskAgain) {
    bool isDown = false;
    store.onStep = [&](std::string_view step) {
        isDown = isDown || step == "committed";
        if (isDown)
            throw StorageError{step == "begin" ? StorageError::Kind::Unreachable
                                               : StorageError::Kind::ConnectionLost};
    };
    const SendOptions options{.id = CommandId::random()};
    const auto command = allocation("SO-1", "CHAIR", 1);
    EXPECT_EQ(failure<StorageError>(bus.send(command, options)).kind(),
              StorageError::Kind::CommitUnknown);

    store.onStep = {};
    done(CancelLine{order, chair});
    EXPECT_EQ(bus.send(command, options).value().entry, EntryId{2});
    EXPECT_EQ(where("SO-1"), "cancelled");
}

} // namespace allot::test
