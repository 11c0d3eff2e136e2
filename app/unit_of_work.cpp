#include "app/unit_of_work.h"

#include "app/calendar.h"
#include "app/ports/clock.h"

#include <utility>

namespace allot {

UnitOfWork::UnitOfWork(Store &store, const Clock &clock, Setup setup)
    : m_setup(std::move(setup)), m_clock(clock), m_transaction(store.begin(m_setup.access)),
      m_outcome{.act = m_setup.act}, m_settings(m_transaction->settings()), m_now(clock.now()),
      m_today(Calendar{clock, m_settings.get().timeZone}.today()),
      m_orders(m_transaction->orders(), m_now, m_today, m_outcome.versions),
      m_picks(m_transaction->picks(), m_outcome.versions), m_lots(m_transaction->lots()),
      m_stocktake(m_transaction->stocktakes()),
      m_products(m_transaction->products(), m_lots, m_today, m_settings.get().allocation,
                 m_outcome),
      m_dispatches(m_transaction->dispatches(), m_outcome) {
    m_outcome.versions.settings = m_settings.version();
}

Result<> UnitOfWork::advance(std::size_t done, std::size_t total) const {
    if (m_setup.progress &&
        !m_setup.progress(static_cast<std::int64_t>(done), static_cast<std::int64_t>(total)))
        return fail(Stopped{});
    return {};
}

void UnitOfWork::changeNews(std::span<const FileNews> added,
                            const std::vector<std::string> &removed) {
    if (m_setup.access == Access::Snapshot)
        return;
    for (const std::string &id : removed)
        news().remove(id);
    for (const FileNews &each : added)
        news().add(each);
    m_hasSavedNews = m_hasSavedNews || !added.empty() || !removed.empty();
}

Result<> UnitOfWork::flush() {
    // commit() compares every version. This spares a long command the rest of its work.
    if (m_setup.previewed && !m_products.isAsSeenIn(*m_setup.previewed))
        return fail(PreviewOutdated{});

    if (m_products.hasChanges() || m_orders.hasChanges() || m_dispatches.hasChanges() ||
        m_settings.hasChanges() || m_lots.hasChanges() || m_stocktake.hasChanges()) {
        m_outcome.changed = true;
        if (m_setup.access != Access::Snapshot && !m_outcome.entry)
            m_outcome.entry = history().append(m_setup.command, m_now, m_outcome.act);
    }
    // Every desk writes, and so locks, in this order.
    m_settings.flush(m_outcome.entry);
    m_lots.flush(m_outcome.entry);
    m_stocktake.flush(m_outcome.entry);
    m_orders.flush(m_outcome.entry);
    if (m_setup.access != Access::Snapshot)
        m_hasSavedPicks = m_picks.flush(m_outcome.entry) || m_hasSavedPicks;
    m_products.flush(m_outcome.entry, m_now, m_events);
    m_dispatches.flush(m_outcome.entry, m_events);
    return {};
}

Result<Outcome> UnitOfWork::commit() {
    if (m_setup.previewed && *m_setup.previewed != m_outcome.versions)
        return fail(PreviewOutdated{});
    if (const auto flushed = flush(); !flushed)
        return fail(flushed.error());
    if (m_outcome.entry || m_hasSavedNews || m_hasSavedPicks) {
        m_askedToCommit = true;
        m_transaction->commit();
    }
    // A copy could run out of memory, and a saved change would then be reported as failed.
    Outcome outcome = std::move(m_outcome);
    m_outcome.entry = outcome.entry;
    return outcome;
}

Result<Outcome> UnitOfWork::commitIf(const Ruling<> &ruling) {
    return ruling ? commit() : fail(ruling.error());
}

Result<Outcome> UnitOfWork::commitIf(const Decision<> &decision) {
    return decision ? commit() : fail(errorOf(decision.error()));
}

std::vector<WarehouseEvent> UnitOfWork::takeEvents() {
    return std::exchange(m_events, {});
}

} // namespace allot
