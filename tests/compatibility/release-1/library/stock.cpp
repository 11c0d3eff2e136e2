#include "program.h"

#include "domain/checks.h"
#include "domain/stock.h"

namespace release1 {
namespace {

void readStock() {
    const Stock stock{lampState(), today};
    expect(stock.sku() == lamp && stock.today() == today && stock.header().version == Version{3});
    expect(stock.batches().size() == 2 && stock.lines().size() == 1);
    expect(stock.find(ship) == stock.find(BatchNumber{2}) && stock.find(orderB) == nullptr);
    expect(stock.batchesByPreference() == std::vector{stock.find(shelf), stock.find(ship)});

    const std::vector<Part> parts = stock.placesFor(Quantity{5});
    expect(parts.size() == 1 && parts[0].batch == BatchNumber{2});
    expect(stock.promiseOf(parts).date == inMarch);
    const auto etaOf = [](BatchNumber) { return std::optional{inApril}; };
    expect(latestPromise(parts, today, etaOf).date == inApril);

    const BatchRef second = stock.furtherReference(ship);
    expect(second.text() == "ship/2");
    expect(stock.furtherReference(ship, std::vector{second}).text() == "ship/3");
}

void changeStock() {
    Stock stock{lampState(), today};
    stock.editSettings().name = "Lamp";
    expect(stock.header().settings.name == "Lamp" &&
           stock.originalHeader().settings.name == "Desk lamp");
    expect(stock.enter(Advice{BatchRef{"boat"}, Quantity{1}, inApril}).number == BatchNumber{3});
    stock.reserveLines(1);
    const OrderLine &line = stock.enter(Order{orderB}, Quantity{4});
    stock.placeBackorders();
    expect(line.isOn(BatchNumber{1}) && stock.takeEvents().size() == 1);

    const Batch &here = *stock.find(shelf);
    const Batch &coming = *stock.find(ship);
    stock.edit(coming).lot = "L-2";
    stock.edit(line).importedQuantity = Quantity{4};
    expect(coming.lot == "L-2" && line.importedQuantity == Quantity{4});
    stock.setTerms(line, Order{orderB, {"Bob"}});
    expect(line.order.terms.customer == "Bob");

    stock.takeOff(line);
    expect(line.has(PartState::Backordered) && here.allocated == Quantity{6});
    stock.putOn(line, std::vector{Part{Quantity{4}, PartState::Placed, coming.number}});
    stock.resize(line, Quantity{7});
    stock.placeBackorders();
    expect(coming.allocated == Quantity{7});
    stock.evict(coming, Quantity{6});
    expect(coming.allocated.isZero());
    stock.resize(here, Quantity{5});
    stock.placeBackorders();
    expect(here.allocated.isZero() && coming.allocated == Quantity{13});
    stock.cancel(line);
    expect(line.isFinished() && coming.allocated == Quantity{6});

    stock.revertTo(lampState());
    expect(stock.batches().size() == 2 && stock.lines().size() == 1);
    expect(stock.find(shelf)->available() == Quantity{4});
}

void useChecks() {
    const Stock stock{lampState(), today};
    const Batch &batch = *checks::knownBatch(stock, shelf).value();
    const OrderLine &line = *checks::knownLine(stock, orderA).value();
    expect(batch.reference == shelf && checks::openLine(stock, orderA).value() == &line);
    expect(!checks::knownBatch(stock, BatchRef{"boat"}) && !checks::knownLine(stock, orderB));
    expect(checks::inRange(Quantity{0}, Quantity{0}) && !checks::inRange(Quantity{0}, Quantity{1}));
    expect(checks::orderable(stock, Quantity{50}) && !checks::orderable(stock, Quantity{51}));
    expect(!checks::isProvenHere(stock, batch));

    const Ruling<> unknown = checks::refuse(UnknownSku{lamp});
    expect(std::get<UnknownSku>(unknown.error()).sku == lamp);
    const Ruling<> noRoom = checks::refuse(stock, line, LineRefusal::Cause::NoRoom, Quantity{6});
    expect(std::get<LineRefusal>(noRoom.error()).quantity == Quantity{6});
    const Ruling<> notPlaced = checks::refuse(stock, line, LineRefusal::Cause::NotPlaced);
    expect(std::get<LineRefusal>(notPlaced.error()).order == orderA);
    const Ruling<> full = checks::refuse(stock, batch, BatchRefusal::Cause::NoRoom, Quantity{4});
    expect(std::get<BatchRefusal>(full.error()).quantity == Quantity{4});
    const Ruling<> held = checks::refuse(stock, batch, BatchRefusal::Cause::Held);
    expect(std::get<BatchRefusal>(held.error()).reference == shelf);
}

} // namespace

void useStock() {
    readStock();
    changeStock();
    useChecks();
}

} // namespace release1
