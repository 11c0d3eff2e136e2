#include "model.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

namespace allot::simulation {
namespace {

/// Applies one row, or leaves the product as it was if the row is bad and may be skipped.
template <class Change>
void applyRow(Goods &goods, const ImportOptions &options, Change change) {
    const Goods before = goods;
    try {
        change();
    } catch (const Refused &) {
        if (!options.skipBadRows)
            throw;
        goods = before;
    }
}

/// A value is news only if it differs from the one last imported.
template <class Value>
void takeNews(Value &present, const Value &lastImported, const Value &imported) {
    if (imported != lastImported)
        present = imported;
}

// Shipments

struct Advised {
    ShipmentRow row;
    std::string pile; ///< The reference of the batch that it means, or makes.
    bool isNew = false;
    std::vector<std::string> candidates; ///< If it is ambiguous.
};
using Rows = std::vector<Advised *>;

Advice lastSaidOf(const Pile &pile) {
    return pile.imported.value_or(pile.advice());
}

std::vector<Advised> addedUp(const ShipmentRows &rows) {
    std::vector<Advised> result;
    for (const ShipmentRow &row : rows) {
        const auto same = std::ranges::find_if(result, [&](Advised other) {
            other.row.advice.quantity = row.advice.quantity;
            return other.row.sku == row.sku && other.row.advice == row.advice;
        });
        if (same == result.end())
            result.push_back({row});
        else
            same->row.advice.quantity += row.advice.quantity;
    }
    return result;
}

/// `rows` are all of one reference and SKU. A sign counts only if it fits one row and one batch.
void findKnownPiles(Rows rows, std::vector<const Pile *> known) {
    const auto findBy = [&](auto isLike) {
        for (Advised *row : Rows{rows}) {
            const auto isMeant = [&](const Pile *pile) {
                return isLike(row->row.advice, lastSaidOf(*pile));
            };
            if (std::ranges::count_if(known, isMeant) != 1)
                continue;
            const Pile *pile = *std::ranges::find_if(known, isMeant);
            if (std::ranges::count_if(rows, [&](const Advised *other) {
                    return isLike(other->row.advice, lastSaidOf(*pile));
                }) != 1)
                continue;
            row->pile = pile->reference;
            std::erase(known, pile);
            std::erase(rows, row);
        }
    };
    findBy([](const Advice &a, const Advice &b) {
        return a.lot == b.lot && a.eta == b.eta && a.expiry == b.expiry;
    });
    findBy([](const Advice &a, const Advice &b) { return !a.lot.empty() && a.lot == b.lot; });
    findBy([](const Advice &a, const Advice &b) { return a.eta == b.eta; });
    findBy([](const Advice &, const Advice &) { return true; });
    for (Advised *row : rows) {
        row->isNew = known.empty();
        for (const Pile *pile : known)
            row->candidates.push_back(pile->reference);
    }
}

/// Finds each row's batch, or a name for a new one. `rows` are sorted by ETA, expiry and lot.
void identify(const Rules &rules, const Rows &rows) {
    std::map<BatchRef, Rows> byReference;
    std::vector<std::string> reserved;
    for (Advised *row : rows) {
        byReference[row->row.advice.reference].push_back(row);
        reserved.push_back(lower(row->row.advice.reference.text()));
    }
    for (const auto &[reference, group] : byReference) {
        std::vector<const Pile *> known;
        for (const Pile &pile : rules.goods().piles) {
            const BatchRef own{pile.reference};
            if ((byReference.contains(own) ? own : lastSaidOf(pile).reference) == reference)
                known.push_back(&pile);
        }
        findKnownPiles(group, known);

        bool isTaken = rules.findPile(reference.text()) != nullptr;
        for (Advised *row : group) {
            if (!row->isNew || row->row.advice.quantity.isZero())
                continue;
            row->pile = std::exchange(isTaken, true)
                            ? rules.furtherReference(reference.text(), reserved)
                            : reference.text();
            reserved.push_back(lower(row->pile));
        }
    }
}

/// What was received, counted, dispatched or cancelled is kept, and nothing arrives by file.
void amendPile(const Rules &rules, Pile &pile, Advice advice) {
    if (pile.handling != Handling::None)
        return;
    const Advice last = lastSaidOf(pile);
    advice.reference = last.reference;
    if (!advice.eta && pile.eta)
        advice.eta = last.eta;
    if (!rules.wasHandled(pile))
        takeNews(pile.eta, last.eta, advice.eta);
    if (advice.quantity.units() < pile.gone)
        advice.quantity = last.quantity;
    if (advice.quantity != last.quantity)
        rules.resize(pile, advice.quantity.units() - pile.gone);
    takeNews(pile.expiry, last.expiry, advice.expiry);
    takeNews(pile.lot, last.lot, advice.lot);
    takeNews(pile.location, last.location, advice.location);
    if (advice.location != last.location)
        pile.spread.clear();
    pile.imported = advice;
}

/// By reference, the days on which the file has it due, in any product.
using DueDays = std::map<BatchRef, std::set<Day>>;

void enterPile(const Rules &rules, const Advised &row, const DueDays &days) {
    const Advice &advice = row.row.advice;
    checked(advice.quantity, 1);
    const Pile *first = rules.findPile(advice.reference.text());
    const bool travelsAlong =
        (first && first->eta == advice.eta) || days.at(advice.reference).contains(advice.eta);
    Advice named = advice;
    named.reference = BatchRef{row.pile};
    Pile &pile = rules.enter(named);
    pile.imported = advice;
    if (travelsAlong)
        pile.shipment = advice.reference.text();
}

bool isLeftOut(const Goods &goods, const Pile &pile, const std::vector<Advised> &file) {
    bool isOfTheFile = false;
    for (const Advised &row : file) {
        const BatchRef &reference = row.row.advice.reference;
        if (lower(row.row.sku.text()) == lower(goods.sku) &&
            (row.pile == pile.reference || std::ranges::count(row.candidates, pile.reference) > 0))
            return false;
        isOfTheFile = isOfTheFile || reference == BatchRef{pile.reference} ||
                      (reference == BatchRef{pile.shipment} &&
                       (pile.origin != Origin::Kind::Rest || pile.imported)) ||
                      reference == lastSaidOf(pile).reference;
    }
    return isOfTheFile && pile.eta && pile.here > 0;
}

// Orders

void importLine(const Rules &rules, Demand blank, Quantity quantity) {
    Demand *known = rules.findDemand(blank.order);
    if (!known) {
        rules.checkLineSize(quantity);
        blank.waiting = quantity.units();
        blank.imported = quantity.units();
        rules.goods().demands.push_back(std::move(blank));
        return;
    }
    const bool isNews = known->imported != quantity.units() && known->total() != quantity.units();
    if (known->cancelled > 0 ||
        (isNews && (known->open() == 0 || quantity.units() <= sum(known->gone))))
        return;
    if (isNews) {
        rules.checkLineSize(quantity);
        rules.amend(*known, quantity.units());
    }
    known->imported = quantity.units();
}

} // namespace

void Draft::apply(const ImportShipments &command) {
    std::vector<Advised> file = addedUp(*command.rows);
    std::map<Sku, Rows> bySku;
    for (Advised &row : file)
        bySku[row.row.sku].push_back(&row);

    DueDays days;
    for (auto &[sku, rows] : bySku) {
        std::ranges::stable_sort(rows, {}, [](const Advised *row) {
            const Advice &advice = row->row.advice;
            return std::tuple{advice.eta, !advice.expiry, advice.expiry, advice.lot};
        });
        identify(rulesCreating(sku, ""), rows);
        std::set<BatchRef> seen;
        for (const Advised *row : rows) {
            if (seen.insert(row->row.advice.reference).second)
                days[row->row.advice.reference].insert(row->row.advice.eta);
        }
    }

    for (const bool isNew : {false, true}) {
        for (const Advised &row : file) {
            if (row.isNew != isNew)
                continue;
            applyRow(rulesFor(row.row.sku).goods(), command.options, [&] {
                const Rules rules = rulesCreating(row.row.sku, row.row.name);
                refuseIf(!row.candidates.empty(), "which batch is meant?");
                if (isNew)
                    enterPile(rules, row, days);
                else
                    amendPile(rules, *rules.findPile(row.pile), row.row.advice);
            });
        }
    }

    for (auto &[sku, goods] : m_warehouse) {
        for (Pile &pile : goods.piles) {
            if (command.options.cancelLeftOut && isLeftOut(goods, pile, file))
                apply(CancelBatch{BatchRef{pile.reference}, Sku{goods.sku}});
        }
    }
    std::erase_if(m_warehouse, [](const auto &entry) {
        return entry.second.version == 0 && entry.second.piles.empty();
    });
}

void Draft::apply(const ImportOrders &command) {
    std::vector<OrderRow> rows;
    std::map<OrderId, Demand> orders;
    std::map<OrderId, OrderTerms> lastImported;
    for (const OrderRow &row : *command.rows) {
        const auto same = std::ranges::find_if(rows, [&](const OrderRow &other) {
            return other.order == row.order && other.sku == row.sku;
        });
        if (same == rows.end())
            rows.push_back(row);
        else
            same->quantity += row.quantity;

        Demand &order = orders.try_emplace(row.order, blankLine(row.order)).first->second;
        lastImported.try_emplace(row.order, order.importedTerms);
        OrderTerms &said = order.importedTerms;
        said.customer = row.customer.empty() ? said.customer : row.customer;
        said.neededBy = row.neededBy ? row.neededBy : said.neededBy;
        said.priority = row.priority.value_or(said.priority);
    }

    for (auto &[id, order] : orders) {
        const OrderTerms &last = lastImported[id];
        takeNews(order.terms.customer, last.customer, order.importedTerms.customer);
        takeNews(order.terms.neededBy, last.neededBy, order.importedTerms.neededBy);
        takeNews(order.terms.priority, last.priority, order.importedTerms.priority);
        for (const auto &[rules, demand] : linesOf(id)) {
            demand.terms = order.terms;
            demand.importedTerms = order.importedTerms;
            bool isNamed = false;
            for (const OrderRow &row : rows)
                isNamed = isNamed ||
                          (row.order == id && lower(row.sku.text()) == lower(rules.goods().sku));
            if (command.options.cancelLeftOut && !isNamed && demand.open() > 0)
                Rules::cancel(demand);
        }
    }

    for (const OrderRow &row : rows) {
        if (!command.createProducts && !m_warehouse.contains(lower(row.sku.text()))) {
            refuseIf(!command.options.skipBadRows, "no such product");
            continue;
        }
        applyRow(rulesCreating(row.sku, "").goods(), command.options, [&] {
            importLine(rulesCreating(row.sku, row.name), orders.at(row.order), row.quantity);
        });
    }
    std::erase_if(m_warehouse, [](const auto &entry) {
        return entry.second.version == 0 && entry.second.demands.empty();
    });
}

} // namespace allot::simulation
