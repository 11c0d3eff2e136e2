#pragma once

#include "app/stocktaking/scope.h"
#include "app/storage_error.h"
#include "tests/support/fake_store.h"

#include <algorithm>

namespace allot::test {

/// The held lots and the stocktakes of one transaction on a FakeStore.
class FakeShelves final : public LotRepository, public StocktakeRepository {
public:
    /// `entry` is the transaction's own, once it has one.
    FakeShelves(FakeStore::Data &data, std::optional<FakeStore::StoredEntry> &entry)
        : m_data(data), m_entry(entry) {}

    /// Whoever else changed a stocktake has made an entry, which is a conflict already.
    void commit() {
        for (const auto &[id, stocktake] : m_written) {
            m_data.stocktakes.erase(id);
            if (stocktake)
                m_data.stocktakes.emplace(id, *stocktake);
        }
    }

private:
    HeldLots heldLots(std::optional<EntryId> ignored) override {
        HeldLots lots;
        for (const FakeStore::StoredEntry &stored : m_data.history) {
            if (stored.lot && stored.entry.id != ignored && !m_data.isUndone(stored.entry.id))
                lots.set(stored.lot->lot, stored.lot->reason);
        }
        return lots;
    }

    void add(EntryId /*entry*/, const LotDecision &decision) override { m_entry->lot = decision; }

    template <class Predicate>
    [[nodiscard]] std::vector<Sku> skusWithBatch(const Predicate &fits) const {
        std::vector<Sku> skus;
        for (const auto &[sku, product] : m_data.products) {
            if (std::ranges::any_of(product.state.batches, fits))
                skus.push_back(sku);
        }
        return skus;
    }

    std::vector<Sku> skusWithLot(std::string_view lot) override {
        return skusWithBatch([&](const Batch &batch) {
            return !batch.isFinished() && foldedKey(batch.lot) == foldedKey(lot);
        });
    }

    std::optional<Stocktake> find(const StocktakeName &name) override {
        std::optional<Stocktake> newest;
        for (const auto &[id, stocktake] : m_data.stocktakes) {
            if (stocktake.name == name)
                newest = stocktake;
        }
        return newest;
    }

    void save(EntryId entry, const Stocktake *before, const Stocktake *after) override {
        if (before && find(before->name) != *before)
            throw StorageError{StorageError::Kind::Conflict};
        const StocktakeId id = before ? before->id : stocktakeStartedBy(entry);
        std::optional<Stocktake> &written = m_written[id];
        if (!after)
            return;
        written = *after;
        written->id = id;
        written->version = Version{static_cast<std::int64_t>(after->version) + 1};
    }

    void add(EntryId /*entry*/, StocktakeId stocktake,
             std::span<const StockCount> counts) override {
        m_entry->stocktake = stocktake;
        m_entry->counts = {counts.begin(), counts.end()};
    }

    std::vector<StockCount> countsOf(StocktakeId stocktake) override {
        std::vector<StockCount> counts;
        for (const FakeStore::StoredEntry &stored : m_data.history) {
            if (stored.stocktake != stocktake || m_data.isUndone(stored.entry.id))
                continue;
            for (const StockCount &count : stored.counts) {
                std::erase_if(counts, [&](const StockCount &earlier) {
                    return earlier.sku == count.sku &&
                           isSameLocation(earlier.location, count.location) &&
                           foldedKey(earlier.lot) == foldedKey(count.lot);
                });
                counts.push_back(count);
            }
        }
        return counts;
    }

    std::vector<Sku> skusWithin(const StocktakeScope &scope) override {
        std::vector<Sku> skus = skusWithBatch([&](const Batch &batch) {
            return batch.inWarehouse() &&
                   std::ranges::any_of(batch.balances(), [&](const Balance &each) {
                       return coversLocation(scope, each.location);
                   });
        });
        std::erase_if(skus, [&](const Sku &sku) {
            return !scope.skus.empty() && std::ranges::count(scope.skus, sku) == 0;
        });
        return skus;
    }

    std::map<Sku, std::vector<LaterMovement>>
    movementsSince(StocktakeId stocktake, std::span<const Sku> /*skus*/) override {
        std::map<Sku, std::vector<LaterMovement>> movements;
        for (const FakeStore::StoredEntry &stored :
             std::span{m_data.history}.subspan(static_cast<std::size_t>(stocktake))) {
            if (stored.entry.act.undoes || m_data.isUndone(stored.entry.id))
                continue;
            for (const auto &[sku, movement] : stored.movements)
                movements[sku].push_back({stored.versions.at(sku), movement});
        }
        return movements;
    }

    FakeStore::Data &m_data;
    std::optional<FakeStore::StoredEntry> &m_entry;
    std::map<StocktakeId, std::optional<Stocktake>> m_written;
};

} // namespace allot::test
