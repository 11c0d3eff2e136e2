#pragma once

#include "app/commands.h"
#include "app/error.h"
#include "app/outcome.h"
#include "app/ports/progress.h"
#include "domain/warehouse/warehouse_events.h"

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace allot {

class Clock;
class Notifications;
class Store;

struct SendOptions {
    /// From the preview that the user confirmed. If a record has changed: PreviewOutdated.
    std::optional<Versions> previewed;
    /// Give the same id again after CommitUnknown: the command is then applied at most once.
    std::optional<CommandId> id;
    Progress progress;
};

/// The way into the service layer. It runs each command in a unit of work, runs it again if it
/// loses a race or the connection, and hands its events on after the commit. It never throws.
/// Like its store, it belongs to one thread.
class MessageBus {
public:
    MessageBus(Store &store, const Clock &clock, Notifications &notifications);
    MessageBus(const MessageBus &) = delete;
    MessageBus &operator=(const MessageBus &) = delete;
    ~MessageBus() = default;

    Result<Outcome> send(const Command &command, const SendOptions &options = {});
    /// Runs the same handler on a snapshot, and saves nothing.
    Result<Outcome> preview(const Command &command, const Progress &progress = {});
    /// A product as it stands today, to ask it for a promise or an explanation. It has the
    /// order's line even if that is finished.
    Result<Product> inspect(const Sku &sku, const std::optional<OrderId> &order = {});

    /// The records as they stand, for a reader that needs the domain's rules. Unlike the rest of
    /// the bus, it and its unit of work throw StorageError.
    [[nodiscard]] std::unique_ptr<UnitOfWork> snapshot(Progress progress = {});

    /// The handler gets all of a command's events of one kind at once. If it throws, that is
    /// logged.
    template <class Kind>
    void on(std::function<void(std::span<const Kind>)> handler) {
        m_handlers.emplace_back(
            [handler = std::move(handler)](std::span<const WarehouseEvent> events) {
                std::vector<Kind> ofKind;
                for (const WarehouseEvent &event : events) {
                    if (const auto *wanted = std::get_if<Kind>(&event))
                        ofKind.push_back(*wanted);
                }
                if (!ofKind.empty())
                    handler(ofKind);
            });
    }
    /// For a handler whose work brings further facts to light.
    void publish(std::span<const WarehouseEvent> events);

private:
    using EventHandler = std::function<void(std::span<const WarehouseEvent>)>;

    Store &m_store;
    const Clock &m_clock;
    Notifications &m_notifications;
    std::vector<EventHandler> m_handlers;
};

} // namespace allot
