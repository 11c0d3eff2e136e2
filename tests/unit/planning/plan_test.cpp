#include "depot.h"

namespace allot::test {
namespace {

class ThePlan : public testing::TestWithParam<AllocationRule> {
protected:
    using Fault = PlanFault::Cause;

    static OrderTerms neededBy(unsigned day, Priority priority = Priority::Normal) {
        return {.neededBy = march(day), .priority = priority};
    }

    /// A holds the only chair and B the only lamp, and both want both.
    void givenADeadlock(const OrderTerms &ofB = {}) {
        depot.stock("chair", inWarehouse("bay", 1));
        depot.stock("lamp", inWarehouse("bay", 1));
        depot.order("A", "chair", 1);
        depot.order("B", "lamp", 1, ofB);
        depot.order("A", "lamp", 1);
        depot.order("B", "chair", 1, ofB);
    }

    /// BIG is on time with all 10 on the shelf, for which X and Y wait.
    void givenOneOrderInTheWayOfTwo(Priority ofBig) {
        depot.stock("chair", inWarehouse("bay", 10));
        depot.stock("chair", inTransit("ship", 10, march(25)));
        depot.order("BIG", "chair", 10, neededBy(12, ofBig));
        depot.order("X", "chair", 5, neededBy(12));
        depot.order("Y", "chair", 5, neededBy(12));
    }

    [[nodiscard]] Part on(std::string_view reference, std::int64_t units) {
        return {Quantity{units}, PartState::Placed,
                depot["chair"].stock().find(BatchRef{reference})->number};
    }

    /// Why these moves of chairs are refused, if they are. The depot stays as it is.
    [[nodiscard]] std::optional<Fault> faultOf(std::vector<Placement> placements,
                                               Guarantee guarantee = Guarantee::AllOrders) const {
        const auto effect =
            Depot{depot}.follow({guarantee, {{Sku{"chair"}, std::move(placements)}}});
        return effect ? std::nullopt : std::optional{effect.error().cause};
    }

    static std::vector<std::string> idsOf(const std::vector<PlanEffect::Change> &changes) {
        std::vector<std::string> ids;
        ids.reserve(changes.size());
        for (const PlanEffect::Change &change : changes)
            ids.push_back(change.order.text());
        return ids;
    }

    Depot depot{GetParam()};
    const OrderId a{"A"};
    const OrderId big{"BIG"};
    const OrderId x{"X"};
    const OrderId y{"Y"};
};

INSTANTIATE_TEST_SUITE_P(Rules, ThePlan,
                         testing::Values(AllocationRule::Whole, AllocationRule::Flexible),
                         [](const auto &each) {
                             return each.param == AllocationRule::Whole ? "Whole" : "Flexible";
                         });

TEST_P(ThePlan, CompletesOneOfTwoOrdersThatHoldWhatTheOtherLacks) {
    givenADeadlock();

    const PlanEffect effect = depot.plan();

    EXPECT_EQ(depot.where("A", "chair"), "bay");
    EXPECT_EQ(depot.where("A", "lamp"), "bay");
    EXPECT_EQ(depot.where("B", "lamp"), "backorder");
    EXPECT_EQ(effect.open.all, 2);
    EXPECT_EQ(effect.onTimeBefore.all, 0);
    EXPECT_EQ(effect.onTimeAfter.all, 1);
    EXPECT_THAT(idsOf(effect.gained), testing::ElementsAre("A"));
    ASSERT_THAT(idsOf(effect.losing), testing::ElementsAre("B"));
    EXPECT_EQ(effect.losing.front().unitsLost, Quantity{1});
}

TEST_P(ThePlan, PrefersTheUrgentOrder) {
    givenADeadlock({.priority = Priority::Urgent});

    EXPECT_THAT(idsOf(depot.plan().gained), testing::ElementsAre("B"));
}

TEST_P(ThePlan, MovesNothingWhenNothingIsToBeGained) {
    givenADeadlock();
    depot.plan();

    EXPECT_THAT(depot.bestPlan().products, testing::IsEmpty());
    EXPECT_THAT(depot.bestPlan(Guarantee::UrgentOrders).products, testing::IsEmpty());
}

TEST_P(ThePlan, LeavesALineThatIsBeingPicked) {
    givenADeadlock();
    ASSERT_TRUE(depot["lamp"].startPicking(OrderId{"B"}));

    EXPECT_THAT(idsOf(depot.plan().gained), testing::ElementsAre("B"));
    EXPECT_EQ(depot.where("B", "lamp"), "picking bay");
}

TEST_P(ThePlan, LeavesLinesThatWerePlacedByHand) {
    givenADeadlock();
    ASSERT_TRUE(depot["lamp"].placeByHand(OrderId{"B"}, BatchRef{"bay"}));
    ASSERT_TRUE(depot["chair"].placeByHand(a, BatchRef{"bay"}));

    EXPECT_THAT(depot.bestPlan(Guarantee::UrgentOrders).products, testing::IsEmpty());
}

TEST_P(ThePlan, DelaysAnOrderOnlyIfItMay) {
    givenOneOrderInTheWayOfTwo(Priority::Normal);
    EXPECT_THAT(depot.bestPlan().products, testing::IsEmpty());

    const PlanEffect effect = depot.plan(Guarantee::UrgentOrders);

    EXPECT_THAT(idsOf(effect.gained), testing::ElementsAre("X", "Y"));
    ASSERT_THAT(idsOf(effect.losing), testing::ElementsAre("BIG"));
    EXPECT_EQ(effect.losing.front().after, Promise::forEta(march(25), Depot::today));
}

TEST_P(ThePlan, NeverDelaysAnUrgentOrder) {
    givenOneOrderInTheWayOfTwo(Priority::Urgent);

    EXPECT_THAT(depot.bestPlan(Guarantee::UrgentOrders).products, testing::IsEmpty());
}

TEST_P(ThePlan, UsesTheStockOfAnOrderThatWaitsForSomethingElse) {
    depot.stock("chair", inWarehouse("bay", 4));
    depot.stock("chair", inTransit("ship", 4, march(20)));
    depot.stock("lamp", inTransit("boat", 1, march(25)));
    depot.order("A", "chair", 4, neededBy(12));
    depot.order("A", "lamp", 1, neededBy(12));
    depot.order("B", "chair", 4, neededBy(12));

    const PlanEffect effect = depot.plan();

    EXPECT_EQ(depot.where("A", "chair"), "ship");
    EXPECT_EQ(depot.where("B", "chair"), "bay");
    EXPECT_THAT(effect.losing, testing::IsEmpty());
}

TEST_P(ThePlan, IsNotBoundByTheMargin) {
    depot.stock("chair", inWarehouse("bay", 4));
    depot.stock("chair", inTransit("ship", 4, march(20)));
    depot.order("A", "chair", 4, neededBy(20));
    depot.order("B", "chair", 4, neededBy(12));

    EXPECT_EQ(depot.plan().onTimeAfter.all, 2);
    EXPECT_EQ(depot.where("A", "chair"), "ship");
}

TEST_P(ThePlan, MovesNoLineToAnOverdueShipment) {
    depot.stock("chair", inWarehouse("bay", 4));
    depot.stock("chair", inTransit("ship", 4, march(2)));
    depot.order("A", "chair", 4, neededBy(20));

    EXPECT_EQ(faultOf({{a, {on("ship", 4)}}}), Fault::UnfitBatch);
}

TEST_P(ThePlan, MovesNoLineToStockThatLacksItsShelfLife) {
    ASSERT_TRUE(depot["chair"].configure({.shelfLifeDays = 5}));
    depot.stock("chair", inWarehouse("bay", 4));
    depot.stock("chair", expiring(inTransit("ship", 4, march(15)), march(24)));
    depot.order("A", "chair", 4, neededBy(20));
    depot.order("B", "chair", 4, neededBy(12));

    EXPECT_THAT(depot.bestPlan().products, testing::IsEmpty());
    EXPECT_EQ(faultOf({{a, {on("ship", 4)}}}), Fault::UnfitBatch);
}

TEST_P(ThePlan, CutsALineOnlyWhereItsRuleAllows) {
    depot.stock("chair", inWarehouse("bay", 3));
    depot.stock("chair", inWarehouse("loft", 3));
    depot.stock("lamp", inWarehouse("bay", 1));
    depot.order("HOPELESS", "lamp", 2);
    depot.order("HOPELESS", "chair", 3);
    depot.order("A", "chair", 5);
    const bool isWhole = GetParam() == AllocationRule::Whole;

    EXPECT_EQ(faultOf({{OrderId{"HOPELESS"}, {}}, {a, {on("bay", 3), on("loft", 2)}}}),
              isWhole ? std::optional{Fault::BreaksRule} : std::nullopt);
    EXPECT_EQ(depot.plan().onTimeAfter.all, isWhole ? 0 : 1);
}

TEST_P(ThePlan, LeavesOutProductsThatAreNotScarce) {
    givenADeadlock();
    depot.stock("nail", inWarehouse("bay", 100));
    depot.order("A", "nail", 10);
    depot.order("B", "nail", 10);

    EXPECT_THAT(depot.problem().contest().limits, testing::ElementsAre(1, 1));
}

TEST_P(ThePlan, IsRefusedIfItBreaksAGuarantee) {
    givenOneOrderInTheWayOfTwo(Priority::Normal);
    const std::vector<Placement> swap{
        {big, {on("ship", 10)}}, {x, {on("bay", 5)}}, {y, {on("bay", 5)}}};

    EXPECT_EQ(faultOf(swap, Guarantee::UrgentOrders), std::nullopt);
    EXPECT_EQ(faultOf(swap), Fault::BreaksPromise);

    ASSERT_TRUE(depot["chair"].startPicking(big));
    EXPECT_EQ(faultOf(swap, Guarantee::UrgentOrders), Fault::LineMustStay);
}

TEST_P(ThePlan, IsRefusedIfFewerOrdersWouldBeOnTime) {
    givenOneOrderInTheWayOfTwo(Priority::Normal);
    depot.plan(Guarantee::UrgentOrders);

    EXPECT_EQ(faultOf({{big, {on("bay", 10)}}, {x, {on("ship", 5)}}, {y, {on("ship", 5)}}},
                      Guarantee::UrgentOrders),
              Fault::FewerOnTime);
}

TEST_P(ThePlan, IsRefusedIfItDoesNotFitTheStock) {
    givenOneOrderInTheWayOfTwo(Priority::Normal);
    depot.stock("chair", inWarehouse("held", 1));
    ASSERT_TRUE(depot["chair"].hold(BatchRef{"held"}, "damp"));
    const Part missing{Quantity{5}, PartState::Placed, BatchNumber{99}};

    EXPECT_EQ(faultOf({{x, {on("bay", 5)}}}), Fault::Oversold);
    EXPECT_EQ(faultOf({{x, {on("held", 5)}}}), Fault::UnfitBatch);
    EXPECT_EQ(faultOf({{x, {missing}}}), Fault::UnfitBatch);
    EXPECT_EQ(faultOf({{x, {on("ship", 6), on("bay", -1)}}}), Fault::UnfitBatch);
    EXPECT_EQ(faultOf({{x, {on("ship", 6)}}}), Fault::LineDiffers);
    EXPECT_EQ(faultOf({{x, {}}, {x, {}}}), Fault::LineDiffers);
    EXPECT_EQ(faultOf({{OrderId{"UNKNOWN"}, {}}}), Fault::LineDiffers);
    EXPECT_FALSE(depot.follow({Guarantee::AllOrders, {{Sku{"unknown"}, {{x, {}}}}}}));
}

} // namespace
} // namespace allot::test
