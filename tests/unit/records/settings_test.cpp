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

} // namespace
} // namespace allot::test
