#include "model.h"

#include <algorithm>
#include <set>

namespace allot::simulation {
namespace {

void bookIn(const Rules &rules, Pile &pile, const Receipt &receipt) {
    const Pile advised = pile;
    Units total = checked(receipt.counted.value_or(Quantity{pile.here}), 0);
    pile.eta.reset();
    pile.handling = Handling::Received;
    pile.location = receipt.location.value_or(pile.location);
    pile.lot = receipt.lot.value_or(pile.lot);
    if (receipt.expiry)
        pile.expiry = receipt.expiry;

    // The first is the advised batch.
    std::vector<Pile> parts{
        {.expiry = pile.expiry, .lot = pile.lot, .spread = {{pile.location, total}}}};
    for (const ReceivedUnits &units : receipt.further) {
        const Pile like{.expiry = units.expiry ? units.expiry : pile.expiry,
                        .lot = units.lot.value_or(pile.lot),
                        .hold = units.hold};
        auto part = std::ranges::find_if(parts, [&](const Pile &each) {
            return each.lot == like.lot && each.expiry == like.expiry && each.hold == like.hold;
        });
        part = part == parts.end() ? parts.insert(part, like) : part;
        part->spread[units.location.value_or(pile.location)] += checked(units.quantity, 1);
        total += units.quantity.units();
    }
    rules.resize(pile, sum(parts.front().spread));
    pile.lieOn(parts.front().spread);
    for (Pile part : std::span{parts}.subspan(1)) {
        part.here = sum(part.spread);
        Pile &other = enterOffshoot(
            rules, advised, part.hold ? Origin::Kind::SetAside : Origin::Kind::OtherLot, part);
        other.lieOn(part.spread);
        other.hold = part.hold ? part.hold : other.hold;
        other.isHeldForLot = other.isHeldForLot && !part.hold;
    }
    if (receipt.restEta) {
        refuseIf(total >= advised.here, "nothing is left to come");
        enterOffshoot(rules, advised, Origin::Kind::Rest,
                      {{},
                       {},
                       advised.here - total,
                       0,
                       receipt.restEta,
                       advised.expiry,
                       advised.lot,
                       advised.location});
    }
}

void receive(const Rules &rules, const BatchRef &reference, const Receipt &receipt) {
    Pile &pile = rules.pile(reference);
    refuseIf(!pile.eta || pile.here == 0, "not on its way");
    bookIn(rules, pile, receipt);
}

void receiveUnadvised(const Rules &rules, const BatchRef &shipment, const Receipt &receipt) {
    refuseIf(receipt.further.empty() && receipt.counted == Quantity{0}, "nothing came");
    const std::string &name = shipment.text();
    rules.goods().piles.push_back(
        {rules.findPile(name) ? rules.furtherReference(name) : name, name});
    bookIn(rules, rules.goods().piles.back(), receipt);
}

void applyTrade(const TradeChange &trade, ProductSettings &settings) {
    settings.measures.unit = trade.unit.value_or(settings.measures.unit);
    if (!trade.packs.empty())
        settings.measures.packs = trade.packs; // The simulation's packs all have one name.
    BuyingTerms &terms = settings.buying;
    terms.supplier = trade.supplier.value_or(terms.supplier);
    terms.reorderPoint = trade.reorderPoint.value_or(terms.reorderPoint);
    terms.reorderTo = trade.reorderTo.value_or(terms.reorderTo);
    refuseIf(terms.reorderTo && terms.reorderPoint && *terms.reorderTo < *terms.reorderPoint,
             "below the point");
}

} // namespace

Pile &enterOffshoot(const Rules &rules, const Pile &parent, Origin::Kind kind, const Pile &like) {
    Pile &pile = rules.enter({BatchRef{rules.furtherReference(parent.reference)},
                              Quantity{like.here}, like.eta, like.expiry, like.lot, like.location});
    pile.shipment = parent.shipment;
    pile.parent = parent.reference;
    pile.origin = kind;
    pile.hold = parent.hold;
    pile.isHeldForLot = parent.isHeldForLot;
    pile.handling = like.eta ? Handling::None : Handling::Received;
    return pile;
}

void Draft::apply(const OrderStock &command) {
    for (const auto &[sku, quantity] : command.lines) {
        const Rules rules = rulesFor(sku);
        apply(AddBatch{sku, {command.reference, quantity, command.eta}});
        rules.fillBackorders();
    }
}

void Draft::apply(const AddProduct &command) {
    refuseIf(m_warehouse.contains(lower(command.sku.text())), "it exists");
    applyTrade(command.trade, rulesCreating(command.sku, command.name).goods().settings);
}

void Draft::apply(const RenameProduct &command) {
    Goods &goods = rulesFor(command.sku).goods();
    if (Sku{goods.sku} != command.newSku)
        goods.settings.formerSkus = {Sku{goods.sku}};
    goods.sku = command.newSku.text();
}

void Draft::apply(const RetireProduct &command) {
    Goods &goods = rulesFor(command.sku).goods();
    const bool isInUse = std::ranges::any_of(goods.piles, &Pile::here) ||
                         std::ranges::any_of(goods.demands, &Demand::open);
    refuseIf(command.isRetired && isInUse, "it is in use");
    goods.settings.isRetired = command.isRetired;
}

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
    // The day of a rest counts only once nothing else is left to come.
    std::set<Date> advisedDays;
    for (const auto &[rules, reference] : piles) {
        if (rules.pile(reference).origin != Origin::Kind::Rest)
            advisedDays.insert(*rules.pile(reference).eta);
    }
    if (days.size() > 1 && advisedDays.size() == 1)
        return due(shipment, *advisedDays.begin());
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
        (item.isUnadvised ? receiveUnadvised : receive)(rulesFor(item.sku), item.reference,
                                                        item.receipt);
        rulesFor(item.sku).fillBackorders();
    }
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
        applyTrade(command.trade, settings);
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
