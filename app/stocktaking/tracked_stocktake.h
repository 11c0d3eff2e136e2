#pragma once

#include "app/ports/stocktake_repository.h"

#include <utility>

namespace allot {

/// The one stocktake that a unit of work is about. Ask for it before any product.
class TrackedStocktake {
public:
    explicit TrackedStocktake(StocktakeRepository &repository) : m_repository(repository) {}

    /// The newest of that name, or null.
    [[nodiscard]] const Stocktake *get(const StocktakeName &name) {
        m_now = m_before = m_repository.find(name);
        return m_now ? &*m_now : nullptr;
    }

    void start(Stocktake stocktake) {
        m_before.reset();
        m_now = std::move(stocktake);
        m_hasChanges = true;
    }

    // These change the one that get() gave.
    void setState(Stocktake::State state) {
        m_now.value().state = state;
        m_hasChanges = true;
    }
    void add(std::vector<StockCount> counts) {
        m_counts = std::move(counts);
        m_hasChanges = true;
    }
    void remove() {
        m_now.reset();
        m_hasChanges = true;
    }

    [[nodiscard]] StocktakeRepository &repository() { return m_repository; }

private:
    friend class UnitOfWork;

    [[nodiscard]] bool hasChanges() const { return m_hasChanges; }

    void flush(std::optional<EntryId> entry) {
        if (!std::exchange(m_hasChanges, false) || !entry)
            return;
        m_repository.save(*entry, m_before ? &*m_before : nullptr, m_now ? &*m_now : nullptr);
        if (!m_counts.empty())
            m_repository.add(*entry, m_now.value().id, m_counts);
    }

    StocktakeRepository &m_repository;
    std::optional<Stocktake> m_before;
    std::optional<Stocktake> m_now;
    std::vector<StockCount> m_counts;
    bool m_hasChanges = false;
};

} // namespace allot
