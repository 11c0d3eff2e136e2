#include "app/message_bus.h"

#include "app/event_handlers.h"
#include "app/ports/clock.h"
#include "app/ports/notifications.h"
#include "app/products/present_codes.h"
#include "app/unit_of_work.h"

#include <algorithm>
#include <random>

namespace allot {
namespace {

using namespace std::chrono_literals;
using Kind = StorageError::Kind;

/// After this many lost races a command locks its products, so that it cannot starve.
constexpr int optimisticTries = 3;
/// With locks, only a product, line or barcode that two desks create at once can still conflict.
constexpr int mostConflicts = 30;
/// How often a lost connection is tried again: briefly, unless a commit is in doubt.
constexpr int reconnects = 2;
constexpr int reconnectsInDoubt = 30;
constexpr auto reconnectPause = 500ms;

Act actOf(const Command &command) {
    return std::visit([](const auto &each) { return each.act(); }, command);
}

Result<Outcome> run(const Command &command, UnitOfWork &work) {
    const auto renamed = withPresentCodes(command, work.products());
    if (renamed)
        work.outcome().act = actOf(*renamed);
    return std::visit([&](const auto &each) { return handle(each, work); },
                      renamed ? *renamed : command);
}

/// A command over very many products would keep losing to quick ones. Counts all change their
/// stocktake, so they take turns.
bool locksFromTheOutset(const Command &command) {
    return std::holds_alternative<ChangeSettings>(command) ||
           std::holds_alternative<ImportShipments>(command) ||
           std::holds_alternative<ImportOrders>(command) ||
           std::holds_alternative<ImportStock>(command) ||
           std::holds_alternative<ImportProducts>(command) ||
           std::holds_alternative<Rebalance>(command) ||
           std::holds_alternative<DispatchOrders>(command) ||
           std::holds_alternative<FollowPlan>(command) ||
           std::holds_alternative<RecordCount>(command) ||
           std::holds_alternative<PostStocktake>(command) || std::holds_alternative<Undo>(command);
}

std::chrono::milliseconds randomPause(int conflicts) {
    thread_local std::minstd_rand random{std::random_device{}()};
    return std::chrono::milliseconds{
        std::uniform_int_distribution{1, 4 << std::min(conflicts, 5)}(random)};
}

/// Sees one command through, however many tries that takes.
class CommandRunner {
public:
    CommandRunner(Store &store, const Clock &clock, const Command &command,
                  const SendOptions &options)
        : m_store(store), m_clock(clock), m_command(command), m_options(options),
          m_id(options.id ? *options.id : CommandId::random()), m_outcome{.act = actOf(command)} {}

    Result<Outcome> complete() {
        for (;;) {
            try {
                return tryOnce();
            } catch (const StorageError &error) {
                if (shouldRetry(error))
                    continue;
                if (m_inDoubt)
                    return fail(StorageError{Kind::CommitUnknown, error.what(), error.place()});
                return fail(error);
            }
        }
    }

    [[nodiscard]] std::span<const WarehouseEvent> events() const { return m_events; }

private:
    Result<Outcome> tryOnce() {
        // In doubt, the locks make this try wait for the earlier one if that is still committing.
        const bool locks =
            m_inDoubt || m_conflicts >= optimisticTries || locksFromTheOutset(m_command);
        // Ticks on a pick list make no entry to find them by. They are simply set again.
        const bool repeatsTicks = m_inDoubt && !m_outcome.entry;
        UnitOfWork work{m_store,
                        m_clock,
                        {locks ? Access::Locking : Access::Optimistic, m_id, actOf(m_command),
                         repeatsTicks ? std::nullopt : m_options.previewed, m_options.progress}};
        if (wasCommittedBefore(work))
            return m_outcome;
        try {
            auto result = run(m_command, work);
            if (!work.hasAskedToCommit() && !work.outcome().entry && wasCommittedBefore(work))
                return m_outcome;
            m_events = result ? work.takeEvents() : std::vector<WarehouseEvent>{};
            return result;
        } catch (const StorageError &error) {
            if (work.hasAskedToCommit() && error.kind() == Kind::ConnectionLost) {
                m_inDoubt = true;
                m_outcome = work.outcome();
                m_events = work.takeEvents();
            } else if (work.outcome().entry) {
                // This try stored the unique id of the command, so no earlier try committed.
                m_inDoubt = false;
            }
            throw;
        }
    }

    bool wasCommittedBefore(UnitOfWork &work) {
        if (!m_inDoubt && !m_options.id)
            return false;
        const auto entry = work.history().entryOf(m_id);
        if (entry) {
            m_outcome.entry = entry;
            m_outcome.changed = true;
        }
        return entry.has_value();
    }

    bool shouldRetry(const StorageError &error) {
        if (error.kind() == Kind::Conflict && ++m_conflicts <= mostConflicts) {
            m_clock.wait(randomPause(m_conflicts));
            return true;
        }
        const bool isOutage =
            error.kind() == Kind::ConnectionLost || error.kind() == Kind::Unreachable;
        if (!isOutage || m_outages >= (m_inDoubt ? reconnectsInDoubt : reconnects))
            return false;
        if (m_outages++ > 0)
            m_clock.wait(reconnectPause);
        return true;
    }

    Store &m_store;
    const Clock &m_clock;
    const Command &m_command;
    const SendOptions &m_options;
    CommandId m_id;
    int m_conflicts = 0;
    int m_outages = 0;
    bool m_inDoubt = false; ///< A commit went unanswered.
    Outcome m_outcome;      ///< Of that commit.
    std::vector<WarehouseEvent> m_events;
};

} // namespace

MessageBus::MessageBus(Store &store, const Clock &clock, Notifications &notifications)
    : m_store(store), m_clock(clock), m_notifications(notifications) {
    subscribeAll(*this, notifications);
}

Result<Outcome> MessageBus::send(const Command &command, const SendOptions &options) {
    try {
        CommandRunner runner{m_store, m_clock, command, options};
        auto result = runner.complete();
        if (result)
            publish(runner.events());
        return result;
    } catch (...) {
        return fail(currentError());
    }
}

Result<Outcome> MessageBus::preview(const Command &command, const Progress &progress) {
    try {
        UnitOfWork work{m_store, m_clock, {Access::Snapshot, {}, actOf(command), {}, progress}};
        return run(command, work);
    } catch (...) {
        return fail(currentError());
    }
}

Result<Product> MessageBus::inspect(const Sku &sku, const std::optional<OrderId> &order) {
    try {
        const auto work = snapshot();
        ProductRequest request{work->products().presentCodes({sku}).front()};
        if (order)
            request.orders.push_back(*order);
        Product *product = work->products().get(request);
        if (!product)
            return fail(UnknownSku{sku});
        return std::move(*product);
    } catch (...) {
        return fail(currentError());
    }
}

std::unique_ptr<UnitOfWork> MessageBus::snapshot(Progress progress) {
    return std::make_unique<UnitOfWork>(
        m_store, m_clock,
        UnitOfWork::Setup{.access = Access::Snapshot, .progress = std::move(progress)});
}

void MessageBus::publish(std::span<const WarehouseEvent> events) {
    if (events.empty())
        return;
    for (const EventHandler &handler : m_handlers) {
        try {
            handler(events);
        } catch (const std::exception &error) {
            m_notifications.warn(std::string{"An event handler failed: "} + error.what());
        }
    }
}

} // namespace allot
