#include "domain/detail/flexible_rule.h"

#include "domain/detail/lines.h"

#include <algorithm>
#include <tuple>

namespace allot::detail::flexible {
namespace {

/// The line's placed parts in the order in which it holds on to them: those being picked, then
/// those on the batches that it prefers.
std::vector<Part> partsByValue(const Stock &stock, const OrderLine &line) {
    std::vector<Part> parts = placedPartsOf(line);
    std::ranges::stable_sort(parts, [&](const Part &a, const Part &b) {
        const Batch &batchA = *stock.find(*a.batch);
        const Batch &batchB = *stock.find(*b.batch);
        if (batchA.isExpired(stock.today()) != batchB.isExpired(stock.today()))
            return batchB.isExpired(stock.today());
        return a.state != b.state ? a.state == PartState::Picking : isPreferred(batchA, batchB);
    });
    return parts;
}

/// Backorders up to `units` of the line's placed parts: of those on one batch, or of any.
void giveUp(Stock &stock, const OrderLine &line, Quantity units, const Batch *batch = nullptr) {
    if (units <= Quantity{})
        return;
    std::vector<Part> parts = partsByValue(stock, line);
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
        if (batch && part->batch != batch->number)
            continue;
        const Quantity lost = std::min(units, part->quantity);
        part->quantity -= lost;
        units -= lost;
    }
    std::erase_if(parts, [](const Part &part) { return part.quantity.isZero(); });
    stock.reassign(line, parts);
}

} // namespace

void resize(Stock &stock, const OrderLine &line, Quantity quantity) {
    const Quantity more = quantity - line.quantity();
    if (more.isZero())
        return;
    giveUp(stock, line, Quantity{} - more - line.quantityIn(PartState::Backordered));

    // The line keeps its placed parts, and reassign() backorders whatever else is open.
    std::vector<Part> placed = placedPartsOf(line);
    OrderLine &resized = stock.edit(line);
    const bool isPicked = line.has(PartState::Picking);
    if (more > Quantity{}) {
        const bool wasShort = line.has(PartState::Backordered);
        const Batch *chosen =
            line.placedByHand && placed.size() == 1 ? stock.find(*placed.back().batch) : nullptr;
        const bool fitsWhereChosen = chosen && !isPicked && !wasShort &&
                                     chosen->takesLines(stock.today()) &&
                                     chosen->available() >= more;
        if (fitsWhereChosen)
            placed.back().quantity += more;
        resized.parts.push_back(Part{more});
        resized.pickDisturbed = resized.pickDisturbed || isPicked;
    } else {
        std::ranges::find(resized.parts, PartState::Backordered, &Part::state)->quantity += more;
    }
    stock.reassign(line, placed);
}

void evict(Stock &stock, const Batch &batch, Quantity room) {
    auto lines =
        inOrderOfService(stock, [&](const OrderLine &line) { return line.isOn(batch.number); });
    std::ranges::stable_sort(lines, {}, [](const OrderLine *line) {
        return std::tuple{!line->has(PartState::Picking), !line->placedByHand};
    });
    for (; batch.allocated > room; lines.pop_back())
        giveUp(stock, *lines.back(), batch.allocated - room, &batch);
}

bool takePlace(Stock &stock, const OrderLine &line, const OrderLine &other) {
    std::vector<Part> parts;
    Quantity left = line.openQuantity();
    for (const Batch *batch : stock.batchesByPreference()) {
        if (left.isZero() || !other.isOn(batch->number) || !batch->takesLines(stock.today()))
            continue;
        const Quantity room = batch->available() + heldOn(line, *batch);
        const Quantity share = std::min(left, room + heldOn(other, *batch));
        giveUp(stock, other, share - room, batch);
        parts.push_back({share, PartState::Placed, batch->number});
        left -= share;
    }
    if (parts.empty())
        return false;

    const std::vector<Part> taken = parts;
    for (Part own : partsByValue(stock, line)) {
        own.quantity = std::min(own.quantity, left);
        if (left.isZero() || std::ranges::find(taken, own.batch, &Part::batch) != taken.end())
            continue;
        parts.push_back(own);
        left -= own.quantity;
    }
    // Units that were being picked on a batch still are, as far as the line stays on it.
    for (std::size_t index = 0; index < taken.size(); ++index) {
        Part picked{Quantity{}, PartState::Picking, taken[index].batch};
        for (const Part &own : line.parts) {
            if (own.state == PartState::Picking && own.batch == picked.batch)
                picked.quantity += own.quantity;
        }
        picked.quantity = std::min(picked.quantity, taken[index].quantity);
        parts[index].quantity -= picked.quantity;
        parts.push_back(picked);
    }
    std::erase_if(parts, [](const Part &part) { return part.quantity.isZero(); });
    if (!std::ranges::is_permutation(parts, placedPartsOf(line)))
        stock.reassign(line, parts);
    stock.edit(line).placedByHand = true;
    return true;
}

} // namespace allot::detail::flexible
