#include "program.h"

#include "domain/planning/exact_search.h"
#include "domain/planning/explanation.h"
#include "domain/planning/packing.h"
#include "domain/planning/repacking.h"
#include "domain/planning/room_maker.h"

namespace release1 {
namespace {

using namespace allot::planning;

/// Bins of 10 and 6. An item of 6 lies in the first, so one of 10 is a backorder.
Packing strandedPacking() {
    return Packing{{Bin{4, noWait, true}, Bin{6, noWait, true}},
                   {Item{6, 0, noWait, false, noWait, false},
                    Item{10, nowhere, noWait, false, noWait, false}}};
}

void usePackingValues() {
    expect(std::array<Wait, 3>{noWait, overdue, dueToday} == std::array<Wait, 3>{0, 1, 2});
    const Bin bin{5, dueToday, false};
    expect(bin.free == Units{5} && bin.wait == dueToday && !bin.open);
    const Item item{3, 1, 9, true, 7, false};
    expect(item.size == 3 && item.home == BinIndex{1} && item.needed == 9);
    expect(item.urgent && item.lineWait == 7 && !item.isPart);

    const Cost cost{1, 2, 3, 4, 5, 6, 7, 8};
    expect(cost.urgentShort == 1 && cost.unitsShort == 2 && cost.passedOver == 3 &&
           cost.urgentLateness == 4);
    expect(cost.lateness == 5 && cost.delayed == 6 && cost.waiting == 7 && cost.moves == 8);
    Cost sum = cost + cost;
    sum += cost;
    sum -= cost;
    expect(sum.moves == 16 && cost < sum);

    Effort effort{2};
    expect(!effort.isSpent());
    effort.spend(2);
    expect(effort.isSpent());
}

void usePacking() {
    Packing packing = strandedPacking();
    expect(packing.binCount() == 2 && packing.itemCount() == 2 && packing.totalFree() == 10);
    expect(packing.item(1).size == 10 && packing.placeOf(1) == nowhere);
    expect(packing.contents(0) == Packing::Contents{{6, ItemIndex{0}}});
    expect(packing.allows(0, 1) && !packing.isInTime(0, 1));
    expect(packing.cost().unitsShort == 10 && packing.costOf(0, 1).moves == 1);

    const Packing::Checkpoint start = packing.checkpoint();
    packing.move(0, 1);
    expect(packing.bin(0).free == 10);
    settle(packing);
    expect(packing.placeOf(0) == 0 && packing.placeOf(1) == nowhere);
    packing.rollBack(start);
    expect(packing.bin(0).free == 4 && packing.placeOf(1) == nowhere);
    packing.withdraw(0);
    packing.reserve(0, 3);
    expect(packing.bin(0).free == 7);
}

void useSearches() {
    Packing repacked = strandedPacking();
    repack(repacked);
    expect(repacked.placeOf(0) == 1 && repacked.placeOf(1) == 0);

    for (const Goal goal : {Goal::FillBackorders, Goal::LeastCost}) {
        Packing searched = strandedPacking();
        searchExactly(searched, goal);
        expect(searched.cost().unitsShort == 0);
    }
    for (const RoomMaker::Reach reach : {RoomMaker::Reach::Thorough, RoomMaker::Reach::Gentle}) {
        Packing packing = strandedPacking();
        RoomMaker maker{packing, reach, Effort{1000}};
        expect(maker.makeRoom(0, 10) && !maker.isSpent() && packing.placeOf(0) == 1);
    }
}

void explainAndRebalance() {
    Product product{lamp, today};
    accepted(product.addBatch({shelf, Quantity{10}}));
    accepted(product.addBatch({BatchRef{"rack"}, Quantity{6}}));
    accepted(product.allocate(orderA, Quantity{6}));
    accepted(product.allocate(orderB, Quantity{10}));

    const Explanation placed = explain(product, orderA).value();
    expect(placed.reason == Explanation::Reason::EnteredFirst &&
           placed.runnerUp == BatchRef{"rack"});
    const Explanation waiting = explain(product, orderB).value();
    expect(waiting.open == Quantity{10} && waiting.passedOver.size() == 2);
    expect(waiting.remedies.at(0).kind == Explanation::Remedy::Kind::Rebalance);
    expect(!explain(product, OrderId{"C"}));

    product.rebalance();
    expect(explain(product, orderB).value().shares.at(0).batch == shelf);
}

void buildExplanation() {
    const Promise now{Promise::Kind::Now};
    const Explanation::Share share{Quantity{6}, PartState::Placed, shelf, now, inApril};
    expect(share.quantity == Quantity{6} && share.state == PartState::Placed &&
           share.batch == shelf);
    expect(share.promise == now && share.expiry == inApril);
    const Explanation::PassedOver passed{Explanation::PassedOver::Cause::Held, ship, Quantity{2},
                                         inMarch, "damp"};
    expect(passed.cause == Explanation::PassedOver::Cause::Held && passed.batch == ship);
    expect(passed.free == Quantity{2} && passed.expiry == inMarch && passed.holdReason == "damp");
    const Explanation::Remedy remedy{Explanation::Remedy::Kind::TopUp, ship, Quantity{4}};
    expect(remedy.kind == Explanation::Remedy::Kind::TopUp && remedy.batch == ship &&
           remedy.quantity == Quantity{4});

    const Explanation why{
        lamp, orderA,   {"Ann"}, Quantity{6}, now, {share}, Explanation::Reason::ByHand,
        ship, {passed}, 3,       {remedy}};
    expect(why.sku == lamp && why.order == orderA && why.terms.customer == "Ann" &&
           why.open == Quantity{6});
    expect(why.promise == now && why.shares.size() == 1 &&
           why.reason == Explanation::Reason::ByHand);
    expect(why.runnerUp == ship && why.passedOver.size() == 1 && why.backordersAhead == 3 &&
           why.remedies.size() == 1);
}

} // namespace

void usePlanning() {
    usePackingValues();
    usePacking();
    useSearches();
    explainAndRebalance();
    buildExplanation();
}

} // namespace release1
