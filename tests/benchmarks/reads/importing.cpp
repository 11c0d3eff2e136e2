#include "tests/benchmarks/reads/measures.h"
#include "tests/benchmarks/reads/window_driver.h"

#include <QDialog>
#include <QDir>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>

namespace allot::benchmark {
namespace {

/// One pass through the import dialog, up to where the file is checked and waits to be confirmed.
class Import {
public:
    Import(WindowDriver &driver, const QString &action, const QString &path) : m_driver(driver) {
        driver.settle();
        driver.shell().presetFile(path);
        driver.shell().action(action)->trigger();
        m_dialog = driver.find<QDialog>("importDialog");
        m_progress = m_dialog->findChild<QProgressBar *>("progressBar");
        QObject::connect(m_progress, &QProgressBar::valueChanged, &m_listener, [this] {
            ++m_steps;
            noteStandstill();
        });
        m_sinceStep.start();
        WindowDriver::waitFor([this] { return !m_progress->isVisible(); });
        noteStandstill();
        if (!button("confirmButton")->isEnabled())
            throw std::runtime_error(path.toStdString() + " does not import as it is");
    }

    void finish() {
        button("confirmButton")->click();
        WindowDriver::waitFor([this] { return isOver(); });
        noteStandstill();
    }

    /// The milliseconds until the dialog has gone; nothing if the import ended before that.
    std::optional<double> cancelAt(int percent) {
        button("confirmButton")->click();
        WindowDriver::waitFor([&] {
            return isOver() || m_progress->value() * 100 >= m_progress->maximum() * percent;
        });
        if (isOver())
            return std::nullopt;
        return m_driver.time([this] { button("dismissButton")->click(); },
                             [this] { return isOver(); });
    }

    [[nodiscard]] int steps() const { return m_steps; }
    [[nodiscard]] double longestStandstill() const { return m_longestStandstill; }

private:
    [[nodiscard]] bool isOver() const { return !m_dialog || !m_dialog->isVisible(); }
    [[nodiscard]] QPushButton *button(const QString &name) const {
        return m_dialog->findChild<QPushButton *>(name);
    }
    void noteStandstill() {
        m_longestStandstill = std::max(m_longestStandstill, millisecondsOf(m_sinceStep));
        m_sinceStep.start();
    }

    WindowDriver &m_driver;
    QPointer<QDialog> m_dialog;
    QProgressBar *m_progress;
    QObject m_listener;
    QElapsedTimer m_sinceStep;
    int m_steps = 0;
    double m_longestStandstill = 0;
};

} // namespace

void measureImporting(const QString &folder) {
    const QString orders = QDir{folder}.absoluteFilePath("orders.csv");
    const QTemporaryDir place;
    WindowDriver driver;
    driver.start(place.filePath("import.db"));
    WindowDriver::waitFor([&] { return driver.shell().backend().database() != nullptr; });
    Import{driver, "importShipments", QDir{folder}.absoluteFilePath("batches.csv")}.finish();
    driver.shell().showScreen("orders");
    driver.settle();

    bool isImported = false;
    QObject::connect(&driver.shell().backend(), &desktop::Backend::commandDone,
                     [&] { isImported = true; });
    const StallMeter stalls;
    for (const int percent : {5, 60}) {
        const auto answer = Import{driver, "importOrders", orders}.cancelAt(percent);
        if (!answer || isImported)
            throw std::runtime_error("The import was over before Cancel: use a larger file");
        report("cancel", QString{"Cancel at %1%"}.arg(percent), *answer);
    }

    QElapsedTimer whole;
    whole.start();
    Import import{driver, "importOrders", orders};
    import.finish();
    report("note", "checking and importing the orders", millisecondsOf(whole));
    driver.settle();
    if (!isImported)
        throw std::runtime_error("The orders were not imported");
    report("note", "times that the progress bar moved", import.steps());
    report("note", "longest that it stood still", import.longestStandstill());
    report("note", "peak memory (MB)", peakMegabytes());
    report("stall", "longest stall", stalls.longest());
}

} // namespace allot::benchmark
