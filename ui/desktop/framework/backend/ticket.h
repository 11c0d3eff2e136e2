#pragma once

#include <cstdint>
#include <functional>
#include <memory>

namespace allot::desktop {

struct PendingCall;

/// A handle on a call to the Backend. Dropping it does not affect the call.
class Ticket {
public:
    using ProgressHandler = std::function<void(std::int64_t done, std::int64_t total)>;

    Ticket() = default;
    explicit Ticket(std::weak_ptr<PendingCall> call) : m_call(std::move(call)) {}

    /// Whether the reply is still to come.
    [[nodiscard]] bool isPending() const;
    /// Makes the job's Progress return false. The reply still comes, and says how it ended.
    void stop() const;
    /// Drops the reply. A job that has not started is skipped, and a running read is interrupted.
    void cancel() const;
    /// Hears the job's Progress on the window's thread, a few times a second.
    void onProgress(ProgressHandler handler) const;

private:
    std::weak_ptr<PendingCall> m_call;
};

/// Holds the newest of a series of calls, and cancels each one that is superseded.
class Latest {
public:
    Latest() = default;
    Latest(const Latest &) = delete;
    Latest &operator=(const Latest &) = delete;
    ~Latest() { cancel(); }

    Latest &operator=(Ticket ticket) {
        cancel();
        m_ticket = std::move(ticket);
        return *this;
    }
    [[nodiscard]] bool isPending() const { return m_ticket.isPending(); }
    void cancel() const { m_ticket.cancel(); }

private:
    Ticket m_ticket;
};

} // namespace allot::desktop
