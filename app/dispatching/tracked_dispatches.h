#pragma once

#include "app/outcome.h"
#include "app/ports/dispatch_repository.h"
#include "domain/warehouse/warehouse_events.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

namespace allot {

/// The dispatches, returns and reversals that one unit of work adds.
class TrackedDispatches {
public:
    TrackedDispatches(DispatchRepository &repository, Outcome &outcome)
        : m_repository(repository), m_outcome(outcome) {}

    // Whoever returns or reverses changes the goods' product, so what is read after loading that
    // product stays true until the commit.
    [[nodiscard]] std::optional<StoredDispatch> find(DispatchNumber number) {
        return m_repository.find(number);
    }
    [[nodiscard]] std::vector<StoredDispatch> ofOrder(OrderSerial order) {
        return m_repository.ofOrder(order);
    }

    void add(Dispatch dispatch) { m_added.push_back(std::move(dispatch)); }
    void add(Return goods) { m_returns.push_back(std::move(goods)); }
    void reverse(DispatchNumber dispatch) { m_reversed.push_back(dispatch); }

private:
    friend class UnitOfWork;

    [[nodiscard]] bool hasChanges() const {
        return !m_added.empty() || !m_returns.empty() || !m_reversed.empty();
    }

    void save(EntryId entry, std::vector<WarehouseEvent> &events) {
        if (!m_added.empty())
            m_repository.add(entry, m_added);
        for (const Dispatch &dispatch : m_added)
            events.emplace_back(OrderDispatched{dispatch.heading.order, dispatch.heading.number});
        for (const Return &goods : m_returns)
            m_repository.add(entry, goods);
        for (const DispatchNumber dispatch : m_reversed)
            m_repository.reverse(entry, dispatch);
    }

    void flush(std::optional<EntryId> entry, std::vector<WarehouseEvent> &events) {
        if (entry)
            save(*entry, events);
        std::ranges::move(m_added, std::back_inserter(m_outcome.dispatches));
        m_added.clear();
        m_returns.clear();
        m_reversed.clear();
    }

    DispatchRepository &m_repository;
    Outcome &m_outcome;
    std::vector<Dispatch> m_added;
    std::vector<Return> m_returns;
    std::vector<DispatchNumber> m_reversed;
};

} // namespace allot
