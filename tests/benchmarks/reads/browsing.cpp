#include "tests/benchmarks/reads/measures.h"
#include "tests/benchmarks/reads/window_driver.h"
#include "ui/desktop/framework/tables/paged_model.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>
#include <QTest>

namespace allot::benchmark {
namespace {

using desktop::PagedModel;

/// A screen's list, as the user works it.
class List {
public:
    List(WindowDriver &driver, const QString &screen)
        : m_driver(driver), m_screen(screen), m_view(driver.find<QTableView>(screen + "Table")),
          m_model(qobject_cast<PagedModel *>(m_view->model())) {}

    [[nodiscard]] bool isShowingRows() const { return m_model->source() && !m_model->isReading(); }

    double open() {
        return time([this] { m_driver.shell().showScreen(m_screen); });
    }

    /// Returns the time, and the first cell of the last row.
    std::pair<double, QString> jumpToEnd() {
        m_driver.settle();
        const QModelIndex last = m_model->index(m_model->rowCount() - 1, 0);
        const double taken =
            m_driver.time([this] { QTest::keyClick(m_view, Qt::Key_End); },
                          [&] { return !last.isValid() || m_model->rowAt(last.row()); });
        const QString cell = last.data().toString();
        QTest::keyClick(m_view, Qt::Key_Home);
        return {taken, cell};
    }

    double search(const QString &text) {
        auto *field = m_driver.find<QLineEdit>(m_screen + "Search");
        return time([&] {
            field->setText(text);
            QTest::keyClick(field, Qt::Key_Return);
        });
    }

    double findByCode(const QString &code) {
        const double taken = search(code);
        if (m_model->index(0, 0).data().toString() != code)
            throw std::runtime_error("The search did not find " + code.toStdString());
        search({});
        return taken;
    }

    void timeFilters() {
        auto *filter = m_driver.find<QComboBox>(m_screen + "Filter");
        for (int index = 1; index < filter->count(); ++index) {
            report("other", m_screen + ": filter " + filter->itemText(index),
                   time([&] { filter->setCurrentIndex(index); }));
        }
        filter->setCurrentIndex(0);
    }

    void timeSorts() {
        for (int column = 0; column < m_model->columnCount(); ++column) {
            const double taken =
                time([&] { emit m_view->horizontalHeader()->sectionClicked(column); });
            const QString title = m_view->model()->headerData(column, Qt::Horizontal).toString();
            report("other", m_screen + ": sort by " + title, taken);
        }
    }

private:
    double time(const WindowDriver::Action &action) {
        m_driver.settle();
        return m_driver.time(action, [this] { return isShowingRows(); });
    }

    WindowDriver &m_driver;
    QString m_screen;
    QTableView *m_view;
    PagedModel *m_model;
};

/// All that are in the navigation.
QStringList screensOf(const WindowDriver &driver) {
    const QString prefix = "show-";
    QStringList screens;
    for (const desktop::ShellAction *action : driver.shell().commands()) {
        if (action->objectName().startsWith(prefix))
            screens.append(action->objectName().mid(prefix.size()));
    }
    return screens;
}

} // namespace

void measureBrowsing(const QString &database, bool everything) {
    WindowDriver driver;
    const auto hasFirstRows = [&] {
        const QString screen = driver.shell().currentScreen();
        return screensOf(driver).contains(screen) && List{driver, screen}.isShowingRows();
    };
    report("quick", "start", driver.time([&] { driver.start(database); }, hasFirstRows));

    const StallMeter stalls;
    for (const QString &screen : screensOf(driver)) {
        List list{driver, screen};
        report("quick", screen + ": open", list.open());
        const auto [jump, lastCode] = list.jumpToEnd();
        report("quick", screen + ": jump to the end", jump);
        if (screen == "orders" || screen == "products")
            report("quick", screen + ": find by code", list.findByCode(lastCode));
        if (!everything)
            continue;
        report("other", screen + ": search", list.search("77"));
        list.search({});
        list.timeFilters();
        list.timeSorts();
    }
    driver.settle();
    report("stall", "longest stall while browsing", stalls.longest());
    report("memory", "peak memory", peakMegabytes());
}

} // namespace allot::benchmark
