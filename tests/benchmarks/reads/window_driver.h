#pragma once

#include "ui/desktop/desktop.h"

#include <QElapsedTimer>
#include <QString>
#include <QTemporaryDir>
#include <QTimer>

#include <functional>
#include <memory>
#include <stdexcept>

namespace allot::benchmark {

/// The real window, with settings and a data folder of its own, and a stopwatch. Whatever cannot
/// be done throws.
class WindowDriver {
public:
    using Action = std::function<void()>;
    using Condition = std::function<bool()>;

    WindowDriver();
    ~WindowDriver();

    /// Shows the window and starts opening the database.
    void start(const QString &database);
    [[nodiscard]] desktop::Shell &shell() const { return m_desktop->shell(); }

    template <class Widget>
    [[nodiscard]] Widget *find(const QString &name) const {
        auto *widget = shell().window()->findChild<Widget *>(name);
        if (!widget)
            throw std::runtime_error("The window has no " + name.toStdString());
        return widget;
    }

    /// Runs the event loop until the condition holds.
    static void waitFor(const Condition &condition);
    /// Until counts and hints have arrived too, so that they do not weigh on the next figure.
    void settle() const;
    /// The milliseconds from the action until the condition holds and the window is painted.
    [[nodiscard]] double time(const Action &action, const Condition &isDone) const;

private:
    QTemporaryDir m_folder;
    std::unique_ptr<desktop::Desktop> m_desktop;
};

/// Notes the longest time for which the window's thread did not get back to its event loop.
class StallMeter {
public:
    StallMeter();

    [[nodiscard]] double longest() const { return m_longest; }

private:
    QTimer m_timer;
    QElapsedTimer m_sinceTick;
    double m_longest = 0;
};

[[nodiscard]] double millisecondsOf(const QElapsedTimer &timer);
/// The most that this process has held in memory.
[[nodiscard]] double peakMegabytes();
/// Hands a figure to the process that compares them.
void report(const QString &kind, const QString &name, double value);

} // namespace allot::benchmark
