#pragma once

#include "app/commands.h"
#include "app/error.h"
#include "app/outcome.h"
#include "app/ports/progress.h"

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace allot {

class Clock;
class Notifications;
class Store;

struct SendOptions {
    /// From the preview that the user confirmed. If a product has changed: PreviewOutdated.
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
    using EventHandler = std::function<void(std::span<const Event>)>;

    MessageBus(Store &store, const Clock &clock, Notifications &notifications);

    Result<Outcome> send(const Command &command, const SendOptions &options = {});
    /// Runs the same handler on a snapshot, and saves nothing.
    Result<Outcome> preview(const Command &command, const Progress &progress = {});
    /// A product as it stands today, to ask it for a promise or an explanation. It has the
    /// order's line even if that is finished.
    Result<Product> inspect(const Sku &sku, const std::optional<OrderId> &order = {});

    /// The handler gets the events of each committed command. If it throws, that is logged.
    void subscribe(EventHandler handler);

private:
    void publish(std::span<const Event> events);

    Store &m_store;
    const Clock &m_clock;
    Notifications &m_notifications;
    std::vector<EventHandler> m_handlers;
};

} // namespace allot
