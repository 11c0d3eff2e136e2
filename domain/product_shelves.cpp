#include "domain/checks.h"
#include "domain/detail/ledger.h"
#include "domain/product.h"

#include <algorithm>

namespace allot {
namespace {

using checks::decline;
using checks::refuse;

Ruling<const Batch *> batchToCount(const Stock &stock, const BatchRef &reference, Quantity found,
                                   std::string_view reason) {
    auto batch = checks::shelvedBatch(stock, reference);
    if (!batch)
        return batch;
    if (trimmed(reason).empty())
        return refuse(stock, **batch, BatchRefusal::Cause::ReasonMissing);
    return checks::inRange(found, Quantity{0}).map([&] { return *batch; });
}

void markCounted(Batch &batch) {
    batch.handling = Handling::Counted;
    batch.needsRecount = false;
}

/// The location as the batch spells it, with what is there.
Balance balanceAt(const Balances &balances, std::string_view location) {
    const auto known = std::ranges::find_if(
        balances, [&](const Balance &each) { return isSameLocation(each.location, location); });
    return known != balances.end() ? *known : Balance{std::string{trimmed(location)}, {}};
}

/// Books the differences in the ledger, and returns what the batch is left with.
Balances recordDifferences(Stock &stock, const Batch &batch,
                           std::span<const StockDifference> differences,
                           const std::string &document) {
    Balances balances = batch.balances();
    for (const StockDifference &difference : differences) {
        const Balance expected = balanceAt(balances, difference.location);
        const Quantity rise = std::max(difference.rise, Quantity{} - expected.quantity);
        ledger::recordCountAt(stock, batch, expected, rise, document);
        addAt(balances, expected.location, rise);
    }
    return balances;
}

Ruling<> checkRoom(Quantity quantity, std::span<const StockDifference> differences) {
    for (const StockDifference &difference : differences)
        quantity += std::max(difference.rise, Quantity{});
    return checks::inRange(quantity, Quantity{0});
}

} // namespace

Ruling<> Product::count(const BatchRef &reference, Quantity onShelf, std::string_view reason) {
    const auto found = batchToCount(m_stock, reference, onShelf, reason);
    if (!found)
        return refuse(found.error());
    const Batch before = **found;
    if (auto allowed = checks::inRange(onShelf + before.dispatched, Quantity{0}); !allowed)
        return allowed;

    markCounted(m_stock.edit(**found));
    m_stock.resize(**found, onShelf + before.dispatched);
    ledger::recordCount(m_stock, before, **found);
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::count(const BatchRef &reference, const Balance &found, std::string_view reason) {
    const auto batch = batchToCount(m_stock, reference, found.quantity, reason);
    if (!batch)
        return refuse(batch.error());
    const StockDifference difference{
        reference, found.location, found.quantity - unitsAt((*batch)->balances(), found.location)};
    if (auto allowed = checkRoom((*batch)->quantity, {&difference, 1}); !allowed)
        return allowed;

    markCounted(m_stock.edit(**batch));
    m_stock.restock(**batch, recordDifferences(m_stock, **batch, {&difference, 1}, {}));
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::settle(std::span<const StockDifference> differences, const BatchRef &document) {
    using Kind = std::pair<std::string, std::optional<Date>>;
    std::map<BatchNumber, std::vector<StockDifference>> known;
    std::map<Kind, std::vector<StockDifference>> found;
    for (const StockDifference &difference : differences) {
        if (difference.batch) {
            const auto batch = checks::shelvedBatch(m_stock, *difference.batch);
            if (!batch)
                return refuse(batch.error());
            known[(*batch)->number].push_back(difference);
        } else if (difference.rise > Quantity{}) {
            found[{foldedKey(difference.lot), difference.expiry}].push_back(difference);
        }
    }
    for (const auto &[number, some] : known) {
        if (auto allowed = checkRoom(m_stock.find(number)->quantity, some); !allowed)
            return allowed;
    }
    for (const auto &[kind, some] : found) {
        if (auto allowed = checkRoom({}, some); !allowed)
            return allowed;
    }

    for (auto &[kind, some] : found) {
        const BatchRef name =
            m_stock.find(document) ? m_stock.furtherReference(document) : document;
        const Batch &batch = m_stock.enterUnbooked(
            {name, {}, {}, some.front().expiry, std::string{trimmed(some.front().lot)}});
        known.emplace(batch.number, std::move(some));
    }
    for (const auto &[number, some] : known) {
        const Batch &batch = *m_stock.find(number);
        markCounted(m_stock.edit(batch));
        m_stock.restock(batch, recordDifferences(m_stock, batch, some, document.text()));
    }
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::relocate(const BatchRef &reference, std::string_view location) {
    const auto found = checks::shelvedBatch(m_stock, reference);
    if (!found)
        return refuse(found.error());

    Batch &batch = m_stock.edit(**found);
    const Batch before = batch;
    batch.location = trimmed(location);
    batch.spread.clear();
    ledger::recordEdit(m_stock, before, batch);
    return {};
}

Decision<> Product::moveStock(const BatchRef &reference, const Relocation &relocation) {
    using enum StockRefusal::Cause;
    if (!relocation.quantity && !relocation.from)
        return checks::asDecision(relocate(reference, relocation.to));
    const auto found = checks::shelvedBatch(m_stock, reference);
    if (!found)
        return decline(found.error());
    const Batch before = **found;

    Balances sources = before.balances();
    if (relocation.from)
        sources = {balanceAt(sources, *relocation.from)};
    else if (sources.size() > 1)
        sources = without(sources, {balanceAt(sources, relocation.to)});
    const Quantity there = sumOf(sources);
    const Quantity quantity = relocation.quantity.value_or(std::max(there, Quantity{1}));
    if (const auto allowed = checks::inRange(quantity, Quantity{1}); !allowed)
        return decline(allowed.error());
    if (quantity > there) {
        const bool isOne = sources.size() == 1 && (relocation.from || !before.spread.empty());
        return decline(StockRefusal{isOne ? NotThere : NotSoMany, sku(), before.reference,
                                    isOne ? sources.front().location : "", there});
    }
    if (sources.size() > 1 && quantity < there) {
        StockRefusal question{SeveralLocations, sku(), before.reference};
        for (const Balance &source : sources)
            question.choices.push_back(source.location);
        return decline(std::move(question));
    }

    Balances balances = without(before.balances(), firstUnits(sources, quantity));
    addAt(balances, relocation.to, quantity);
    m_stock.edit(**found).setBalances(std::move(balances));
    ledger::recordEdit(m_stock, before, **found);
    return {};
}

} // namespace allot
