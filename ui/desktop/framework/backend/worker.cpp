#include "ui/desktop/framework/backend/worker.h"

#include "app/message_bus.h"

#include <QDebug>
#include <QScopeGuard>

namespace allot::desktop {

Worker::Worker(const Services &services, DatabaseAddress address, OpenMode mode)
    : m_services(services), m_address(std::move(address)), m_mode(mode) {
    m_inbox.moveToThread(this);
    start();
}

Worker::~Worker() {
    retire();
    wait();
}

void Worker::post(std::function<void()> task) {
    QMetaObject::invokeMethod(&m_inbox, std::move(task), Qt::QueuedConnection);
}

void Worker::retire() {
    post([this] { quit(); });
}

void Worker::use(const CallFlags &call, const Progress &upgrading,
                 const std::function<void(Database &, MessageBus &)> &job) {
    if (!m_database) {
        m_database = m_services.openDatabase(m_address, m_mode, upgrading);
        m_bus = std::make_unique<MessageBus>(m_database->store(), *m_services.clock, m_notices);
    }
    m_notices = {};
    setRunning(&call);
    const auto finished = qScopeGuard([this] { setRunning(nullptr); });
    job(*m_database, *m_bus);
}

void Worker::interrupt(const CallFlags &call) {
    const std::lock_guard lock(m_runningMutex);
    if (m_running == &call)
        m_database->interrupt();
}

void Worker::run() {
    exec();
    m_bus.reset();
    m_database.reset();
}

void Worker::setRunning(const CallFlags *call) {
    const std::lock_guard lock(m_runningMutex);
    m_running = call;
}

} // namespace allot::desktop
