#include "program.h"

#include "domain/amendment.h"
#include "domain/batch_matching.h"
#include "domain/changes.h"

namespace release1 {
namespace {

const Batch &batchOf(const Product &product, const BatchRef &reference) {
    return *product.stock().find(reference);
}

const OrderLine &lineOf(const Product &product, const OrderId &order) {
    return *product.stock().find(order);
}

bool liesOn(const Product &product, const OrderId &order, const BatchRef &reference) {
    return lineOf(product, order).isOn(batchOf(product, reference).number);
}

void useSettings() {
    Product product{lamp, today};
    product.offerName("Lamp");
    product.offerName("Other");
    expect(product.sku() == lamp && product.settings().name == "Lamp");

    accepted(product.addBatch({shelf, Quantity{4}}));
    accepted(product.addBatch({ship, Quantity{8}, inMarch}));
    expect(product.promise(Quantity{4}).value().kind == Promise::Kind::Now);
    expect(product.promise(Quantity{10}).value().kind == Promise::Kind::Short);
    accepted(product.configure({"Lamp", true, std::nullopt, {}}));
    expect(product.promise(Quantity{10}).value().date == inMarch);

    accepted(product.allocate(orderA, Quantity{10}));
    accepted(product.allocate(orderB, Quantity{3}));
    const ProductTotals totals = product.totals();
    expect(totals.inWarehouse == Quantity{4} && totals.inTransit == Quantity{8});
    expect(totals.allocated == Quantity{10} && totals.backordered == Quantity{3} &&
           totals.backorders == 1);
    expect(product.readiness(lineOf(product, orderA).parts.at(0)) == Readiness::Ready);
    expect(product.readiness(lineOf(product, orderA).parts.at(1)) == Readiness::InTransit);
    expect(product.readiness(lineOf(product, orderB).parts.at(0)) == Readiness::Backordered);
}

void useLineRules() {
    Product product{lampState(), today};
    accepted(product.allocate(Order{orderB, {"Bob"}, {}}, Quantity{5}));
    expect(liesOn(product, orderB, ship));
    accepted(product.amend(orderB, Quantity{4}));
    expect(liesOn(product, orderB, ship) && lineOf(product, orderB).quantity() == Quantity{4});
    accepted(product.reallocate(orderB));
    expect(liesOn(product, orderB, shelf));
    accepted(product.placeByHand(orderB, ship));
    expect(liesOn(product, orderB, ship) && lineOf(product, orderB).placedByHand);
    accepted(product.amend(orderB, Quantity{8}));
    accepted(product.takePlaceOf(orderB, orderA));
    expect(liesOn(product, orderB, shelf) && liesOn(product, orderA, ship));
    product.updateTerms({orderB, {"Bob", inApril, Priority::Urgent}, {}});
    expect(lineOf(product, orderB).isUrgent());
    accepted(product.cancel(orderB));
    expect(lineOf(product, orderB).has(PartState::Cancelled));

    accepted(product.changeBatch(ship, Quantity{5}, inApril));
    expect(liesOn(product, orderA, shelf) && batchOf(product, ship).eta == inApril);
    accepted(product.cancelBatch(ship));
    expect(batchOf(product, ship).isFinished());
}

void useWarehouseDay() {
    Product product{lampState(), today};
    const Receipt receipt{Quantity{15}, inApril, "B-02", nextYear, "L-2"};
    expect(receipt.counted == Quantity{15} && receipt.restEta == inApril &&
           receipt.location == "B-02");
    expect(receipt.expiry == nextYear && receipt.lot == "L-2");
    accepted(product.receive(ship, receipt));
    expect(batchOf(product, ship).inWarehouse() && batchOf(product, ship).lot == "L-2");
    expect(batchOf(product, BatchRef{"ship/2"}).quantity == Quantity{5});

    accepted(product.count(shelf, Quantity{9}, "broken"));
    accepted(product.relocate(shelf, "A-02"));
    expect(batchOf(product, shelf).quantity == Quantity{9} &&
           batchOf(product, shelf).location == "A-02");
    accepted(product.hold(shelf, "damp"));
    expect(liesOn(product, orderA, ship));
    accepted(product.release(shelf));
    expect(batchOf(product, shelf).takesLines(today));

    expect(product.startPicking(orderA).value() == Quantity{6});
    expect(lineOf(product, orderA).has(PartState::Picking));
    accepted(product.putBack(orderA));
    expect(lineOf(product, orderA).has(PartState::Placed));
    expect(product.dispatch(orderA).value() == Quantity{6});
    expect(batchOf(product, ship).remaining() == Quantity{9});
}

void useImports() {
    Product product{lampState(), today};
    const BatchRef boat{"boat"};
    const std::vector<AdvisedBatch> rows{{{ship, Quantity{25}, inMarch}, true, BatchChoice{ship}},
                                         {{boat, Quantity{5}, inApril}, false, std::nullopt}};
    expect(rows[0].advice.reference == ship && rows[0].travelsWithReference &&
           rows[0].choice->batch == ship);
    expect(lastAdviceOf(batchOf(product, ship)).quantity == Quantity{20});
    const std::vector<BatchMatch> matches = matchBatches(product.stock(), rows);
    expect(matches.at(0).batch == BatchNumber{2} && !matches.at(1).batch &&
           matches.at(1).candidates.empty());
    const BatchMatch match{BatchNumber{1}, {BatchNumber{2}}};
    expect(match.batch == BatchNumber{1} && match.candidates.at(0) == BatchNumber{2});

    const std::vector<Ruling<Amendment>> batches = product.importBatches(rows);
    expect(batches.at(0).value().effect == Amendment::Effect::Changed &&
           batchOf(product, ship).quantity == Quantity{25});
    expect(batches.at(1).value().effect == Amendment::Effect::New &&
           batches.at(1).value().batch == BatchNumber{3});
    const AdvisedFields fields{true, false, true};
    expect(fields.expiry && !fields.lot && fields.location);
    expect(product.importBatches({}, fields, std::vector{boat}).empty() &&
           batchOf(product, boat).isFinished());

    const Order order{orderB, {"Bob"}, {"Bob"}};
    const std::vector<OrderedLine> lines{{&order, Quantity{3}}};
    expect(lines[0].order == &order && lines[0].quantity == Quantity{3});
    expect(product.importLines(lines).at(0).value().effect == Amendment::Effect::New);
    const std::vector<Order> others{{orderA, {"Anna"}, {"Anna"}}};
    expect(product.importLines({}, others, std::vector{orderB}).empty());
    expect(lineOf(product, orderA).order.terms.customer == "Anna" &&
           lineOf(product, orderB).isFinished());

    const Amendment amendment{Amendment::Effect::Changed, KeptBecause::Edited, BatchNumber{2}};
    expect(amendment.effect == Amendment::Effect::Changed &&
           amendment.kept == KeptBecause::Edited && amendment.batch == BatchNumber{2});
}

void useChanges() {
    Product product{lampState(), today};
    const Stock &stock = product.stock();
    expect(!hasChanged(stock));
    accepted(product.changeBatch(shelf, Quantity{5}, std::nullopt));
    accepted(product.allocate(orderB, Quantity{1}));
    expect(hasChanged(stock));
    expect(movesOf(stock).size() == 2 && promiseChangesOf(stock).size() == 2);

    // Each result is checked once as the library gives it, and once as built by position.
    for (const Move &move : {movesOf(stock, NewLines::LeftOut).at(0),
                             Move{Move::Kind::Moved, lamp, orderA, Quantity{6}, shelf, ship}}) {
        expect(move.kind == Move::Kind::Moved && move.sku == lamp && move.order == orderA);
        expect(move.quantity == Quantity{6} && move.from == shelf && move.to == ship);
        expect(move != movesOf(stock).at(1));
    }
    const Promise now{Promise::Kind::Now};
    const Promise later{Promise::Kind::OnDate, inMarch};
    for (const PromiseChange &change :
         {promiseChangesOf(stock, NewLines::LeftOut).at(0),
          PromiseChange{lamp, orderA, {"Ann"}, Quantity{6}, now, later}}) {
        expect(change.sku == lamp && change.order == orderA && change.terms.customer == "Ann");
        expect(change.quantity == Quantity{6} && change.before == now && change.after == later);
        expect(change.isDelay() && change != promiseChangesOf(stock).at(1));
    }
    for (const LineBefore &line :
         {linesBeforeOf(stock).at(0), LineBefore{lamp, orderA, "Ann", now, false}}) {
        expect(line.sku == lamp && line.order == orderA && line.customer == "Ann");
        expect(line.promise == now && !line.wasBeingPicked);
    }
    for (const StockChange &change :
         {stockChangesOf(stock).at(0),
          StockChange{shelf, BatchNumber{1}, Quantity{-5}, Quantity{0}}}) {
        expect(change.reference == shelf && change.batch == BatchNumber{1});
        expect(change.quantity == Quantity{-5} && change.dispatched.isZero());
    }
    const Batch &coming = batchOf(product, ship);
    expect(!differsBeyondAllocation(*stock.batches().original(coming), coming));
    expect(differsBeyondAllocation(lampState().batches.at(0), batchOf(product, shelf)));

    product.revertTo(replacedStateOf(stock));
    expect(liesOn(product, orderA, shelf) && stock.find(orderB) == nullptr);
    expect(batchOf(product, shelf).quantity == Quantity{10});
}

} // namespace

void useProduct() {
    useSettings();
    useLineRules();
    useWarehouseDay();
    useImports();
    useChanges();
}

} // namespace release1
