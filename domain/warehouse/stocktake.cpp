#include "domain/warehouse/stocktake.h"

#include "domain/checks.h"

#include <algorithm>
#include <set>

namespace allot {
namespace {

bool isSameLot(std::string_view a, std::string_view b) {
    return foldedKey(a) == foldedKey(b);
}

/// Those on the shelves, as lines try them, but with the held ones last.
std::vector<const Batch *> shelvedBatches(const Stock &stock) {
    std::vector<const Batch *> batches = stock.batchesByPreference();
    std::erase_if(batches, [](const Batch *batch) { return !batch->inWarehouse(); });
    std::ranges::stable_partition(batches, [](const Batch *batch) { return !batch->hold; });
    return batches;
}

Balances unpicked(const Batch &batch, const Routes &picked) {
    return without(batch.balances(), routeOf(picked, batch.reference));
}

std::string asSpeltIn(const Stock &stock, std::string_view location) {
    for (const Batch *batch : shelvedBatches(stock)) {
        for (const Balance &balance : batch->balances()) {
            if (isSameLocation(balance.location, location))
                return balance.location;
        }
    }
    return std::string{location};
}

bool isAt(const StockPlace &place, std::string_view location) {
    return place.isInside() && isSameLocation(place.location, location);
}

bool isCountAt(const StockMovement &movement, std::string_view location) {
    const bool isCount =
        movement.reason == MovementReason::Count || movement.reason == MovementReason::Correction;
    return isCount && (isAt(movement.from, location) || isAt(movement.to, location));
}

/// Works one product's counts into differences.
class Settler {
public:
    Settler(const Stock &stock, std::span<const StockCount> counts,
            std::span<const LaterMovement> movements, const Routes &picked)
        : m_stock(stock), m_counts(counts), m_movements(movements) {
        for (const Batch *batch : shelvedBatches(stock))
            m_shelves.emplace(batch->reference, unpicked(*batch, picked));
    }

    std::vector<StockDifference> counted() {
        for (const StockCount &count : m_counts) {
            const auto rise = riseLeftBy(count);
            if (rise && *rise < Quantity{})
                takeMissing(count, Quantity{} - *rise);
            else if (rise)
                addFound(count, *rise);
        }
        return std::move(m_differences);
    }

    /// Call it after counted().
    [[nodiscard]] std::vector<StockDifference>
    uncounted(const std::function<bool(std::string_view)> &coversLocation) const {
        std::vector<StockDifference> differences;
        for (const auto &[reference, balances] : m_shelves) {
            const Batch &batch = *m_stock.find(reference);
            for (const auto &[location, quantity] : balances) {
                if (!coversLocation(location) || isCountedSince(batch, location, Version{}))
                    continue;
                if (const Quantity old = quantity - arrivalsAt(batch, location); old > Quantity{})
                    differences.push_back({reference, location, Quantity{} - old, batch.lot});
            }
        }
        return differences;
    }

private:
    [[nodiscard]] static bool isOf(const StockCount &count, const Batch &batch) {
        return std::ranges::count(count.batches, batch.reference) > 0 ||
               isSameLot(count.lot, batch.lot);
    }

    [[nodiscard]] bool isCountedSince(const Batch &batch, std::string_view location,
                                      Version version) const {
        const auto isOwn = [&](const StockCount &count) {
            return count.asOf >= version && isSameLocation(count.location, location) &&
                   isOf(count, batch);
        };
        const auto isOther = [&](const LaterMovement &later) {
            return later.version > version && later.movement.batch == batch.number &&
                   isCountAt(later.movement, location);
        };
        return std::ranges::any_of(m_counts, isOwn) || std::ranges::any_of(m_movements, isOther);
    }

    [[nodiscard]] Quantity arrivalsAt(const Batch &batch, std::string_view location) const {
        Quantity arrived;
        for (const auto &[version, movement] : m_movements) {
            if (movement.batch == batch.number && isAt(movement.to, location))
                arrived += movement.quantity;
        }
        return arrived;
    }

    /// What other counts have not booked since. Nothing if they were of all its batches.
    [[nodiscard]] std::optional<Quantity> riseLeftBy(const StockCount &count) const {
        Quantity rise = count.counted - count.expected;
        std::set<BatchRef> notRecounted{count.batches.begin(), count.batches.end()};
        bool isRecounted = false;
        for (const auto &[version, movement] : m_movements) {
            const Batch *batch = m_stock.find(movement.batch);
            if (version <= count.asOf || !isCountAt(movement, count.location) || !batch ||
                !isOf(count, *batch))
                continue;
            rise -= movement.change();
            notRecounted.erase(batch->reference);
            isRecounted = true;
        }
        return isRecounted && notRecounted.empty() ? std::nullopt : std::optional{rise};
    }

    void book(const BatchRef &batch, const std::string &location, Quantity rise) {
        m_differences.push_back({batch, location, rise});
        addAt(m_shelves[batch], location, rise);
    }

    /// Returns how many of them it could take.
    Quantity take(const BatchRef &batch, const std::string &location, Quantity most) {
        const auto shelf = m_shelves.find(batch);
        const Quantity taken = shelf == m_shelves.end()
                                   ? Quantity{}
                                   : std::min(most, unitsAt(shelf->second, location));
        if (!taken.isZero())
            book(batch, location, Quantity{} - taken);
        return taken;
    }

    /// What the books no longer have there has gone with whatever moved on, or has left.
    void takeMissing(const StockCount &count, Quantity missing) {
        for (const BatchRef &batch : count.batches)
            missing -= take(batch, count.location, missing);

        std::vector<std::string> trail{count.location};
        for (const auto &[version, movement] : m_movements) {
            const Batch *batch = m_stock.find(movement.batch);
            if (version <= count.asOf || movement.reason != MovementReason::Move || !batch ||
                !isOf(count, *batch) || !movement.to.isInside())
                continue;
            const StockPlace &from = movement.from.isInside() ? movement.from : movement.to;
            const bool isOnTrail = std::ranges::any_of(
                trail, [&](const std::string &location) { return isAt(from, location); });
            if (!isOnTrail || isCountedSince(*batch, movement.to.location, version))
                continue;
            trail.push_back(movement.to.location);
            missing -= take(batch->reference, trail.back(), std::min(missing, movement.quantity));
        }
    }

    /// A count that agreed is booked too, as 0.
    void addFound(const StockCount &count, Quantity found) {
        bool isBooked = false;
        for (const BatchRef &reference : count.batches) {
            const Batch *batch = m_stock.find(reference);
            if (!batch || !batch->inWarehouse() || (found.isZero() && batch->isFinished()))
                continue;
            book(reference, count.location, std::exchange(found, {}));
            isBooked = true;
        }
        if (isBooked || found.isZero())
            return;
        // Stock in the wrong place is most likely missing from another.
        const Batch *home = nullptr;
        for (const Batch *batch : shelvedBatches(m_stock)) {
            if (isSameLot(batch->lot, count.lot) &&
                (isShortElsewhere(*batch) ? !home || !isShortElsewhere(*home)
                                          : !home && !batch->hold))
                home = batch;
        }
        if (home)
            book(home->reference, count.location, found);
        else
            m_differences.push_back({std::nullopt, count.location, found, count.lot});
    }

    [[nodiscard]] bool isShortElsewhere(const Batch &batch) const {
        return std::ranges::any_of(m_counts, [&](const StockCount &count) {
            return count.counted < count.expected && !count.batches.empty() &&
                   count.batches.front() == batch.reference;
        });
    }

    const Stock &m_stock;
    std::span<const StockCount> m_counts;
    std::span<const LaterMovement> m_movements;
    Routes m_shelves; ///< As the differences so far leave them.
    std::vector<StockDifference> m_differences;
};

} // namespace

Decision<std::vector<StockCount>> takeCount(const Stock &stock, const Balance &found,
                                            const std::optional<std::string> &lot,
                                            const Routes &picked) {
    if (const auto allowed = checks::inRange(found.quantity, Quantity{0}); !allowed)
        return checks::decline(allowed.error());
    const StockCount blank{.sku = stock.sku(),
                           .location = asSpeltIn(stock, trimmed(found.location)),
                           .lot = std::string{trimmed(lot.value_or(""))},
                           .asOf = stock.header().version};

    std::map<std::string, StockCount> here;
    std::map<std::string, StockCount> anywhere;
    Quantity expected;
    for (const Batch *batch : shelvedBatches(stock)) {
        if (lot && !isSameLot(*lot, batch->lot))
            continue;
        anywhere.try_emplace(foldedKey(batch->lot), blank).first->second.lot = batch->lot;

        if (unitsAt(batch->balances(), found.location).isZero())
            continue;
        StockCount &count = here.try_emplace(foldedKey(batch->lot), blank).first->second;
        const Quantity units = unitsAt(unpicked(*batch, picked), found.location);
        count.lot = batch->lot;
        count.expected += units;
        count.batches.push_back(batch->reference);
        expected += units;
    }
    if (here.empty())
        here = anywhere.empty() || found.quantity.isZero() ? decltype(here){{{}, blank}} : anywhere;

    std::vector<StockCount> counts;
    StockRefusal question{StockRefusal::Cause::SeveralLots, stock.sku(), {}, blank.location};
    for (auto &[key, count] : here) {
        count.counted =
            here.size() == 1 || found.quantity.isZero() ? found.quantity : count.expected;
        question.choices.push_back(count.lot);
        counts.push_back(std::move(count));
    }
    if (counts.size() > 1 && !found.quantity.isZero() && found.quantity != expected)
        return checks::decline(std::move(question));
    return counts;
}

Settlement settlementOf(const Stock &stock, std::span<const StockCount> counts,
                        std::span<const LaterMovement> movements, const Routes &picked,
                        const std::function<bool(std::string_view)> &coversLocation) {
    Settler settler{stock, counts, movements, picked};
    return {settler.counted(), settler.uncounted(coversLocation)};
}

} // namespace allot
