#include "tests/benchmarks/reads/window_driver.h"

#include "bootstrap/services.h"

#include <QApplication>
#include <QSettings>

#include <sys/resource.h>

#include <algorithm>
#include <cstdio>

namespace allot::benchmark {

using namespace std::chrono_literals;

WindowDriver::WindowDriver() {
    QCoreApplication::setOrganizationName("allot-benchmark");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_folder.path());
}

WindowDriver::~WindowDriver() = default;

void WindowDriver::start(const QString &database) {
    Services services = makeServices();
    services.dataFolder = m_folder.path().toStdString();
    m_desktop = std::make_unique<desktop::Desktop>(services);
    shell().window()->setWindowState(Qt::WindowNoState);
    shell().window()->resize(1366, 768);
    shell().window()->show();
    shell().openWarehouse(DatabaseAddress{database.toStdString()});
}

void WindowDriver::waitFor(const Condition &condition) {
    QTimer deadline;
    deadline.setSingleShot(true);
    deadline.start(5min);
    QTimer pulse; // For conditions that no event announces.
    pulse.start(2ms);
    while (!condition()) {
        if (!deadline.isActive())
            throw std::runtime_error("The window did not answer in five minutes");
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

void WindowDriver::settle() const {
    int quietTurns = 0;
    waitFor([&] {
        quietTurns = shell().backend().isIdle() ? quietTurns + 1 : 0;
        return quietTurns > 3;
    });
}

double WindowDriver::time(const Action &action, const Condition &isDone) const {
    QElapsedTimer timer;
    timer.start();
    action();
    waitFor(isDone);
    shell().window()->repaint();
    return millisecondsOf(timer);
}

StallMeter::StallMeter() {
    QObject::connect(&m_timer, &QTimer::timeout, [this] {
        m_longest = std::max(m_longest, millisecondsOf(m_sinceTick));
        m_sinceTick.start();
    });
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.start(2ms);
    m_sinceTick.start();
}

double millisecondsOf(const QElapsedTimer &timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

double peakMegabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

void report(const QString &kind, const QString &name, double value) {
    std::printf("%s\t%s\t%f\n", qPrintable(kind), qPrintable(name), value);
    std::fflush(stdout);
}

} // namespace allot::benchmark
