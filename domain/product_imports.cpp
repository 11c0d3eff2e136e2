#include "domain/batch_matching.h"
#include "domain/checks.h"
#include "domain/detail/amended_batch.h"
#include "domain/detail/amended_line.h"
#include "domain/detail/ledger.h"
#include "domain/product.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace allot {
namespace {

using checks::refuse;
using Effect = Amendment::Effect;

AmbiguousBatch ambiguity(const Stock &stock, const Advice &advice, const BatchMatch &match) {
    AmbiguousBatch question{stock.sku(), advice.reference};
    for (const BatchNumber number : match.candidates) {
        const Batch &batch = *stock.find(number);
        question.candidates.push_back({batch.reference, batch.quantity, batch.eta});
    }
    return question;
}

/// The names of the new batches: REF, then REF/2, REF/3... by ETA, expiry and lot.
std::vector<std::optional<BatchRef>> nameNewBatches(const Stock &stock,
                                                    std::span<const AdvisedBatch> rows,
                                                    std::vector<std::size_t> newRows) {
    std::ranges::stable_sort(newRows, {}, [&](std::size_t row) {
        const Advice &advice = rows[row].advice;
        return std::tuple<std::optional<Date>, bool, std::optional<Date>, std::string_view>{
            advice.eta, !advice.expiry, advice.expiry, advice.lot};
    });
    std::vector<BatchRef> reserved;
    for (const AdvisedBatch &row : rows) {
        if (row.advice.reference.key().find('/') != std::string::npos)
            reserved.push_back(row.advice.reference);
    }

    std::vector<std::optional<BatchRef>> names(rows.size());
    std::set<BatchRef> named;
    for (const std::size_t row : newRows) {
        const BatchRef &reference = rows[row].advice.reference;
        if (!stock.find(reference) && named.insert(reference).second) {
            names[row] = reference;
        } else {
            names[row] = stock.furtherReference(reference, reserved);
            reserved.push_back(*names[row]);
        }
    }
    return names;
}

Amendment enterBatch(Stock &stock, const AdvisedBatch &row, const BatchRef &name) {
    Advice named = row.advice;
    named.reference = name;
    named.quantity -= row.fulfilment.done;
    const Batch *first = stock.find(row.advice.reference);
    const bool joins = row.travelsWithReference || (first && first->eta == named.eta);
    Batch &batch = stock.enterUnbooked(named);
    if (sumOf(row.locations) == batch.quantity)
        batch.setBalances(row.locations);
    if (batch.inWarehouse())
        ledger::recordReceipt(stock, batch);
    batch.imported = row.advice;
    if (joins)
        batch.shipment = row.advice.reference;
    return {.effect = Effect::New, .batch = batch.number};
}

Ruling<Amendment> importLine(Stock &stock, const OrderedLine &row) {
    if (const OrderLine *line = stock.find(row.order->id))
        return detail::amendLine(stock, *line, row);
    if (row.fulfilment.end)
        return Amendment{};
    const Quantity owed = row.quantity - row.fulfilment.done;
    if (auto allowed = checks::orderable(stock, owed); !allowed)
        return refuse(allowed.error());
    stock.enter(*row.order, owed).importedQuantity = row.quantity;
    return Amendment{Effect::New};
}

} // namespace

std::vector<Ruling<Amendment>> Product::importBatches(std::span<const AdvisedBatch> rows,
                                                      AdvisedFields fields,
                                                      std::span<const BatchRef> dropped) {
    const auto matches = matchBatches(m_stock, rows);
    std::vector<Ruling<Amendment>> rulings(rows.size());
    std::vector<std::size_t> newRows;
    std::set<BatchNumber> meant;
    for (const BatchMatch &match : matches) {
        meant.insert(match.candidates.begin(), match.candidates.end());
        if (match.batch)
            meant.insert(*match.batch);
    }
    const std::set<BatchNumber> spokenFor = meant;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const Advice &advice = rows[row].advice;
        const BatchMatch &match = matches[row];
        const auto allowed = checks::inRange(advice.quantity, Quantity{match.batch ? 0 : 1});
        if (rows[row].fulfilment.end && !match.batch)
            continue; // It is of the past, or of batches that the file then leaves out.
        if (!match.candidates.empty())
            rulings[row] = refuse(ambiguity(m_stock, advice, match));
        else if (!allowed)
            rulings[row] = refuse(allowed.error());
        else if (match.batch)
            rulings[row] = detail::amendBatch(m_stock, *match.batch, rows[row], fields, spokenFor);
        else
            newRows.push_back(row);
        if (rulings[row] && rulings[row]->rest)
            meant.insert(*rulings[row]->rest);
    }

    const auto names = nameNewBatches(m_stock, rows, newRows);
    for (const std::size_t row : newRows)
        rulings[row] = enterBatch(m_stock, rows[row], *names[row]);

    for (const BatchRef &reference : dropped) {
        const Batch *batch = m_stock.find(reference);
        if (batch && !batch->inWarehouse() && !meant.contains(batch->number))
            detail::withdrawBatch(m_stock, *batch);
    }
    m_stock.placeBackorders();
    return rulings;
}

std::vector<Ruling<Amendment>> Product::importLines(std::span<const OrderedLine> rows,
                                                    std::span<const Order> others,
                                                    std::span<const OrderId> dropped) {
    for (const Order &order : others) {
        if (const OrderLine *line = m_stock.find(order.id))
            m_stock.setTerms(*line, order);
    }
    for (const OrderId &order : dropped) {
        if (const auto line = checks::openLine(m_stock, order))
            detail::withdrawLine(m_stock, **line);
    }

    std::vector<Ruling<Amendment>> rulings;
    rulings.reserve(rows.size());
    m_stock.reserveLines(rows.size());
    for (const OrderedLine &row : rows)
        rulings.push_back(importLine(m_stock, row));
    m_stock.placeBackorders();
    return rulings;
}

} // namespace allot
