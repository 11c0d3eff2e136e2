#include "domain/batch_matching.h"
#include "domain/checks.h"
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

KeptBecause reasonFor(Handling handling) {
    if (handling == Handling::Received)
        return KeptBecause::Received;
    return handling == Handling::Counted ? KeptBecause::Counted : KeptBecause::Cancelled;
}

/// Applies what is new in the advice, as far as that neither does nor undoes warehouse work.
Amendment amendBatch(Stock &stock, const Batch &batch, const AdvisedBatch &row,
                     AdvisedFields fields) {
    Advice advice = row.advice;
    Advice last = lastAdviceOf(batch);
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the stock edits `batch`.
    const Batch before = batch;
    advice.reference = last.reference;
    advice.expiry = fields.expiry ? advice.expiry : last.expiry;
    advice.lot = fields.lot ? advice.lot : last.lot;
    advice.location = fields.location ? advice.location : last.location;

    Amendment result{.batch = batch.number};
    if (batch.handling != Handling::None) {
        if (advice != last || advice.quantity != batch.quantity || advice.eta != batch.eta)
            result.kept = reasonFor(batch.handling);
        return result;
    }
    if ((advice.quantity == last.quantity && advice.quantity != batch.quantity) ||
        (advice.eta == last.eta && advice.eta != batch.eta && !checks::isProvenHere(stock, batch)))
        result.kept = KeptBecause::Edited;
    if (advice.eta != last.eta && advice.eta != batch.eta &&
        (!advice.eta || checks::isProvenHere(stock, batch))) {
        result.kept = advice.eta ? KeptBecause::Dispatched : KeptBecause::InTransit;
        // A date that is turned down is remembered, or it would be news once the picking ends.
        if (advice.eta)
            last.eta = advice.eta;
        else
            advice.eta = last.eta;
    }
    if (advice.quantity != last.quantity && advice.quantity < batch.dispatched) {
        result.kept = KeptBecause::Dispatched;
        advice.quantity = last.quantity;
    }

    Batch &amended = stock.edit(batch);
    const auto takeIfNew = [&](auto &field, auto member) {
        if (advice.*member != last.*member)
            field = advice.*member;
    };
    takeIfNew(amended.eta, &Advice::eta);
    takeIfNew(amended.expiry, &Advice::expiry);
    takeIfNew(amended.lot, &Advice::lot);
    if (advice.location != last.location) {
        amended.location = advice.location;
        amended.spread.clear();
    }
    if (advice.quantity != last.quantity)
        stock.resize(amended, advice.quantity);
    const bool isPlacedAnew = advice.location != last.location || advice.quantity != last.quantity;
    if (isPlacedAnew && row.locations.size() > 1 && sumOf(row.locations) == amended.remaining())
        amended.setBalances(row.locations);
    amended.imported = advice;
    ledger::recordEdit(stock, before, amended);
    result.effect = amended.asAdvice() == before.asAdvice() ? Effect::Unchanged : Effect::Changed;
    return result;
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

Ruling<Amendment> amendLine(Stock &stock, const OrderLine &line, const OrderedLine &row) {
    Amendment result{line.order.terms == row.order->terms ? Effect::Unchanged : Effect::Changed};
    stock.setTerms(line, *row.order); // Even if the row is refused: an order has one set of terms.
    if (auto allowed = checks::inRange(row.quantity, Quantity{1}); !allowed)
        return refuse(allowed.error());
    const Quantity dispatched = line.quantityIn(PartState::Dispatched);
    const bool isNews = row.quantity != line.importedQuantity && row.quantity != line.quantity();
    if (line.has(PartState::Cancelled)) {
        result.kept = KeptBecause::Cancelled;
    } else if (isNews && (line.isFinished() || row.quantity <= dispatched)) {
        result.kept = KeptBecause::Dispatched;
    } else if (isNews) {
        if (auto allowed = checks::orderable(stock, row.quantity); !allowed)
            return refuse(allowed.error());
        stock.resize(line, row.quantity);
        result.effect = Effect::Changed;
    } else if (row.quantity != line.quantity()) {
        result.kept = KeptBecause::Edited;
    }
    if (!result.kept && line.importedQuantity != row.quantity)
        stock.edit(line).importedQuantity = row.quantity;
    return result;
}

Ruling<Amendment> importLine(Stock &stock, const OrderedLine &row) {
    if (const OrderLine *line = stock.find(row.order->id))
        return amendLine(stock, *line, row);
    if (auto allowed = checks::orderable(stock, row.quantity); !allowed)
        return refuse(allowed.error());
    stock.enter(*row.order, row.quantity).importedQuantity = row.quantity;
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
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const Advice &advice = rows[row].advice;
        const BatchMatch &match = matches[row];
        meant.insert(match.candidates.begin(), match.candidates.end());
        if (match.batch)
            meant.insert(*match.batch);

        const auto allowed = checks::inRange(advice.quantity, Quantity{match.batch ? 0 : 1});
        if (!match.candidates.empty())
            rulings[row] = refuse(ambiguity(m_stock, advice, match));
        else if (!allowed)
            rulings[row] = refuse(allowed.error());
        else if (match.batch)
            rulings[row] = amendBatch(m_stock, *m_stock.find(*match.batch), rows[row], fields);
        else
            newRows.push_back(row);
    }

    const auto names = nameNewBatches(m_stock, rows, newRows);
    for (const std::size_t row : newRows)
        rulings[row] = enterBatch(m_stock, rows[row], *names[row]);

    for (const BatchRef &reference : dropped) {
        const Batch *batch = m_stock.find(reference);
        if (batch && !batch->inWarehouse() && !meant.contains(batch->number)) {
            m_stock.resize(*batch, Quantity{0});
            m_stock.edit(*batch).handling = Handling::Cancelled;
        }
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
            m_stock.cancel(**line);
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
