#include "domain/detail/whole_rule.h"

#include "domain/detail/lines.h"
#include "domain/detail/shelf_life.h"

#include <algorithm>
#include <utility>

namespace allot::detail::whole {
namespace {

using Batches = std::vector<const Batch *>;

Batches batchesThatTakeLines(const Stock &stock) {
    Batches batches = stock.batchesByPreference();
    std::erase_if(batches, [&](const Batch *batch) { return !batch->takesLines(stock.today()); });
    return batches;
}

/// A line's search for room. What the line has already counts as room.
struct Search {
    const Stock &stock;
    const Batches &batches;
    const OrderLine &line;

    [[nodiscard]] Quantity roomIn(const Batch &batch) const {
        return batch.available() + heldOn(line, batch);
    }

    /// The first batch with room for all of it or, if lines may split, several in turn.
    [[nodiscard]] std::vector<Part> run() const {
        const Quantity quantity = line.openQuantity();
        const Date needed = line.order.terms.neededOn(stock.today());
        const auto whole = std::ranges::find_if(batches, [&](const Batch *batch) {
            return roomIn(*batch) >= quantity && lastsUntil(stock, *batch, needed);
        });
        if (whole != batches.end())
            return {Part{quantity, PartState::Placed, (*whole)->number}};
        if (!stock.header().settings.splitsLines)
            return {};

        // The earlier parts must last until the last one arrives, which may rule some of them out.
        for (Date day = needed;;) {
            std::vector<Part> parts = cut(day);
            if (parts.empty() || stock.header().settings.shelfLifeDays == 0)
                return parts;
            const Date arrival = arrivalOf(*stock.find(*parts.back().batch), stock.today());
            if (arrival <= day)
                return parts;
            day = arrival;
        }
    }

    /// Each batch that lasts until the day gives all that it has, until the line is covered.
    [[nodiscard]] std::vector<Part> cut(Date day) const {
        std::vector<Part> parts;
        Quantity left = line.openQuantity();
        for (const Batch *batch : batches) {
            const Quantity share = std::min(left, roomIn(*batch));
            if (share.isZero() || !lastsUntil(stock, *batch, day))
                continue;
            parts.push_back({share, PartState::Placed, batch->number});
            left -= share;
            if (left.isZero())
                return parts;
        }
        return {};
    }
};

bool hasLinesOnExpiredStock(const Stock &stock) {
    return std::ranges::any_of(stock.batches().items(), [&](const Batch &batch) {
        return !batch.allocated.isZero() && batch.isExpired(stock.today());
    });
}

/// Takes off the lines that are partly placed, and those that lack shelf life. A line that is being
/// picked keeps what it has.
void takeOffMisfits(Stock &stock) {
    const bool hasShelfLife = stock.header().settings.shelfLifeDays > 0;
    for (const OrderLine &line : stock.lines().items()) {
        if ((line.has(PartState::Backordered) && !line.has(PartState::Picking)) ||
            (hasShelfLife && !line.isFinished() && !line.isPinned() &&
             !isOnExpiredStock(stock, line) && isOnShortDatedStock(stock, line)))
            stock.takeOff(line);
    }
}

/// A line that finds no other place stays on its expired stock, and is tried first again next time.
void replaceExpiredStock(Stock &stock, const Batches &batches) {
    if (!hasLinesOnExpiredStock(stock))
        return;
    const auto isOnExpired = [&](const OrderLine &line) {
        return !line.isPinned() && isOnExpiredStock(stock, line);
    };
    // A split line that moves may leave room for one that was tried before it.
    for (bool anyMoved = true; std::exchange(anyMoved, false);) {
        for (const OrderLine *line : inOrderOfService(stock, isOnExpired)) {
            const std::vector<Part> parts = Search{stock, batches, *line}.run();
            if (parts.empty())
                continue;
            stock.takeOff(*line);
            stock.putOn(*line, parts);
            anyMoved = true;
        }
    }
}

/// What a short pick has left of a line is placed like a line of its own.
std::vector<Part> placesForTheRest(const Stock &stock, const Batches &batches,
                                   const OrderLine &line) {
    const Quantity missing = line.quantityIn(PartState::Backordered);
    if (missing == line.openQuantity())
        return Search{stock, batches, line}.run();
    return Search{stock, batches, unenteredLine(stock, missing, line.order.terms)}.run();
}

void addTo(Stock &stock, const OrderLine &line, std::span<const Part> more) {
    if (!line.has(PartState::Picking))
        return stock.putOn(line, more);
    std::vector<Part> parts = placedPartsOf(line);
    parts.insert(parts.end(), more.begin(), more.end());
    stock.reassign(line, parts);
    joinParts(stock.edit(line));
}

void placeBackorders(Stock &stock, Batches batches) {
    const auto isFull = [](const Batch *batch) { return batch->available().isZero(); };
    const auto isWaiting = [](const OrderLine &line) { return line.has(PartState::Backordered); };
    std::erase_if(batches, isFull);

    // Room only shrinks in this loop, so a size that did not fit need not be tried again, unless
    // the shelf life makes that depend on the line's date.
    Quantity tooMany = maxQuantity + Quantity{1};
    for (const OrderLine *line : inOrderOfService(stock, isWaiting)) {
        const Quantity missing = line->quantityIn(PartState::Backordered);
        if (missing >= tooMany)
            continue;
        const std::vector<Part> parts = placesForTheRest(stock, batches, *line);
        if (parts.empty()) {
            if (stock.header().settings.shelfLifeDays == 0)
                tooMany = missing;
            continue;
        }
        addTo(stock, *line, parts);
        if (isFull(stock.find(*parts.front().batch)))
            std::erase_if(batches, isFull);
    }
}

} // namespace

std::vector<Part> placesFor(const Stock &stock, Quantity quantity, const OrderTerms &terms) {
    return Search{stock, batchesThatTakeLines(stock), unenteredLine(stock, quantity, terms)}.run();
}

Promise promiseFor(const Stock &stock, Quantity quantity, const OrderTerms &terms) {
    if (!hasLinesOnExpiredStock(stock) && stock.header().settings.shelfLifeDays == 0)
        return stock.promiseOf(placesFor(stock, quantity, terms));
    // Lines whose stock is no longer good may take free stock first.
    Stock served = stock;
    serve(served);
    return served.promiseOf(placesFor(served, quantity, terms));
}

void serve(Stock &stock) {
    Batches batches = batchesThatTakeLines(stock);
    takeOffMisfits(stock);
    replaceExpiredStock(stock, batches);
    placeBackorders(stock, std::move(batches));
}

void takeOffSplitLines(Stock &stock) {
    if (stock.header().settings.splitsLines)
        return;
    for (const OrderLine &line : stock.lines().items()) {
        if (!line.isPinned() && std::ranges::count_if(line.parts, &Part::isPlaced) > 1)
            stock.takeOff(line);
    }
}

} // namespace allot::detail::whole
