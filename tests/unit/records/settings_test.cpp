#include "tests/support/bus_fixture.h"

namespace allot::test {
namespace {

class Settings : public BusTest {
protected:
    [[nodiscard]] const WarehouseSettings &settings() const {
        return store.data().settings.settings;
    }
};

TEST_F(Settings, AChangeLeavesTheOtherSettingsAndIsOneEntry) {
    done(ChangeSettings{" Oak & Co ", "2 Mill Lane \r\nLeeds\n"});
    done(ChangeSettings{.timeZone = TimeZone{"UTC"}});
    EXPECT_FALSE(done(ChangeSettings{"Oak & Co"}).changed);
    EXPECT_EQ(settings(), (WarehouseSettings{"Oak & Co", "2 Mill Lane\nLeeds", {"UTC"}}));
    EXPECT_EQ(entries(), 2U);
}

TEST_F(Settings, AnUnknownTimeZoneChangesNothing) {
    const auto result =
        bus.send(ChangeSettings{.name = "Oak", .timeZone = TimeZone{"Mars/Olympus"}});
    EXPECT_EQ(failure<UnknownTimeZone>(result).zone.name, "Mars/Olympus");
    EXPECT_EQ(settings().name, "");
}

TEST_F(Settings, TheTimeZoneSaysWhichDayStockExpires) {
    done(AddBatch{chair, expiring(inWarehouse("bay", 9), fixedToday)});
    done(allocation("SO-1", "CHAIR", 1));
    done(ChangeSettings{.timeZone = TimeZone{"Pacific/Kiritimati"}}); // It is tomorrow there.
    ASSERT_TRUE(otherDesk.send(allocation("SO-2", "CHAIR", 1)));
    EXPECT_EQ(where("SO-2"), "backorder");
}

TEST_F(Settings, AreUndoneInTurnButNotOverAnothersChange) {
    done(ChangeSettings{"First"});
    ASSERT_TRUE(otherDesk.send(ChangeSettings{"Second"}));
    EXPECT_EQ(failure<UndoRefusal>(bus.send(Undo{})).later->user, "bob");
    ASSERT_TRUE(otherDesk.send(Undo{}));
    EXPECT_EQ(settings().name, "First");
    done(Undo{});
    EXPECT_EQ(settings().name, "");
}

TEST_F(Settings, APreviewSavesNothingAndIsOutdatedByAChange) {
    const Outcome preview = bus.preview(ChangeSettings{"Mine"}).value();
    EXPECT_TRUE(preview.changed);
    EXPECT_EQ(entries(), 0U);
    ASSERT_TRUE(otherDesk.send(ChangeSettings{"Theirs"}));
    failure<PreviewOutdated>(bus.send(ChangeSettings{"Mine"}, {.previewed = preview.versions}));
    EXPECT_EQ(settings().name, "Theirs");
}

class WarehouseRule : public Settings {
protected:
    WarehouseRule() {
        done(AddBatch{chair, inWarehouse("one", 6)});
        done(AddBatch{chair, inWarehouse("two", 6)});
    }

    const ChangeSettings toFlexible{.rule = AllocationRule::Flexible};
};

TEST_F(WarehouseRule, AChangeMovesOpenLinesAndIsUndoneWithThem) {
    done(allocation("SO-1", "CHAIR", 10));
    EXPECT_EQ(bus.preview(toFlexible)->moves.size(), 2U);
    EXPECT_EQ(where("SO-1"), "backorder");

    done(toFlexible);
    EXPECT_EQ(where("SO-1"), "one:6 two:4");
    EXPECT_FALSE(done(toFlexible).changed);

    done(Undo{});
    EXPECT_EQ(where("SO-1"), "backorder");
    EXPECT_EQ(settings().allocation, AllocationPolicy{});
}

TEST_F(WarehouseRule, AProductKeepsARuleOfItsOwnThroughOtherEdits) {
    done(ChangeProducts{.skus = {chair}, .rule = AllocationRule::Whole});
    done(ChangeProducts{.skus = {chair}, .name = "Chair"});
    done(toFlexible);
    done(allocation("SO-1", "CHAIR", 10));
    EXPECT_EQ(where("SO-1"), "backorder");

    done(ChangeProducts{.skus = {chair}, .rule = std::optional<AllocationRule>{}});
    EXPECT_EQ(where("SO-1"), "one:6 two:4");
}

TEST_F(WarehouseRule, UndoingItServesLinesEnteredSinceByTheEarlierRule) {
    done(toFlexible);
    ASSERT_TRUE(otherDesk.send(allocation("SO-1", "CHAIR", 13)));
    EXPECT_EQ(where("SO-1"), "one:6 two:6 backorder:1");

    done(Undo{});
    EXPECT_EQ(where("SO-1"), "backorder");
}

TEST_F(WarehouseRule, DaysOutOfRangeAreRefused) {
    EXPECT_EQ(failure<DaysOutOfRange>(bus.send(ChangeSettings{.marginDays = -1})).days, -1);
    EXPECT_EQ(
        failure<DaysOutOfRange>(bus.send(ChangeProducts{.skus = {chair}, .shelfLifeDays = 3651}))
            .days,
        3651);
}

} // namespace
} // namespace allot::test
