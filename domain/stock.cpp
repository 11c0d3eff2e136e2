#include "domain/stock.h"

#include "domain/detail/flexible_rule.h"
#include "domain/detail/ledger.h"
#include "domain/detail/shelf_life.h"
#include "domain/detail/whole_rule.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace allot {
namespace {

std::vector<Batch> sortedByNumber(std::vector<Batch> batches) {
    std::ranges::sort(batches, {}, &Batch::number);
    return batches;
}

bool holdTheSameStock(std::span<const Part> a, std::span<const Part> b) {
    // One batch may hold two parts of a line, of which one is being picked.
    const auto unitsLike = [](const Part &like, std::span<const Part> parts) {
        Quantity units;
        for (const Part &part : parts) {
            if (part.batch == like.batch && part.isPlaced() == like.isPlaced())
                units += part.quantity;
        }
        return units;
    };
    const auto agree = [&](const Part &part) { return unitsLike(part, a) == unitsLike(part, b); };
    return std::ranges::all_of(a, agree) && std::ranges::all_of(b, agree);
}

} // namespace

Stock::Stock(ProductState state, Date today)
    : m_originalHeader(state.header), m_header(std::move(state.header)), m_today(today),
      m_policy(state.policy), m_heldLots(std::move(state.heldLots)),
      m_batches(sortedByNumber(std::move(state.batches))), m_lines(std::move(state.lines)) {
    index();
}

/// Also works each batch's allocated total out from the lines, since a stored one is only a cache.
void Stock::index() {
    m_batchIndex.clear();
    for (std::size_t index = 0; index < m_batches.size(); ++index)
        m_batchIndex.emplace(m_batches[index].reference, index);

    m_lineIndex.clear();
    m_lineIndex.reserve(m_lines.size());
    std::vector<Quantity> allocated(m_batches.size());
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        m_lineIndex.emplace(m_lines[index].order.id, index);
        for (const Part &part : m_lines[index].parts) {
            if (!part.isPlaced())
                continue;
            const Batch *batch = part.batch ? find(*part.batch) : nullptr;
            if (!batch)
                throw std::invalid_argument("A line of " + sku().text() + " is on a missing batch");
            allocated[m_batches.indexOf(*batch)] += part.quantity;
        }
    }
    for (std::size_t index = 0; index < m_batches.size(); ++index) {
        if (m_batches[index].allocated != allocated[index])
            edit(m_batches[index]).allocated = allocated[index];
    }
}

const Batch *Stock::find(const BatchRef &reference) const {
    const auto found = m_batchIndex.find(reference);
    return found == m_batchIndex.end() ? nullptr : &m_batches[found->second];
}

const Batch *Stock::find(BatchNumber number) const {
    const auto batches = m_batches.items();
    // Numbers have gaps only where finished batches are left out.
    if (const auto guess = static_cast<std::size_t>(number) - 1;
        guess < batches.size() && batches[guess].number == number)
        return &batches[guess];
    const auto found = std::ranges::lower_bound(batches, number, {}, &Batch::number);
    return found != batches.end() && found->number == number ? &*found : nullptr;
}

const OrderLine *Stock::find(const OrderId &order) const {
    const auto found = m_lineIndex.find(order);
    return found == m_lineIndex.end() ? nullptr : &m_lines[found->second];
}

std::vector<const Batch *> Stock::batchesByPreference() const {
    std::vector<const Batch *> batches;
    for (const Batch &batch : m_batches.items()) {
        if (!batch.isFinished())
            batches.push_back(&batch);
    }
    std::ranges::sort(batches, [](const Batch *a, const Batch *b) { return isPreferred(*a, *b); });
    return batches;
}

std::optional<Date> Stock::lastDayOf(const Batch &batch) const {
    const int shelfLife = m_header.settings.shelfLifeDays;
    if (!batch.expiry || (rule() == AllocationRule::Whole && shelfLife == 0))
        return std::nullopt;
    return addDays(*batch.expiry, -shelfLife);
}

std::vector<Part> Stock::placesFor(Quantity quantity) const {
    return placesFor(quantity, {});
}

std::vector<Part> Stock::placesFor(Quantity quantity, const OrderTerms &terms) const {
    return rule() == AllocationRule::Flexible ? detail::flexible::placesFor(*this, quantity, terms)
                                              : detail::whole::placesFor(*this, quantity, terms);
}

Promise Stock::promiseOf(std::span<const Part> parts) const {
    const auto isExpired = [&](const Part &part) { return detail::isExpired(*this, part); };
    if (std::ranges::any_of(parts, isExpired))
        return {Promise::Kind::Short};
    return latestPromise(parts, m_today, [&](BatchNumber number) { return find(number)->eta; });
}

BatchRef Stock::furtherReference(const BatchRef &reference,
                                 std::span<const BatchRef> reserved) const {
    for (int suffix = 2;; ++suffix) {
        BatchRef candidate{reference.text() + '/' + std::to_string(suffix)};
        if (!find(candidate) && std::ranges::find(reserved, candidate) == reserved.end())
            return candidate;
    }
}

Batch &Stock::enter(const Advice &advice) {
    Batch &batch = enterUnbooked(advice);
    if (batch.inWarehouse())
        ledger::recordReceipt(*this, batch);
    return batch;
}

Batch &Stock::enterUnbooked(const Advice &advice) {
    assert(!find(advice.reference));
    const BatchNumber number = m_header.nextBatch;
    m_header.nextBatch = BatchNumber{static_cast<std::int32_t>(number) + 1};
    m_batchIndex.emplace(advice.reference, m_batches.size());
    return m_batches.add({.number = number,
                          .reference = advice.reference,
                          .shipment = advice.reference,
                          .quantity = advice.quantity,
                          .eta = advice.eta,
                          .expiry = advice.expiry,
                          .lot = advice.lot,
                          .location = advice.location});
}

OrderLine &Stock::enter(const Order &order, Quantity quantity) {
    OrderLine line{.number = m_header.nextLine, .order = order, .parts = {Part{quantity}}};
    m_header.nextLine = LineNumber{static_cast<std::int64_t>(line.number) + 1};

    const auto [known, isNew] = m_lineIndex.try_emplace(order.id, m_lines.size());
    m_newlyWaiting.push_back(known->second);
    if (isNew)
        return m_lines.add(std::move(line));

    OrderLine &cancelled = edit(m_lines[known->second]);
    assert(cancelled.quantityIn(PartState::Cancelled) == cancelled.quantity());
    line.order.id = cancelled.order.id;
    line.importedQuantity = cancelled.importedQuantity;
    return cancelled = std::move(line);
}

void Stock::reserveLines(std::size_t more) {
    m_lines.reserve(more);
    m_lineIndex.reserve(m_lines.size() + more);
}

void Stock::putOn(const OrderLine &line, std::span<const Part> parts) {
    assert(line.quantityIn(PartState::Backordered) == line.openQuantity());
    assert(std::ranges::all_of(
        parts, [&](const Part &part) { return find(*part.batch)->available() >= part.quantity; }));
    reassign(line, parts);
}

void Stock::takeOff(const OrderLine &line) {
    assert(!line.isFinished());
    if (std::ranges::none_of(line.parts, &Part::isPlaced))
        return;
    m_takenOff.push_back(
        {m_lines.indexOf(line), line.parts, line.placedByHand, line.pickDisturbed});
    reassign(line, {});
}

void Stock::reassign(const OrderLine &line, std::span<const Part> placed) {
    OrderLine &moved = edit(line);
    const bool wasShort = line.has(PartState::Backordered);
    const Quantity picking = line.quantityIn(PartState::Picking);
    Quantity missing = line.openQuantity();
    for (const Part &part : line.parts) {
        if (!part.isPlaced())
            continue;
        Batch &batch = edit(*find(*part.batch));
        batch.allocated -= part.quantity;
        if (std::ranges::find(placed, part.batch, &Part::batch) == placed.end())
            m_events.emplace_back(Deallocated{sku(), line.order.id, batch.reference});
    }
    for (const Part &part : placed) {
        Batch &batch = edit(*find(*part.batch));
        batch.allocated += part.quantity;
        missing -= part.quantity;
        if (!line.isOn(batch.number))
            m_events.emplace_back(Allocated{sku(), line.order.id, batch.reference});
    }
    assert(missing >= Quantity{});

    std::erase_if(moved.parts, [](const Part &part) { return part.isOpen(); });
    moved.parts.insert(moved.parts.end(), placed.begin(), placed.end());
    if (!missing.isZero())
        moved.parts.push_back(Part{missing});
    if (!missing.isZero() && !wasShort)
        m_newlyWaiting.push_back(m_lines.indexOf(line));
    moved.placedByHand = moved.placedByHand && !placed.empty();
    moved.pickDisturbed = moved.pickDisturbed || moved.quantityIn(PartState::Picking) < picking;
}

void Stock::cancel(const OrderLine &line) {
    takeOff(line);
    for (Part &part : edit(line).parts) {
        if (part.isOpen())
            part.state = PartState::Cancelled;
    }
}

void Stock::owe(const OrderLine &line, Quantity more) {
    if (line.isFinished())
        edit(line).placedByHand = false;
    std::vector<Part> &parts = edit(line).parts;
    std::erase_if(parts, [](const Part &part) { return part.state == PartState::Cancelled; });
    const auto waiting = std::ranges::find(parts, PartState::Backordered, &Part::state);
    if (waiting != parts.end()) {
        waiting->quantity += more;
        return;
    }
    parts.push_back(Part{more});
    m_newlyWaiting.push_back(m_lines.indexOf(line));
}

void Stock::setTerms(const OrderLine &line, const Order &order) {
    if (line.order == order)
        return;
    Order &changed = edit(line).order;
    changed.terms = order.terms;
    changed.importedTerms = order.importedTerms;
}

void Stock::resize(const OrderLine &line, Quantity quantity) {
    assert(!line.isFinished() && quantity > line.quantityIn(PartState::Dispatched));
    if (rule() == AllocationRule::Flexible) {
        if (quantity > line.quantity() && !line.has(PartState::Backordered))
            m_newlyWaiting.push_back(m_lines.indexOf(line));
        return detail::flexible::resize(*this, line, quantity);
    }
    OrderLine &resized = edit(line);
    while (resized.quantity() != quantity) {
        // The last open part takes the difference, as far as it can.
        const auto part = std::find_if(resized.parts.rbegin(), resized.parts.rend(),
                                       [](const Part &each) { return each.isOpen(); });
        const Quantity step = std::max(quantity - resized.quantity(), Quantity{} - part->quantity);
        if (part->isPlaced()) {
            const Batch &batch = *find(*part->batch);
            if (step > Quantity{} && (step > batch.available() || !batch.takesLines(m_today))) {
                takeOff(resized);
                continue;
            }
            edit(batch).allocated += step;
            resized.pickDisturbed = resized.pickDisturbed || part->state == PartState::Picking;
        }
        part->quantity += step;
        if (part->quantity.isZero())
            resized.parts.erase(std::next(part).base());
    }
}

void Stock::evict(const Batch &batch, Quantity room) {
    if (batch.allocated <= room)
        return;
    if (rule() == AllocationRule::Flexible)
        return detail::flexible::evict(*this, batch, room);
    std::vector<const OrderLine *> lines;
    for (const OrderLine &line : m_lines.items()) {
        if (line.isOn(batch.number))
            lines.push_back(&line);
    }
    std::ranges::sort(lines, [](const OrderLine *a, const OrderLine *b) {
        const bool pickingA = a->has(PartState::Picking);
        return pickingA != b->has(PartState::Picking) ? pickingA : isServedBefore(*a, *b);
    });
    for (; batch.allocated > room; lines.pop_back())
        takeOff(*lines.back());
}

void Stock::resize(const Batch &batch, Quantity quantity) {
    assert(quantity >= batch.dispatched);
    Balances balances = batch.balances();
    if (quantity > batch.quantity)
        addAt(balances, batch.location, quantity - batch.quantity);
    else
        balances = without(balances, fewestLocations(balances, batch.quantity - quantity));
    restock(batch, std::move(balances));
}

void Stock::restock(const Batch &batch, Balances balances) {
    const Quantity remaining = sumOf(balances);
    evict(batch, remaining);
    edit(batch).quantity = batch.dispatched + remaining;
    edit(batch).setBalances(std::move(balances));
}

bool Stock::followHeldLots() {
    bool changed = false;
    for (const Batch &batch : m_batches.items()) {
        const bool hasOwnHold = batch.hold && !batch.isHeldForLot;
        if (hasOwnHold || batch.isFinished())
            continue;
        const auto reason = m_heldLots ? m_heldLots->reasonFor(batch.lot) : std::nullopt;
        if (reason == batch.hold)
            continue;
        edit(batch).hold = reason;
        edit(batch).isHeldForLot = reason.has_value();
        evict(batch, Quantity{0});
        changed = true;
    }
    return changed;
}

void Stock::placeBackorders() {
    followHeldLots();
    if (rule() == AllocationRule::Flexible)
        detail::flexible::serve(*this);
    else
        detail::whole::serve(*this);

    restoreUnmoved();
    for (const std::size_t index : std::exchange(m_newlyWaiting, {})) {
        if (m_lines[index].has(PartState::Backordered))
            m_events.emplace_back(OutOfStock{sku(), m_lines[index].order.id});
    }
}

/// A line that came off and went back to where it was has not moved: its picking goes on.
void Stock::restoreUnmoved() {
    for (TakenOff &earlier : std::exchange(m_takenOff, {})) {
        if (!holdTheSameStock(earlier.parts, m_lines[earlier.index].parts))
            continue;
        OrderLine &line = edit(m_lines[earlier.index]);
        line.parts = std::move(earlier.parts);
        line.placedByHand = line.placedByHand || earlier.placedByHand;
        line.pickDisturbed = earlier.pickDisturbed;
    }
}

void Stock::rename(const OrderLine &line, const OrderId &order) {
    m_lineIndex.erase(line.order.id);
    m_lineIndex.emplace(order, m_lines.indexOf(line));
    if (line.order.id.text() != order.text())
        m_lines.respell(line).order.id = order;
}

void Stock::revertTo(const ProductState &earlier) {
    ledger::recordReversal(*this, earlier);
    // The counters stay as they are: the history refers to batches and lines by number.
    m_header.sku = earlier.header.sku;
    m_header.settings = earlier.header.settings;
    for (const Batch &batch : earlier.batches)
        edit(m_batches[m_batchIndex.at(batch.reference)]) = batch;
    for (const OrderLine &line : earlier.lines) {
        // A line that was entered afresh has kept its order id, and a renamed one its number.
        const OrderLine *now = find(line.order.id);
        if (!now) {
            const auto numbered =
                std::ranges::find(m_lines.items(), line.number, &OrderLine::number);
            if (numbered == m_lines.items().end())
                throw std::out_of_range("A line of " + sku().text() + " is not loaded");
            now = &*numbered;
        }
        rename(*now, line.order.id);
        edit(*now) = line;
    }
    m_batches.removeIf(
        [&](const Batch &batch) { return batch.number >= earlier.header.nextBatch; });
    m_lines.removeIf([&](const OrderLine &line) { return line.number >= earlier.header.nextLine; });
    index();
}

std::vector<Event> Stock::takeEvents() {
    // A later step of the same command may have found the line a place.
    std::erase_if(m_events, [&](const Event &event) {
        const auto *shortage = std::get_if<OutOfStock>(&event);
        const OrderLine *line = shortage ? find(shortage->order) : nullptr;
        return shortage && !(line && line->has(PartState::Backordered));
    });
    return std::exchange(m_events, {});
}

} // namespace allot
