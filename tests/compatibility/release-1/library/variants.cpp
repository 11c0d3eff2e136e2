// Visitors that name every alternative, so a new one stops the build.
#include "program.h"

#include "domain/events.h"
#include "domain/one_of.h"
#include "domain/one_of_definitions.h"
#include "domain/overloaded.h"
#include "domain/refusal.h"

namespace release1 {
namespace {

std::string digits(Quantity quantity) {
    return std::to_string(quantity.units());
}

std::string wordsFor(const Event &event) {
    return std::visit(
        Overloaded{
            [](const Allocated &it) {
                return it.sku.text() + " " + it.order.text() + " on " + it.batch.text();
            },
            [](const Deallocated &it) {
                return it.sku.text() + " " + it.order.text() + " off " + it.batch.text();
            },
            [](const OutOfStock &it) { return it.sku.text() + " " + it.order.text() + " short"; },
        },
        event);
}

std::string wordsFor(const Refusal &refusal) {
    return std::visit(
        Overloaded{
            [](const UnknownSku &it) { return "no " + it.sku.text(); },
            [](const QuantityOutOfRange &it) {
                return digits(it.quantity) + " below " + digits(it.least);
            },
            [](const AboveOrderLimit &it) {
                return it.sku.text() + " " + digits(it.quantity) + " above " + digits(it.limit);
            },
            [](const LineRefusal &it) {
                const char *cause =
                    it.cause == LineRefusal::Cause::Differs ? " differs " : " other ";
                return it.sku.text() + " " + it.order.text() + cause + digits(it.quantity);
            },
            [](const BatchRefusal &it) {
                const char *cause =
                    it.cause == BatchRefusal::Cause::Exists ? " exists " : " other ";
                return it.sku.text() + " " + it.reference.text() + cause + digits(it.quantity);
            },
            [](const AmbiguousBatch &it) {
                const AmbiguousBatch::Candidate &first = it.candidates.at(0);
                return it.sku.text() + " " + it.reference.text() + " or " + first.reference.text() +
                       " " + digits(first.quantity) + " " + toIso(first.eta.value());
            },
        },
        static_cast<const Refusal::Alternatives &>(refusal));
}

void useEvents() {
    Product product{lampState(), today};
    accepted(product.cancel(orderA));
    accepted(product.allocate(orderB, Quantity{8}));
    accepted(product.allocate(OrderId{"C"}, Quantity{40}));
    const std::vector<Event> built{Deallocated{lamp, orderA, shelf}, Allocated{lamp, orderB, shelf},
                                   OutOfStock{lamp, OrderId{"C"}}};
    for (const std::vector<Event> &events : {product.takeEvents(), built}) {
        expect(events.size() == 3 && events.at(0) != events.at(1));
        expect(wordsFor(events.at(0)) == "LAMP A off shelf");
        expect(wordsFor(events.at(1)) == "LAMP B on shelf");
        expect(wordsFor(events.at(2)) == "LAMP C short");
    }
    expect(product.takeEvents().empty());
}

void useRefusals() {
    Product product{lampState(), today};
    const auto refusedAs = [](const Ruling<> &ruling, const Refusal &built, const char *words) {
        return !ruling && wordsFor(ruling.error()) == words && wordsFor(built) == words;
    };
    expect(refusedAs(product.allocate(orderB, Quantity{0}),
                     QuantityOutOfRange{Quantity{0}, Quantity{1}}, "0 below 1"));
    expect(refusedAs(product.allocate(orderB, Quantity{51}),
                     AboveOrderLimit{lamp, Quantity{51}, Quantity{50}}, "LAMP 51 above 50"));
    expect(refusedAs(product.allocate(orderA, Quantity{7}),
                     LineRefusal{LineRefusal::Cause::Differs, lamp, orderA, Quantity{6}},
                     "LAMP A differs 6"));
    expect(refusedAs(product.addBatch({shelf, Quantity{1}}),
                     BatchRefusal{BatchRefusal::Cause::Exists, lamp, shelf, Quantity{10}},
                     "LAMP shelf exists 10"));
    const Refusal ambiguous = AmbiguousBatch{lamp, shelf, {{ship, Quantity{20}, inMarch}}};
    expect(wordsFor(ambiguous) == "LAMP shelf or ship 20 2030-03-20");

    Refusal refusal = UnknownSku{lamp};
    Refusal copy = refusal;
    refusal = ambiguous;
    expect(refusal.index() == 5);
    refusal = std::move(copy);
    const Refusal moved = std::move(refusal);
    expect(wordsFor(moved) == "no LAMP" && std::holds_alternative<UnknownSku>(moved));

    const OneOf<std::variant<int, std::string>> ownChoice{7};
    expect(std::get<int>(ownChoice) == 7);
}

} // namespace

void useVariants() {
    useEvents();
    useRefusals();
}

} // namespace release1
