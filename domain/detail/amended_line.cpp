#include "domain/detail/amended_line.h"

#include "domain/checks.h"

#include <algorithm>

namespace allot::detail {
namespace {

bool wasWithdrawn(const OrderLine &line) {
    return line.has(PartState::Cancelled) && line.importedQuantity == Quantity{};
}

/// For a row that is done or cancelled, and has no total to go by.
void endLine(Stock &stock, const OrderLine &line, const Fulfilment &said, Amendment &result) {
    if (line.has(PartState::Cancelled))
        return;
    if (said.end == Fulfilment::End::Done) {
        if (!line.isFinished())
            result.unapplied = Unapplied::NotDispatched;
        else if (said.isRemainder && line.importedQuantity != Quantity{})
            stock.edit(line).importedQuantity = Quantity{};
    } else if (line.isFinished()) {
        result.kept = KeptBecause::Dispatched;
        result.unapplied = Unapplied::HasLeft;
    } else {
        withdrawLine(stock, line);
        result.effect = Amendment::Effect::Changed;
    }
}

/// How much of a row's quantity is not owed here.
Quantity goneOf(const OrderLine &line, const Fulfilment &said) {
    const Quantity dispatched = line.quantityIn(PartState::Dispatched);
    if (said.isRemainder || said.done.isZero())
        return said.isRemainder ? Quantity{} : dispatched;
    // Some may have been shipped before Allot first heard of the line.
    const Quantity last = line.importedQuantity.value_or(Quantity{});
    return std::max(dispatched, last.isZero() ? said.done : last - line.openQuantity());
}

Ruling<> setOwed(Stock &stock, const OrderLine &line, Quantity owed) {
    const Quantity dispatched = line.quantityIn(PartState::Dispatched);
    if (owed.isZero()) {
        withdrawLine(stock, line);
        return {};
    }
    if (auto allowed = checks::orderable(stock, line.isFinished() ? owed : dispatched + owed);
        !allowed)
        return allowed;
    if (!line.isFinished())
        stock.resize(line, dispatched + owed);
    else if (dispatched.isZero())
        stock.enter(Order{line.order}, owed);
    else
        stock.owe(line, owed);
    return {};
}

} // namespace

Ruling<Amendment> amendLine(Stock &stock, const OrderLine &line, const OrderedLine &row) {
    using Effect = Amendment::Effect;
    Amendment result{line.order.terms == row.order->terms ? Effect::Unchanged : Effect::Changed};
    stock.setTerms(line, *row.order); // Even if the row is refused: an order has one set of terms.
    const Fulfilment &said = row.fulfilment;
    if (said.end && row.quantity.isZero()) {
        endLine(stock, line, said, result);
        return result;
    }
    if (auto allowed = checks::inRange(row.quantity, Quantity{1}); !allowed)
        return checks::refuse(allowed.error());

    const bool isPlainTotal = said.done.isZero() && !said.isRemainder;
    const bool isNews = row.quantity != line.importedQuantity &&
                        (said.isRemainder || wasWithdrawn(line) || row.quantity != line.quantity());
    if (line.has(PartState::Cancelled) && !wasWithdrawn(line)) {
        if (!said.end)
            result.kept = KeptBecause::Cancelled;
        if (isNews && !said.end)
            result.unapplied = Unapplied::WasCancelled;
        return result;
    }

    const Quantity open = line.openQuantity();
    const Quantity saidOpen = row.quantity - said.done;
    Quantity owed = isNews ? row.quantity - goneOf(line, said) : open;
    const Quantity dispatched = line.quantityIn(PartState::Dispatched);
    if (owed > saidOpen && said.done > dispatched)
        result.unapplied = Unapplied::NotDispatched;
    owed = std::min(owed, std::max(open, saidOpen));
    // A bare quantity that is no more than what has left may well be what is still owed.
    // Nor does a line end unless the books or the file account for all of it.
    const bool mayEnd = !isPlainTotal && row.quantity <= std::max(dispatched, said.done);
    if (isNews && (owed < Quantity{} || (owed.isZero() && !mayEnd))) {
        result.kept = KeptBecause::Dispatched;
        if (owed != open)
            result.unapplied = Unapplied::HasLeft;
        return result;
    }
    if (owed != open) {
        if (const auto done = setOwed(stock, line, owed); !done)
            return checks::refuse(done.error());
        result.effect = Effect::Changed;
    } else if (isPlainTotal && row.quantity != line.quantity()) {
        result.kept = KeptBecause::Edited;
    }
    if (line.importedQuantity != row.quantity && !wasWithdrawn(line))
        stock.edit(line).importedQuantity = row.quantity;
    return result;
}

void withdrawLine(Stock &stock, const OrderLine &line) {
    stock.cancel(line);
    stock.edit(line).importedQuantity = Quantity{};
}

} // namespace allot::detail
