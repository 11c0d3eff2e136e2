#pragma once

#include "app/notices.h"
#include "app/services.h"

#include <QThread>

#include <functional>
#include <memory>
#include <mutex>
#include <vector>

namespace allot {
class MessageBus;
}

namespace allot::desktop {

struct CallFlags;

/// A thread with a Database of its own, which it opens when a task first needs it. Tasks run in
/// the order in which they were posted.
class Worker final : public QThread {
public:
    Worker(const Services &services, DatabaseAddress address, OpenMode mode);
    ~Worker() override;

    void post(std::function<void()> task);
    /// Ends the thread once the tasks posted so far have run.
    void retire();

    /// Connects if need be, and runs the job with the connection. Only a posted task may call this.
    void use(const CallFlags &call, const Progress &upgrading,
             const std::function<void(Database &, MessageBus &)> &job);
    /// For a task: what its job's commands have led to.
    [[nodiscard]] Notices &notices() { return m_notices; }
    /// Interrupts the call's statement if it is running. This may wait for a server.
    void interrupt(const CallFlags &call);

private:
    void run() override;
    void setRunning(const CallFlags *call);

    const Services &m_services;

    DatabaseAddress m_address;
    OpenMode m_mode;
    QObject m_inbox;
    std::unique_ptr<Database> m_database;
    std::unique_ptr<MessageBus> m_bus;
    Notices m_notices;
    std::mutex m_runningMutex;
    const CallFlags *m_running = nullptr;
};

} // namespace allot::desktop
