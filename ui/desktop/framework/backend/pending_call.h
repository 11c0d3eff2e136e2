#pragma once

#include "app/error.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QObject>
#include <QPointer>

#include <atomic>
#include <functional>
#include <memory>
#include <optional>

namespace allot::desktop {

/// The part of a call that its job, on another thread, can see.
struct CallFlags {
    std::atomic_bool stopped = false;
    std::atomic_bool cancelled = false;
};

/// A call whose reply is still to come. It lives on the window's thread.
struct PendingCall {
    QPointer<QObject> receiver;
    QPointer<QObject> watcher; ///< Progress is reported only while this object exists.
    std::function<void(const std::optional<Error> &)> reply;
    Ticket::ProgressHandler progress;
    std::function<void()> interrupt;
    std::shared_ptr<CallFlags> flags = std::make_shared<CallFlags>();

    [[nodiscard]] bool isWanted() const { return receiver && !flags->cancelled; }
    [[nodiscard]] bool wantsProgress() const { return isWanted() && watcher && progress; }
};

} // namespace allot::desktop
