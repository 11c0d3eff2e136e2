#include "app/planning/make_plan.h"
#include "tests/support/bus_fixture.h"
#include "tests/support/fake_planner.h"

namespace allot::test {
namespace {

/// A holds the only chair and B the only table, and both want both.
class Planning : public BusTest {
protected:
    Planning() {
        done(AddBatch{chair, inWarehouse("bay", 1)});
        done(AddBatch{table, inWarehouse("bay", 1)});
        done(allocation("A", "CHAIR", 1));
        done(allocation("B", "TABLE", 1));
        done(allocation("A", "TABLE", 1));
        done(allocation("B", "CHAIR", 1));
    }

    FollowPlan planned() { return makePlan(bus, planner, {}).value().command; }

    FakePlanner planner;
};

TEST_F(Planning, PreviewsWhoGainsAndWhoLosesAndSavesNothing) {
    const std::size_t before = entries();

    const PlanEffect effect = previewPlan(bus, planner, {}).value().outcome.plan.value();

    EXPECT_EQ(effect.onTimeBefore.all, 0);
    EXPECT_EQ(effect.onTimeAfter.all, 1);
    EXPECT_EQ(effect.gained.at(0).order, OrderId{"A"});
    EXPECT_EQ(effect.losing.at(0).order, OrderId{"B"});
    EXPECT_EQ(entries(), before);
    EXPECT_EQ(where("B", "TABLE"), "bay");
}

TEST_F(Planning, IsOneEntryThatCanBeUndone) {
    const std::size_t before = entries();
    const PlanPreview preview = previewPlan(bus, planner, {}).value();

    EXPECT_EQ(done(preview.made.command).moves, preview.outcome.moves);
    EXPECT_EQ(where("A", "TABLE"), "bay");
    EXPECT_EQ(entries(), before + 1);

    EXPECT_EQ(done(Undo{}).undone.value().act.action, Action::Plan);
    EXPECT_EQ(where("A", "TABLE"), "backorder");
    EXPECT_EQ(where("B", "TABLE"), "bay");
}

TEST_F(Planning, LeavesNoEntryWhenNothingIsToBeGained) {
    done(planned());

    const Outcome again = done(planned());

    EXPECT_FALSE(again.changed);
    EXPECT_EQ(again.plan.value().onTimeAfter.all, 1);
}

TEST_F(Planning, IsRefusedIfAnotherProductHasSinceGivenTheLoserAPromise) {
    const FollowPlan command = planned();
    ASSERT_TRUE(otherDesk.send(AddBatch{chair, inTransit("ship", 1, march(20))}));
    const std::size_t before = entries();

    const auto fault = failure<PlanFault>(bus.send(command));

    EXPECT_EQ(fault.cause, PlanFault::Cause::BreaksPromise);
    EXPECT_EQ(fault.order, OrderId{"B"});
    EXPECT_EQ(where("B", "TABLE"), "bay");
    EXPECT_EQ(entries(), before);
}

TEST_F(Planning, IsRefusedIfALineIsBeingPickedByNow) {
    const FollowPlan command = planned();
    ASSERT_TRUE(otherDesk.send(StartPicking{{OrderId{"B"}}}));

    EXPECT_EQ(failure<PlanFault>(bus.send(command)).cause, PlanFault::Cause::LineMustStay);
}

TEST_F(Planning, GoesThroughAfterAChangeThatDoesNotBearOnIt) {
    const FollowPlan command = planned();
    ASSERT_TRUE(otherDesk.send(allocation("C", "CHAIR", 5)));

    EXPECT_EQ(done(command).plan.value().onTimeAfter.all, 1);
}

TEST_F(Planning, ComesToNoHarmFromAWrongAnswerOrNone) {
    for (const Candidates &answer : {Candidates{}, Candidates{0, 1, 1, 77}}) {
        planner.answer = [&](const Contest &) { return Choice{answer}; };

        const PlanPreview preview = previewPlan(bus, planner, {}).value();

        EXPECT_EQ(preview.outcome.plan.value().onTimeAfter.all, 1);
    }
}

TEST_F(Planning, PlansGreedilyAndSaysSoIfTheSolverFails) {
    planner.answer = [](const Contest &) -> Choice { throw std::runtime_error{"no module"}; };

    const PlanPreview preview = previewPlan(bus, planner, {}).value();

    EXPECT_EQ(preview.made.solverFailure, "no module");
    EXPECT_EQ(preview.outcome.plan.value().onTimeAfter.all, 1);
}

TEST_F(Planning, ReportsRisingProgressAndCanBeStoppedAtAnyReport) {
    std::vector<std::int64_t> reports;
    ASSERT_TRUE(previewPlan(bus, planner, {}, [&](std::int64_t done, std::int64_t total) {
        reports.push_back(100 * done / total);
        return true;
    }));
    EXPECT_TRUE(std::ranges::is_sorted(reports));
    EXPECT_EQ(reports.back(), 100);

    for (std::size_t stopAt = 0; stopAt < reports.size(); ++stopAt) {
        std::size_t count = 0;
        const auto stopped = previewPlan(
            bus, planner, {}, [&](std::int64_t, std::int64_t) { return count++ != stopAt; });
        ASSERT_FALSE(stopped);
        EXPECT_TRUE(std::holds_alternative<Stopped>(stopped.error()));
    }
}

} // namespace
} // namespace allot::test
