#pragma once

#include "app/admin/tracked_settings.h"
#include "app/dispatching/tracked_dispatches.h"
#include "app/error.h"
#include "app/orders/tracked_orders.h"
#include "app/outcome.h"
#include "app/picking/tracked_picks.h"
#include "app/ports/progress.h"
#include "app/ports/store.h"
#include "app/products/tracked_products.h"
#include "app/stock/tracked_lots.h"
#include "app/stocktaking/tracked_stocktake.h"

#include <memory>
#include <optional>
#include <vector>

namespace allot {

class Clock;

/// One run of one command: a transaction, and the records that are read or added in it. Nothing is
/// saved without commit(); leaving its scope any other way rolls back. On a snapshot, commit()
/// works the outcome out all the same, and saves nothing.
class UnitOfWork {
public:
    struct Setup {
        Access access = Access::Optimistic;
        CommandId command;
        Act act;
        std::optional<Versions> previewed;
        Progress progress;
    };

    UnitOfWork(Store &store, const Clock &clock, Setup setup);
    UnitOfWork(const UnitOfWork &) = delete;
    UnitOfWork &operator=(const UnitOfWork &) = delete;
    ~UnitOfWork() = default;

    [[nodiscard]] TrackedProducts &products() { return m_products; }
    [[nodiscard]] TrackedOrders &orders() { return m_orders; }
    [[nodiscard]] TrackedPicks &picks() { return m_picks; }
    [[nodiscard]] TrackedDispatches &dispatches() { return m_dispatches; }
    [[nodiscard]] TrackedLots &lots() { return m_lots; }
    [[nodiscard]] TrackedStocktake &stocktake() { return m_stocktake; }
    [[nodiscard]] TrackedSettings &settings() { return m_settings; }
    [[nodiscard]] HistoryLog &history() { return m_transaction->history(); }
    /// For reading; see changeNews().
    [[nodiscard]] NewsLog &news() { return m_transaction->news(); }

    [[nodiscard]] const CommandId &commandId() const { return m_setup.command; }
    [[nodiscard]] const Clock &clock() const { return m_clock; }
    // One reading of the clock serves the whole command.
    [[nodiscard]] Timestamp now() const { return m_now; }
    [[nodiscard]] Date today() const { return m_today; }

    /// For a handler to add to. The first flush() that saves anything writes its act.
    [[nodiscard]] Outcome &outcome() { return m_outcome; }

    /// Saved with the command, even if that changes nothing else.
    void changeNews(std::span<const FileNews> added, const std::vector<std::string> &removed);

    /// Reports progress, and says Stopped if the user wants no more.
    Result<> advance(std::size_t done, std::size_t total) const;

    /// Writes and forgets the loaded records, within the transaction, so that a command over many
    /// need not hold them all.
    Result<> flush();
    /// Saves every record that has changed, with one entry in the history. If none has, or only
    /// picks, there is no entry.
    Result<Outcome> commit();
    /// Commits if the rule was kept, and otherwise gives its refusal.
    Result<Outcome> commitIf(const Ruling<> &ruling);
    Result<Outcome> commitIf(const Decision<> &decision);

    /// If this is so and commit() threw, the server may have committed all the same.
    [[nodiscard]] bool hasAskedToCommit() const { return m_askedToCommit; }
    [[nodiscard]] std::vector<WarehouseEvent> takeEvents();

private:
    Setup m_setup;
    const Clock &m_clock;
    std::unique_ptr<Transaction> m_transaction;
    Outcome m_outcome;
    TrackedSettings m_settings;
    Timestamp m_now;
    Date m_today;
    TrackedOrders m_orders;
    TrackedPicks m_picks;
    TrackedLots m_lots;
    TrackedStocktake m_stocktake;
    TrackedProducts m_products;
    TrackedDispatches m_dispatches;
    std::vector<WarehouseEvent> m_events;
    bool m_hasSavedPicks = false;
    bool m_hasSavedNews = false;
    bool m_askedToCommit = false;
};

} // namespace allot
