#include "model.h"

#include <algorithm>
#include <set>

namespace allot::simulation {
namespace {

void receive(const Rules &rules, const BatchRef &reference, const Receipt &receipt) {
    Pile &pile = rules.pile(reference);
    refuseIf(!pile.eta || pile.here == 0, "not on its way");
    const Pile advised = pile;
    const Units counted = checked(receipt.counted.value_or(Quantity{pile.here}), 0);
    pile.eta.reset();
    pile.handling = Handling::Received;
    pile.location = receipt.location.value_or(pile.location);
    pile.lot = receipt.lot.value_or(pile.lot);
    if (receipt.expiry)
        pile.expiry = receipt.expiry;
    rules.resize(pile, counted);
    if (receipt.restEta) {
        refuseIf(counted >= advised.here, "nothing is left to come");
        Pile &rest = rules.enter({BatchRef{rules.furtherReference(advised.reference)},
                                  Quantity{advised.here - counted}, receipt.restEta, advised.expiry,
                                  advised.lot, advised.location});

        rest.hold = advised.hold;
    }
}

} // namespace

void Draft::apply(const AddBatch &command) {
    const Rules rules = rulesCreating(command.sku, command.productName);
    if (const Pile *known = rules.findPile(command.advice.reference.text()))
        refuseIf(known->advice() != command.advice || known->here + known->gone == 0,
                 "the batch exists");
    else
        rules.enter(command.advice);
}

void Draft::apply(const ChangeBatch &command) {
    const Rules rules = rulesFor(command.sku);
    Pile &pile = rules.pile(command.reference);
    refuseIf(command.seen && (command.seen->quantity.units() != pile.here + pile.gone ||
                              command.seen->eta != pile.eta),
             "changed meanwhile");
    refuseIf(command.eta && rules.wasHandled(pile), "it has arrived");
    if (command.eta)
        pile.eta = command.eta;
    pile.lot = command.correction.lot.value_or(pile.lot);
    pile.expiry = command.correction.expiry.value_or(pile.expiry);
    if (!command.quantity || command.quantity->units() == pile.here + pile.gone)
        return;
    rules.resize(pile, checked(*command.quantity, 0) - pile.gone);
    if (pile.handling == Handling::None || pile.handling == Handling::Cancelled)
        pile.handling = pile.here == 0 ? Handling::Cancelled : Handling::None;
}

void Draft::apply(const CancelBatch &command) {
    const Units gone = rulesFor(command.sku).pile(command.reference).gone;
    apply(ChangeBatch{command.reference, command.sku, Quantity{gone}});
}

std::vector<std::pair<Rules, BatchRef>> Draft::due(const BatchRef &shipment, const Day &day) {
    std::vector<std::pair<Rules, BatchRef>> piles;
    std::set<Date> days;
    for (auto &[sku, goods] : m_warehouse) {
        for (const Pile &pile : goods.piles) {
            const bool belongs = lower(pile.shipment) == lower(shipment.text()) ||
                                 lower(pile.reference) == lower(shipment.text());
            if (belongs && pile.eta && pile.here > 0 && (!day || day == pile.eta)) {
                piles.emplace_back(Rules{goods, m_today}, pile.reference);
                days.insert(*pile.eta);
            }
        }
    }
    refuseIf(days.size() != 1, "not due on exactly one day");
    return piles;
}

void Draft::apply(const MoveShipment &command) {
    for (const auto &[rules, reference] : due(command.shipment, command.due)) {
        rules.pile(reference).eta = command.eta;
        rules.fillBackorders();
    }
}

void Draft::apply(const ReceiveShipment &command) {
    for (const auto &[rules, reference] : due(command.shipment, command.due)) {
        receive(rules, reference, {.location = command.location, .expiry = command.expiry});
        rules.fillBackorders();
    }
}

void Draft::apply(const ReceiveBatches &command) {
    for (const ReceiveBatches::Item &item : command.items) {
        receive(rulesFor(item.sku), item.reference, item.receipt);
        rulesFor(item.sku).fillBackorders();
    }
}

void Draft::apply(const CountBatch &command) {
    const Rules rules = rulesFor(command.sku);
    Pile &pile = rules.pile(command.reference);
    refuseIf(pile.eta.has_value(), "not here yet");
    refuseIf(command.reason.empty(), "no reason");
    refuseIf(command.seen && command.seen->units() != pile.here, "changed meanwhile");
    rules.resize(pile, checked(command.onShelf, 0));
    pile.handling = Handling::Counted;
    pile.needsRecount = false;
}

void Draft::apply(const RelocateBatch &command) {
    Pile &pile = rulesFor(command.sku).pile(command.reference);
    refuseIf(pile.eta.has_value(), "not here yet");
    pile.location = command.location;
}

void Draft::apply(const HoldBatch &command) {
    const Rules rules = rulesFor(command.sku);
    Pile &pile = rules.pile(command.reference);
    refuseIf(command.reason.empty(), "no reason");
    pile.hold = command.reason;
    rules.evict(pile, 0);
}

void Draft::apply(const ReleaseBatch &command) {
    rulesFor(command.sku).pile(command.reference).hold.reset();
}

void Draft::apply(const ChangeProducts &command) {
    for (const Sku &sku : command.skus) {
        const Rules rules = rulesFor(sku);
        const bool wasFlexible = rules.isFlexible();
        ProductSettings &settings = rules.goods().settings;
        settings.rule = command.rule.value_or(settings.rule);
        settings.shelfLifeDays = command.shelfLifeDays.value_or(settings.shelfLifeDays);
        settings.name = command.name.value_or(settings.name);
        settings.splitsLines = command.splitsLines.value_or(settings.splitsLines);
        settings.orderLimit = command.orderLimit.value_or(settings.orderLimit);
        settings.barcodes = command.barcodes.value_or(settings.barcodes);
        if (settings.orderLimit)
            checked(*settings.orderLimit, 1);
        for (Demand &demand : rules.goods().demands) {
            if (wasFlexible && !rules.isFlexible() && !settings.splitsLines && !demand.byHand &&
                demand.picking.empty() && demand.placed.size() > 1)
                Rules::takeOff(demand);
        }
    }
    checkBarcodes(m_warehouse);
}

} // namespace allot::simulation
