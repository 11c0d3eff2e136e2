#include "program.h"

#include "domain/batch.h"
#include "domain/code.h"
#include "domain/date.h"
#include "domain/order_line.h"
#include "domain/product_state.h"
#include "domain/promise.h"
#include "domain/quantity.h"
#include "domain/text.h"
#include "domain/tracked.h"

namespace release1 {
namespace {

void useTextAndCodes() {
    expect(trimmed("\u00a0 a b\u3000") == "a b");
    expect(foldedKey(" CAFE\u0301") == "CAF\u00e9");
    expect(isStorable("\u00e9") && !isStorable("\xff"));

    const Code<SkuTag> code{" Lamp "};
    expect(code.text() == "Lamp" && code.key() == "LAMP");
    expect(code == lamp && code.hash() == std::hash<Sku>{}(lamp));
    expect(std::is_lt(orderA <=> orderB));
    expect(maxCodeBytes == 600 && maxCodeCharacters == 150);
    expect(Sku::parse("lamp") == lamp && !Sku::parse(std::string(maxCodeBytes + 1, 'x')));
    bool thrown = false;
    try {
        expect(Barcode{" "}.text().empty());
    } catch (const std::invalid_argument &) {
        thrown = true;
    }
    expect(thrown);
}

void useDatesAndQuantities() {
    expect(toIso(inMarch) == "2030-03-20");
    expect(parseIsoDate("2030-03-20") == inMarch && !parseIsoDate("2030-02-30"));
    expect(addDays(today, 19) == inMarch);

    Quantity quantity;
    expect(quantity.isZero());
    quantity += Quantity{7};
    quantity -= Quantity{2};
    expect((quantity + Quantity{4} - Quantity{1}).units() == 8);
    expect(quantity < maxQuantity && maxQuantity.units() == 1'000'000'000);

    const Promise dated{Promise::Kind::OnDate, inMarch};
    expect(dated.kind == Promise::Kind::OnDate && dated.date == inMarch);
    expect(Promise::forEta(inMarch, today) == dated && dated < Promise{});
    expect(Promise::forEta(inMarch, inApril).kind == Promise::Kind::Overdue);
    expect(Promise::forEta(std::nullopt, today).kind == Promise::Kind::Now);
}

void useBatches() {
    const Advice advice{ship, Quantity{10}, inMarch, inApril, "L-1", "A-01"};
    expect(advice.reference == ship && advice.quantity == Quantity{10} && advice.eta == inMarch);
    expect(advice.expiry == inApril && advice.lot == "L-1" && advice.location == "A-01");

    const Batch batch{BatchNumber{4}, ship,    shelf, Quantity{10}, Quantity{3}, Quantity{2},
                      inMarch,        inApril, "L-1", "A-01",       "damp",      Handling::Counted,
                      advice};
    expect(batch.number == BatchNumber{4} && batch.reference == ship && batch.shipment == shelf);
    expect(batch.quantity == Quantity{10} && batch.allocated == Quantity{3} &&
           batch.dispatched == Quantity{2});
    expect(batch.eta == inMarch && batch.expiry == inApril && batch.lot == "L-1" &&
           batch.location == "A-01");
    expect(batch.hold == "damp" && batch.handling == Handling::Counted && batch.imported == advice);
    expect(batch.remaining() == Quantity{8} && batch.available() == Quantity{5});
    expect(!batch.inWarehouse() && !batch.isFinished() && batch.asAdvice() == advice);
    expect(!batch.isExpired(inApril) && batch.isExpired(nextYear) && !batch.takesLines(today));

    const Batch here = lampState().batches.at(0);
    expect(here != batch && isPreferred(here, batch) && !isPreferred(batch, here));
}

void useLines() {
    const OrderTerms terms{"Bob", inApril, Priority::Urgent};
    expect(terms.customer == "Bob" && terms.neededBy == inApril &&
           terms.priority == Priority::Urgent);
    const Order order{orderB, terms, OrderTerms{}};
    expect(order.id == orderB && order.terms == terms && order.importedTerms == OrderTerms{});

    const Part gone{Quantity{2}, PartState::Dispatched, BatchNumber{1}};
    const Part placed{Quantity{5}, PartState::Placed, BatchNumber{2}};
    expect(gone.quantity == Quantity{2} && gone.state == PartState::Dispatched &&
           gone.batch == BatchNumber{1});
    expect(placed.isPlaced() && placed.isOpen() && !gone.isOpen());

    const OrderLine line{LineNumber{9}, order, {gone, placed}, Quantity{8}, true, false};
    expect(line.number == LineNumber{9} && line.order == order && line.parts.at(1) == placed);
    expect(line.importedQuantity == Quantity{8} && line.placedByHand && !line.pickDisturbed);
    expect(line.quantity() == Quantity{7} && line.openQuantity() == Quantity{5});
    expect(line.quantityIn(PartState::Dispatched) == Quantity{2} && line.has(PartState::Placed));
    expect(line.isOn(BatchNumber{2}) && !line.isOn(BatchNumber{1}));
    expect(line.isUrgent() && !line.isFinished());

    const OrderLine older = lampState().lines.at(0);
    expect(line != older && isServedBefore(line, older));
}

void useProductState() {
    const ProductHeader header = lampState().header;
    expect(header.sku == lamp && header.version == Version{3});
    expect(header.nextBatch == BatchNumber{3} && header.nextLine == LineNumber{2});
    const ProductSettings &settings = header.settings;
    expect(settings.name == "Desk lamp" && !settings.splitsLines &&
           settings.orderLimit == Quantity{50});
    expect(settings.barcodes.at(0) == Barcode{"400"} && settings != ProductSettings{});

    const ProductTotals totals{Quantity{1}, Quantity{2}, Quantity{3}, Quantity{4}, 5};
    expect(totals.inWarehouse == Quantity{1} && totals.inTransit == Quantity{2} &&
           totals.allocated == Quantity{3});
    expect(totals.backordered == Quantity{4} && totals.backorders == 5 &&
           totals != ProductTotals{});
}

void useTracked() {
    Tracked<int> numbers{{1, 2, 3}};
    numbers.reserve(1);
    numbers.edit(numbers[1]) = 20;
    expect(numbers.add(4) == 4);
    numbers.removeIf([](int number) { return number == 1; });
    expect(numbers.size() == 3 && numbers.items().back() == 4 && numbers.indexOf(numbers[2]) == 2);
    expect(*numbers.original(numbers[0]) == 2 && numbers.original(numbers[2]) == nullptr);

    const std::vector<Change<int>> changes = numbers.changes();
    expect(changes.size() == 3 && *changes[0].before == 1 && changes[0].after == nullptr);
    expect(*changes.at(1).before == 2 && *changes.at(1).after == 20);
    const Change<int> added{nullptr, &numbers[2]};
    expect(changes.at(2).before == added.before && changes.at(2).after == added.after);
}

} // namespace

void useValues() {
    useTextAndCodes();
    useDatesAndQuantities();
    useBatches();
    useLines();
    useProductState();
    useTracked();
}

} // namespace release1
