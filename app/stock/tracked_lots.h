#pragma once

#include "app/ports/lot_repository.h"

#include <memory>
#include <utility>

namespace allot {

/// The held lots of one unit of work, which makes at most one decision about them.
class TrackedLots {
public:
    explicit TrackedLots(LotRepository &repository) : m_repository(repository) {}

    /// Products are given this as they are loaded, so decide before loading any.
    [[nodiscard]] const std::shared_ptr<const HeldLots> &held() {
        if (!m_held)
            m_held = std::make_shared<const HeldLots>(m_repository.heldLots({}));
        return m_held;
    }

    void decide(LotDecision decision) {
        HeldLots lots = *held();
        lots.set(decision.lot, decision.reason);
        if (lots == *m_held)
            return;
        m_held = std::make_shared<const HeldLots>(std::move(lots));
        m_decision = std::move(decision);
        m_hasChanges = true;
    }

    void undo(EntryId entry) {
        m_held = std::make_shared<const HeldLots>(m_repository.heldLots(entry));
        m_hasChanges = true;
    }

    [[nodiscard]] std::vector<Sku> skusWith(std::string_view lot) {
        return m_repository.skusWithLot(lot);
    }

private:
    friend class UnitOfWork;

    [[nodiscard]] bool hasChanges() const { return m_hasChanges; }

    void flush(std::optional<EntryId> entry) {
        if (const auto decision = std::exchange(m_decision, {}); decision && entry)
            m_repository.add(*entry, *decision);
        m_hasChanges = false;
    }

    LotRepository &m_repository;
    std::shared_ptr<const HeldLots> m_held;
    std::optional<LotDecision> m_decision;
    bool m_hasChanges = false;
};

} // namespace allot
