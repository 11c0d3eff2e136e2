#pragma once

#include "app/error.h"
#include "app/outcome.h"
#include "app/ports/progress.h"
#include "app/ports/store.h"

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace allot {

class Clock;

/// One run of one command: a transaction, and the products loaded in it. Nothing is saved without
/// commit(); leaving its scope any other way rolls back. On a snapshot, commit() works the outcome
/// out all the same, and saves nothing.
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

    [[nodiscard]] ProductRepository &repository() { return m_transaction->products(); }
    [[nodiscard]] HistoryLog &history() { return m_transaction->history(); }
    /// For a handler to add to. Its act is settled by the first flush().
    [[nodiscard]] Outcome &outcome() { return m_outcome; }

    /// Loads these products at once, each SKU at most once in a unit of work.
    void load(std::span<const ProductRequest> requests);
    /// A product that load() was asked for; null if there is none.
    [[nodiscard]] Product *find(const Sku &sku);
    [[nodiscard]] Product &findOrCreate(const Sku &sku);
    /// Reverts a loaded product to before the entry that this command undoes.
    void revert(const Replaced &replaced);

    /// Whether the outcome and the history list each new line, as they do by default. If not, the
    /// only events that are published are OutOfStock.
    void setNewLines(NewLines newLines) { m_newLines = newLines; }
    /// Reports progress, and says Stopped if the user wants no more.
    Result<> advance(std::size_t done, std::size_t total) const;

    /// Writes and forgets the loaded products, within the transaction, so that a command over many
    /// need not hold them all.
    Result<> flush();
    Result<Outcome> commit();

    /// If this is so and commit() threw, the server may have committed all the same.
    [[nodiscard]] bool hasAskedToCommit() const { return m_askedToCommit; }
    [[nodiscard]] std::vector<Event> takeEvents();

private:
    [[nodiscard]] bool isAsPreviewed() const;
    void collectEvents(Product &product);

    Setup m_setup;
    const Clock &m_clock;
    std::unique_ptr<Transaction> m_transaction;
    Date m_today;
    NewLines m_newLines = NewLines::Listed;
    std::vector<Sku> m_requested; ///< Since the last flush.
    std::map<Sku, Product> m_products;
    std::map<Sku, std::optional<EntryId>> m_revertedTo;
    Outcome m_outcome;
    std::vector<Event> m_events;
    bool m_askedToCommit = false;
};

} // namespace allot
