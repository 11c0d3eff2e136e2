#pragma once

#include "app/outcome.h"
#include "app/ports/dispatch_repository.h"
#include "domain/warehouse/warehouse_events.h"

#include <optional>
#include <utility>
#include <vector>

namespace allot {

/// The dispatches that one unit of work adds.
class TrackedDispatches {
public:
    TrackedDispatches(DispatchRepository &repository, Outcome &outcome)
        : m_repository(repository), m_outcome(outcome) {}

    void add(Dispatch dispatch) { m_added.push_back(std::move(dispatch)); }

private:
    friend class UnitOfWork;

    [[nodiscard]] bool hasChanges() const { return !m_added.empty(); }

    void flush(std::optional<EntryId> entry, std::vector<WarehouseEvent> &events) {
        for (Dispatch &dispatch : std::exchange(m_added, {})) {
            if (entry) {
                dispatch.heading.number = m_repository.add(*entry, dispatch);
                events.emplace_back(
                    OrderDispatched{dispatch.heading.order, dispatch.heading.number});
            }
            m_outcome.dispatches.push_back(std::move(dispatch));
        }
    }

    DispatchRepository &m_repository;
    Outcome &m_outcome;
    std::vector<Dispatch> m_added;
};

} // namespace allot
