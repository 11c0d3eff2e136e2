#include "model.h"

#include "domain/batch_matching.h"
#include "door.h"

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

const Pile *advisedAs(const Rules &rules, const Pile *pile) {
    return pile->origin ? advisedAs(rules, rules.findPile(pile->parent)) : pile;
}

/// What the next file is compared with. A batch that staff made answers to its parent's reference.
Advice lastSaidOf(const Rules &rules, const Pile &pile) {
    Advice last = lastSaidOf(pile);
    last.reference =
        pile.imported ? last.reference : lastSaidOf(*advisedAs(rules, &pile)).reference;
    return last;
}

/// Which batch a row means is taken from the product's own matching, which the truth of a supplier
/// puts to the test in later_files_properties_test.cpp. What is then done with it is the model's.
void findKnownPiles(const Rules &rules, const Rows &rows) {
    const std::vector<Pile> &piles = rules.goods().piles;
    const auto numberOf = [&](const Pile &pile) {
        return static_cast<BatchNumber>(&pile - piles.data() + 1);
    };
    ProductState state{.header = {Sku{rules.goods().sku}}};
    for (const Pile &pile : piles) {
        state.batches.push_back({.number = numberOf(pile),
                                 .reference = BatchRef{pile.reference},
                                 .shipment = BatchRef{pile.shipment},
                                 .quantity = Quantity{pile.here + pile.gone},
                                 .dispatched = Quantity{pile.gone},
                                 .eta = pile.eta,
                                 .expiry = pile.expiry,
                                 .lot = pile.lot,
                                 .handling = pile.handling,
                                 .imported = pile.imported});
        if (pile.origin)
            state.batches.back().origin = {numberOf(*rules.findPile(pile.parent)), *pile.origin};
    }
    std::vector<AdvisedBatch> advised;
    for (const Advised *row : rows)
        advised.push_back({row->row.advice});
    const std::vector<BatchMatch> matches = matchBatches(Stock{std::move(state), {}}, advised);

    const auto nameOf = [&](BatchNumber number) {
        return piles.at(static_cast<std::size_t>(number) - 1).reference;
    };
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const auto &[batch, candidates] = matches[index];
        rows[index]->pile = batch ? nameOf(*batch) : "";
        rows[index]->isNew = !batch && candidates.empty();
        std::ranges::transform(candidates, std::back_inserter(rows[index]->candidates), nameOf);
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

/// The batches that came out of one, unless the file has rows of their own for them.
struct Offshoots {
    Units arrived = 0;
    Pile *rest = nullptr;
};

Offshoots offshootsOf(const Rules &rules, const Pile &pile, const std::vector<Advised> &file) {
    Offshoots found;
    std::set<std::string> family{pile.reference};
    for (Pile &other : rules.goods().piles) {
        const bool isSpokenFor = std::ranges::any_of(file, [&](const Advised &row) {
            return lower(row.row.sku.text()) == lower(rules.goods().sku) &&
                   (row.pile == other.reference ||
                    std::ranges::count(row.candidates, other.reference) > 0);
        });
        if (!other.origin || !family.contains(other.parent) || isSpokenFor)
            continue;
        family.insert(other.reference);
        found.arrived += other.eta ? 0 : other.here + other.gone;
        found.rest = other.eta && other.here > 0 ? &other : found.rest;
    }
    return found;
}

/// What has come stays as it is. A new total or day is that of its rest.
void amendArrived(const Rules &rules, Pile &pile, const Advice &advice, const Offshoots &offshoots,
                  Date today) {
    Advice last = lastSaidOf(rules, pile);
    const Units arrived = pile.here + pile.gone + offshoots.arrived;
    const bool hasNewQuantity = advice.quantity != last.quantity;
    const bool hasNewEta = advice.eta && advice.eta != last.eta;
    if (Pile *rest = offshoots.rest) {
        const Units due = hasNewQuantity ? advice.quantity.units() - arrived : rest->here;
        if (due <= 0 || (!hasNewQuantity && !hasNewEta))
            return;
        if (due != rest->here || (hasNewEta && advice.eta != rest->eta)) {
            rest->eta = hasNewEta ? advice.eta : rest->eta;
            rules.resize(*rest, due);
            if (rest->imported) {
                rest->imported->quantity = Quantity{due};
                rest->imported->eta = rest->eta;
            }
        }
    } else {
        const bool hasNewMarks =
            (!advice.lot.empty() && advice.lot != last.lot && advice.lot != pile.lot) ||
            (advice.expiry && advice.expiry != last.expiry && advice.expiry != pile.expiry);
        if (!hasNewQuantity || advice.quantity.units() != arrived || hasNewMarks ||
            (hasNewEta && advice.eta > today && pile.imported))
            return;
    }
    last.quantity = advice.quantity;
    last.eta = advice.eta;
    pile.imported = last;
}

/// What was received, counted, dispatched or cancelled is kept, and nothing arrives by file.
void amendPile(const Rules &rules, Pile &pile, Advice advice, const Offshoots &offshoots,
               Date today) {
    const Advice last = lastSaidOf(rules, pile);
    if (pile.handling == Handling::Received || pile.handling == Handling::Counted)
        return amendArrived(rules, pile, advice, offshoots, today);
    if (pile.handling == Handling::Cancelled && !(pile.imported && last.quantity.isZero()))
        return;
    advice.reference = last.reference;
    if (pile.gone > 0 && advice.lot != pile.lot)
        advice.lot = last.lot;
    if (!advice.eta && pile.eta)
        advice.eta = last.eta;
    if (!rules.wasHandled(pile))
        takeNews(pile.eta, last.eta, advice.eta);
    const Units here = advice.quantity.units() - offshoots.arrived - pile.gone;
    if (here < 0)
        advice.quantity = last.quantity;
    if (advice.quantity != last.quantity) {
        pile.handling = Handling::None;
        rules.resize(pile, here);
    }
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
    // What a file has cancelled, a file can bring back.
    const bool wasWithdrawn = known->cancelled > 0 && known->imported == 0;
    const Units more = quantity.units() - sum(known->gone);
    if ((known->cancelled > 0 && !wasWithdrawn) || ((isNews || wasWithdrawn) && more <= 0))
        return;
    if ((isNews || wasWithdrawn) && known->open() == 0) {
        rules.checkLineSize(Quantity{more});
        if (known->gone.empty()) {
            blank.order = known->order;
            std::erase_if(rules.goods().demands,
                          [&](const Demand &each) { return each.order == blank.order; });
            known = &rules.goods().demands.emplace_back(std::move(blank));
        }
        known->cancelled = 0;
        known->byHand = false;
        known->waiting = more;
    } else if (isNews) {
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
        findKnownPiles(rulesCreating(sku, ""), rows);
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

    std::set<std::pair<std::string, std::string>> coveredRests;
    for (const bool isNew : {false, true}) {
        for (const Advised &row : file) {
            if (row.isNew != isNew)
                continue;
            applyRow(rulesFor(row.row.sku).goods(), command.options, [&] {
                const Rules rules = rulesCreating(row.row.sku, row.row.name);
                refuseIf(!row.candidates.empty(), "which batch is meant?");
                if (isNew)
                    return enterPile(rules, row, days);
                Pile &pile = *rules.findPile(row.pile);
                const Offshoots offshoots = offshootsOf(rules, pile, file);
                if (offshoots.rest &&
                    (pile.handling == Handling::Received || pile.handling == Handling::Counted))
                    coveredRests.emplace(rules.goods().sku, offshoots.rest->reference);
                amendPile(rules, pile, row.row.advice, offshoots, m_today);
            });
        }
    }

    for (auto &[sku, goods] : m_warehouse) {
        for (Pile &pile : goods.piles) {
            if (!command.options.cancelLeftOut || !isLeftOut(goods, pile, file) ||
                coveredRests.contains({goods.sku, pile.reference}))
                continue;
            pile.imported = lastSaidOf(Rules{goods, m_today}, pile);
            pile.imported->quantity = {};
            apply(CancelBatch{BatchRef{pile.reference}, Sku{goods.sku}});
            pile.handling = Handling::Cancelled;
        }
    }
    std::erase_if(m_warehouse, [](const auto &entry) {
        return entry.second.version == 0 && entry.second.piles.empty();
    });
}

/// Which batches gain or lose is the product's to say, so long as each location comes out right.
void Draft::apply(const ImportStock &command, const Warehouse &proposal) {
    const Sku sku = command.rows->at(0).sku;
    static_cast<void>(rulesCreating(sku, ""));
    takeCounts(proposal);
    Shelves unlisted;
    for (const Pile &pile : rulesFor(sku).goods().piles) {
        for (const auto &[location, units] : pile.eta ? Shelves{} : pile.shelves())
            unlisted[location] += units;
    }
    for (const ShipmentRow &row : *command.rows)
        unlisted[row.advice.location] -= row.advice.quantity.units();
    // A row without a location may be anywhere.
    require(sum(unlisted) == 0, "The shelves hold something other than the stock list says");
    for (const auto &[location, units] : unlisted)
        require(units >= 0 || location.empty(), "A location holds less than the stock list says");
}

void Draft::apply(const ImportProducts &command) {
    const ListedProduct &row = command.rows->front();
    if (rulesCreating(row.sku, "").goods().settings.name != row.name && !row.name.empty())
        apply(ChangeProducts{{row.sku}, row.name});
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
            if (command.options.cancelLeftOut && !isNamed && demand.open() > 0) {
                Rules::cancel(demand);
                demand.imported = 0;
            }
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
