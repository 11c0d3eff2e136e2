#include "domain/detail/amended_batch.h"

#include "domain/batch_matching.h"
#include "domain/checks.h"
#include "domain/detail/ledger.h"

#include <algorithm>

namespace allot::detail {
namespace {

/// One row, against a batch and those that staff have made from it.
class BatchAmendment {
public:
    BatchAmendment(Stock &stock, const Batch &batch, const AdvisedBatch &row, AdvisedFields fields,
                   const std::set<BatchNumber> &spokenFor)
        : m_stock(stock), m_batch(batch), m_row(row), m_said(row.fulfilment), m_advice(row.advice),
          m_last(lastAdviceOf(batch)), m_result{.batch = batch.number} {
        m_last.reference =
            batch.imported ? m_last.reference : lastAdviceOf(advisedAs(stock, batch)).reference;
        m_advice.reference = m_last.reference;
        m_advice.expiry = fields.expiry ? m_advice.expiry : m_last.expiry;
        m_advice.lot = fields.lot ? m_advice.lot : m_last.lot;
        m_advice.location = fields.location ? m_advice.location : m_last.location;

        std::set<BatchNumber> family{batch.number};
        for (const Batch &other : stock.batches().items()) {
            if (!other.origin || !family.contains(other.origin->parent) ||
                spokenFor.contains(other.number))
                continue;
            family.insert(other.number);
            if (other.inWarehouse())
                m_inOffshoots += other.quantity;
            else if (!other.isFinished())
                m_rest = &other;
        }
    }

    Amendment run() {
        const bool wasWithdrawn =
            m_batch.handling == Handling::Cancelled && m_last.quantity.isZero() && m_batch.imported;
        if (m_said.end)
            end();
        else if (m_batch.handling == Handling::None || wasWithdrawn)
            amendUnhandled();
        else if (m_batch.handling == Handling::Cancelled)
            keepCancelled();
        else
            amendArrived();
        return m_result;
    }

private:
    [[nodiscard]] Quantity saidOpen() const { return m_advice.quantity - m_said.done; }
    [[nodiscard]] bool hasNewQuantity() const { return m_advice.quantity != m_last.quantity; }

    void keep(KeptBecause because, std::optional<Unapplied> news = {}) {
        m_result.kept = because;
        m_result.unapplied = news ? news : m_result.unapplied;
    }

    /// The row is done or cancelled.
    void end() {
        const Batch *due = m_batch.inWarehouse() || m_batch.isFinished() ? m_rest : &m_batch;
        const Quantity arrived =
            m_batch.inWarehouse() ? m_batch.quantity + m_inOffshoots : Quantity{};
        const bool isDone = m_said.end == Fulfilment::End::Done;
        if (due && (!isDone || (m_said.done == arrived && !arrived.isZero() && hasNewQuantity() &&
                                m_said.done < m_last.quantity))) {
            m_result.rest = due->number;
            m_result.effect = Amendment::Effect::Changed;
            withdrawBatch(m_stock, *due);
        } else if (due) {
            m_result.rest = due->number;
            keep(KeptBecause::InTransit, Unapplied::NotReceived);
        } else if (!isDone && !arrived.isZero() && m_said.done.isZero() && !hasWithdrawnRest()) {
            keep(KeptBecause::Received, Unapplied::HasArrived);
        }
    }

    [[nodiscard]] bool hasWithdrawnRest() const {
        return std::ranges::any_of(m_stock.batches().items(), [&](const Batch &other) {
            return other.origin && other.origin->parent == m_batch.number &&
                   other.handling == Handling::Cancelled;
        });
    }

    void keepCancelled() {
        if (m_advice == m_last && m_advice.quantity == m_batch.quantity &&
            m_advice.eta == m_batch.eta)
            return;
        const bool isNews = !m_advice.quantity.isZero() &&
                            (hasNewQuantity() || m_advice.eta != m_last.eta) && m_batch.imported;
        keep(KeptBecause::Cancelled,
             isNews ? std::optional{Unapplied::WasCancelled} : std::nullopt);
    }

    /// What a batch that is due should hold, given the total and what has come of it.
    [[nodiscard]] Quantity dueOf(const Batch &due, Quantity arrived) const {
        if (m_said.isRemainder)
            return m_advice.quantity;
        if (m_said.done.isZero())
            return m_advice.quantity - arrived;
        // Some may have come before Allot first heard of the total.
        const bool hasTotal = m_batch.imported && !m_last.quantity.isZero();
        const Quantity gone =
            std::max(arrived, hasTotal ? m_last.quantity - due.quantity : m_said.done);
        return std::min(m_advice.quantity - gone, std::max(due.quantity, saidOpen()));
    }

    void noteIfNotReceived(const Batch &due, Quantity arrived) {
        if (m_said.done > arrived && !due.inWarehouse() && due.quantity > saidOpen())
            keep(KeptBecause::InTransit, Unapplied::NotReceived);
    }

    void judgeEta() {
        const bool isProvenHere = checks::isProvenHere(m_stock, m_batch);
        if (m_advice.eta == m_last.eta && m_advice.eta != m_batch.eta && !isProvenHere)
            keep(KeptBecause::Edited);
        if (m_advice.eta == m_last.eta || m_advice.eta == m_batch.eta ||
            (m_advice.eta && !isProvenHere))
            return;
        if (m_advice.eta) {
            // A date that is turned down is remembered, or it would be news once the picking ends.
            keep(KeptBecause::Dispatched, Unapplied::HasLeft);
            m_last.eta = m_advice.eta;
        } else {
            keep(KeptBecause::InTransit, Unapplied::NotReceived);
            m_advice.eta = m_last.eta;
        }
    }

    /// Staff have neither received nor counted it, so the file is all that is known of it.
    void amendUnhandled() {
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the stock edits the batch.
        const Batch before = m_batch;
        const bool isPlainTotal = m_said.done.isZero() && !m_said.isRemainder;
        if (isPlainTotal && !hasNewQuantity() &&
            m_advice.quantity != before.quantity + m_inOffshoots)
            keep(KeptBecause::Edited);
        judgeEta();
        const Quantity quantity = m_said.isRemainder ? m_advice.quantity + before.dispatched
                                                     : dueOf(before, m_inOffshoots);
        if (hasNewQuantity() && (quantity < before.dispatched || quantity > maxQuantity)) {
            keep(KeptBecause::Dispatched, Unapplied::HasLeft);
            m_advice.quantity = m_last.quantity;
        }
        if (m_advice.lot != m_last.lot && !before.dispatched.isZero() &&
            foldedKey(m_advice.lot) != foldedKey(before.lot)) {
            keep(KeptBecause::Dispatched,
                 m_advice.lot.empty() ? std::nullopt : std::optional{Unapplied::HasLeft});
            m_advice.lot = m_last.lot;
        }

        Batch &amended = m_stock.edit(m_batch);
        const auto takeIfNew = [&](auto &field, auto member) {
            if (m_advice.*member != m_last.*member)
                field = m_advice.*member;
        };
        takeIfNew(amended.eta, &Advice::eta);
        takeIfNew(amended.expiry, &Advice::expiry);
        takeIfNew(amended.lot, &Advice::lot);
        if (m_advice.location != m_last.location) {
            amended.location = m_advice.location;
            amended.spread.clear();
        }
        if (hasNewQuantity()) {
            amended.handling = Handling::None;
            m_stock.resize(amended, quantity);
        }
        const bool isPlacedAnew = m_advice.location != m_last.location || hasNewQuantity();
        if (isPlacedAnew && sumOf(m_row.locations) == amended.remaining())
            amended.setBalances(m_row.locations);
        amended.imported = m_advice;
        ledger::recordEdit(m_stock, before, amended);
        noteIfNotReceived(amended, {});
        if (amended.asAdvice() != before.asAdvice())
            m_result.effect = Amendment::Effect::Changed;
    }

    /// What was received or counted stays as it is. News is of the rest.
    void amendArrived() {
        const KeptBecause asHandled =
            m_batch.handling == Handling::Received ? KeptBecause::Received : KeptBecause::Counted;
        const Quantity arrived = m_batch.quantity + m_inOffshoots;
        const bool hasNewEta = m_advice.eta && m_advice.eta != m_last.eta;
        const bool hasNewMarks = (!m_advice.lot.empty() && m_advice.lot != m_last.lot &&
                                  foldedKey(m_advice.lot) != foldedKey(m_batch.lot)) ||
                                 (m_advice.expiry && m_advice.expiry != m_last.expiry &&
                                  m_advice.expiry != m_batch.expiry);
        if (m_advice != m_last || m_advice.quantity != m_batch.quantity ||
            m_advice.eta != m_batch.eta)
            keep(asHandled, hasNewMarks ? std::optional{Unapplied::HasArrived} : std::nullopt);
        if (m_rest)
            return amendRest(arrived, hasNewEta, asHandled);

        const bool tellsOpen = m_said.isRemainder || !m_said.done.isZero();
        if (tellsOpen && hasNewQuantity() && m_advice.eta) {
            const Quantity rise = m_advice.quantity - m_last.quantity;
            const Quantity more = m_said.isRemainder || m_said.done == arrived
                                      ? saidOpen()
                                      : std::min(rise, saidOpen());
            if (more > Quantity{})
                return enterRest(more);
        }
        // As much again on a day that is yet to come may be a second delivery.
        const bool mayBeAnother = hasNewEta && m_advice.eta > m_stock.today() && m_batch.imported;
        const bool lacksRest =
            !m_said.done.isZero() && m_said.done == arrived && !hasWithdrawnRest();
        if ((hasNewQuantity() && m_advice.quantity != arrived) || mayBeAnother || lacksRest)
            keep(asHandled, Unapplied::HasArrived);
        else if (hasNewQuantity() && !hasNewMarks)
            remember();
    }

    void amendRest(Quantity arrived, bool hasNewEta, KeptBecause asHandled) {
        m_result.rest = m_rest->number;
        const Quantity quantity = hasNewQuantity() ? dueOf(*m_rest, arrived) : m_rest->quantity;
        // It may be the note of the first delivery, or say that no more is coming.
        if (quantity <= Quantity{})
            return keep(asHandled, Unapplied::HasArrived);
        if (quantity != m_rest->quantity || (hasNewEta && m_advice.eta != m_rest->eta)) {
            Batch &rest = m_stock.edit(*m_rest);
            rest.eta = hasNewEta ? m_advice.eta : rest.eta;
            m_stock.resize(rest, quantity);
            if (rest.imported) {
                rest.imported->quantity = rest.quantity;
                rest.imported->eta = rest.eta;
            }
            m_result.effect = Amendment::Effect::Changed;
            m_result.kept.reset();
        }
        noteIfNotReceived(*m_rest, arrived);
        if (hasNewQuantity() || hasNewEta)
            remember();
    }

    void enterRest(Quantity quantity) {
        remember();
        const Origin origin{m_batch.number, Origin::Kind::Rest};
        const BatchRef shipment = m_batch.shipment;
        Batch &rest =
            m_stock.enter({m_stock.furtherReference(m_batch.reference), quantity, m_advice.eta,
                           m_advice.expiry, m_advice.lot, m_advice.location});
        rest.origin = origin;
        rest.shipment = shipment;
        m_result = {.effect = Amendment::Effect::New, .batch = rest.number};
    }

    void remember() {
        Advice remembered = m_last;
        remembered.quantity = m_advice.quantity;
        remembered.eta = m_advice.eta;
        m_stock.edit(m_batch).imported = remembered;
    }

    Stock &m_stock;
    const Batch &m_batch;
    const AdvisedBatch &m_row;
    const Fulfilment &m_said;
    Advice m_advice;
    Advice m_last;
    Quantity m_inOffshoots;        ///< In the warehouse, in the batches that came out of it.
    const Batch *m_rest = nullptr; ///< The one of those that is still due.
    Amendment m_result;
};

} // namespace

Amendment amendBatch(Stock &stock, BatchNumber number, const AdvisedBatch &row,
                     AdvisedFields fields, const std::set<BatchNumber> &spokenFor) {
    return BatchAmendment{stock, *stock.find(number), row, fields, spokenFor}.run();
}

void withdrawBatch(Stock &stock, const Batch &batch) {
    Advice last = lastAdviceOf(batch);
    last.reference =
        batch.imported ? last.reference : lastAdviceOf(advisedAs(stock, batch)).reference;
    last.quantity = {};
    stock.resize(batch, Quantity{0});
    stock.edit(batch).handling = Handling::Cancelled;
    stock.edit(batch).imported = last;
}

} // namespace allot::detail
