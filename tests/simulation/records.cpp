#include "records.h"

#include "domain/overloaded.h"
#include "door.h"
#include "rules.h"
#include "simulation.h"

#include <algorithm>

namespace allot::simulation {

namespace {

template <class... Texts>
std::string factOf(const Texts &...texts) {
    std::string fact;
    (fact.append(texts).append("|"), ...);
    return fact;
}

std::string factOfDetails(const OrderDetails &details) {
    return factOf(details.shipTo, details.phone, details.mail, details.note);
}

/// The first line of each order, by its id in lower case.
std::map<std::string, const Demand *> firstLinesOf(const Warehouse &warehouse) {
    std::map<std::string, const Demand *> lines;
    for (const auto &[sku, goods] : warehouse) {
        for (const Demand &demand : goods.demands) {
            const Demand *first = lines.try_emplace(lower(demand.order), &demand).first->second;
            refuseIf(first->order != demand.order, "an order's lines spell its id differently");
        }
    }
    return lines;
}

} // namespace

std::map<int, Records::Order>::iterator Records::find(const std::string &id) {
    return std::ranges::find_if(
        m_orders, [&](const auto &order) { return lower(order.second.id) == lower(id); });
}

void Records::changeDetails(const OrderId &id, const TermsChange &terms) {
    OrderDetails &details = find(id.text())->second.details;
    details = {terms.shipTo.value_or(details.shipTo), terms.phone.value_or(details.phone),
               terms.mail.value_or(details.mail), terms.note.value_or(details.note)};
}

int Records::numberOf(const std::string &id) const {
    for (const auto &[number, order] : m_orders) {
        if (lower(order.id) == lower(id))
            return number;
    }
    throw Refused{"no such order"};
}

std::map<int, std::string> Records::orderIds() const {
    std::map<int, std::string> ids;
    for (const auto &[number, order] : m_orders)
        ids.emplace(number, order.id);
    return ids;
}

DispatchHeading Records::headingOf(const DispatchOrder &command, const Warehouse &warehouse,
                                   Date today) const {
    const Order &order = m_orders.at(numberOf(command.order.text()));
    return {.at = std::chrono::sys_days{today},
            .order = OrderId{order.id},
            .customer = firstLinesOf(warehouse).at(lower(order.id))->terms.customer,
            .details = order.details,
            .carriage = command.carriage};
}

Records::Change Records::apply(const Command &command, const Warehouse &after, Date today) {
    const auto orders = m_orders;
    Change change{.settings = m_settings};
    if (const auto *rename = std::get_if<RenameOrder>(&command))
        find(rename->order.text())->second.id = rename->newId.text();
    for (const auto &[key, line] : firstLinesOf(after)) {
        if (find(key) == m_orders.end())
            m_orders.emplace(++m_lastOrder, Order{line->order, {}, today});
    }

    std::visit(Overloaded{[&](const Allocate &c) { changeDetails(c.order, c.terms); },
                          [&](const EnterOrder &c) { changeDetails(c.order, c.terms); },
                          [&](const ChangeOrder &c) { changeDetails(c.order, c.terms); },

                          [&](const ChangeSettings &c) {
                              refuseIf(c.timeZone && c.timeZone->name == "Mars", "no such zone");
                              m_settings.name = c.name.value_or(m_settings.name);
                              m_settings.address = c.address.value_or(m_settings.address);
                              m_settings.timeZone = c.timeZone.value_or(m_settings.timeZone);
                          },
                          [](const auto &) {}},
               command);

    if (change.settings == m_settings)
        change.settings.reset();
    for (const auto &[number, order] : orders) {
        if (order.id != m_orders.at(number).id || order.details != m_orders.at(number).details)
            change.order = {number, order.id, order.details};
    }
    return change;
}

void Records::undo(const Change &change, const Warehouse &restored,
                   const std::vector<Change> &earlier, const std::vector<Change> &later) {
    const auto isChangedIn = [](const std::vector<Change> &changes, int order) {
        return std::ranges::any_of(
            changes, [&](const Change &each) { return each.order && each.order->order == order; });
    };

    if (change.settings) {
        refuseIf(std::ranges::any_of(later,
                                     [](const Change &each) { return each.settings.has_value(); }),
                 "the settings have changed since");
        m_settings = *change.settings;
    }

    const auto lines = firstLinesOf(restored);
    if (const auto &replaced = change.order) {
        refuseIf(isChangedIn(later, replaced->order), "the order has changed since");
        const auto namesake = find(replaced->id);
        refuseIf(namesake != m_orders.end() && namesake->first != replaced->order,
                 "the id is taken");
        Order &order = m_orders.at(replaced->order);
        refuseIf(lower(order.id) != lower(replaced->id) && lines.contains(lower(order.id)),
                 "a later line has the new id");
        order.id = replaced->id;
        order.details = replaced->details;
    }
    std::erase_if(m_orders, [&](const auto &order) {
        const bool goes = !lines.contains(lower(order.second.id));
        refuseIf(goes && (isChangedIn(earlier, order.first) || isChangedIn(later, order.first)),
                 "somebody has changed the order that would go");
        return goes;
    });
}

std::multiset<std::string> Records::facts(const Warehouse &warehouse) const {
    std::multiset<std::string> facts{settingsFact(m_settings)};
    const auto lines = firstLinesOf(warehouse);
    for (const auto &[number, order] : m_orders)
        facts.insert(
            orderFact(order.id, lines.at(lower(order.id))->terms, order.details, order.entered));

    LedgerSums shelves;
    for (const auto &[sku, goods] : warehouse) {
        for (const Pile &pile : goods.piles) {
            for (const auto &[location, units] : pile.shelves())
                shelves.add(sku, pile.reference, location, pile.eta ? 0 : units);
        }
    }
    shelves.addTo(facts);
    return facts;
}

std::string orderFact(const std::string &id, const OrderTerms &terms, const OrderDetails &details,
                      Date entered) {
    return factOf("order", id, terms.customer, terms.neededBy ? toIso(*terms.neededBy) : "",
                  terms.priority == Priority::Urgent ? "urgent" : "", factOfDetails(details),
                  toIso(entered));
}

std::string dispatchFact(const DispatchHeading &heading, const DispatchItem &item) {
    return factOf("dispatch", toIso(std::chrono::floor<std::chrono::days>(heading.at)),
                  heading.order.text(), heading.customer, factOfDetails(heading.details),
                  heading.carriage.carrier, heading.carriage.tracking, item.sku.text(),
                  item.productName, std::to_string(item.quantity.units()), item.reference.text(),
                  item.lot, item.expiry ? toIso(*item.expiry) : "");
}

void addPickFacts(std::multiset<std::string> &facts, const OrderId &order, const OrderPick &pick) {
    facts.insert(toteFact(order.text(), pick.picker.empty()));
    for (const auto &[sku, batches] : pick.picked) {
        for (const auto &[batch, quantity] : batches)
            facts.insert(tickFact(order.text(), lower(sku.text()), batch.text(), quantity.units()));
    }
}

std::string settingsFact(const WarehouseSettings &settings) {
    return factOf("settings", settings.name, settings.address, settings.timeZone.name);
}

void LedgerSums::add(const Sku &sku, const StockMovement &movement) {
    const Units units = movement.quantity.units();
    if (movement.from.kind == StockPlace::Kind::Location)
        add(sku.text(), movement.reference.text(), movement.from.location, -units);
    if (movement.to.kind == StockPlace::Kind::Location)
        add(sku.text(), movement.reference.text(), movement.to.location, units);
}

void LedgerSums::add(const std::string &sku, const std::string &reference,
                     const std::string &location, Units units) {
    m_sums[factOf("stock", lower(sku), lower(reference), location)] += units;
}

void LedgerSums::addTo(std::multiset<std::string> &facts) const {
    for (const auto &[place, units] : m_sums) {
        if (units != 0)
            facts.insert(place + std::to_string(units));
    }
}

void requireSameFacts(const std::multiset<std::string> &model,
                      const std::multiset<std::string> &product) {
    if (model == product)
        return;
    const auto onlyIn = [](const auto &these, const auto &others) {
        std::vector<std::string> facts;
        std::ranges::set_difference(these, others, std::back_inserter(facts));
        std::string text;
        for (const std::string &fact : facts)
            text.append("\n  ").append(fact);
        return text;
    };
    throw Disagreement{"Only in the model:" + onlyIn(model, product) +
                       "\nOnly in the product:" + onlyIn(product, model)};
}

} // namespace allot::simulation
