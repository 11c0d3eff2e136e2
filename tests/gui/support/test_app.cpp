#include "tests/gui/support/test_app.h"

#include "app/message_bus.h"
#include "bootstrap/services.h"
#include "tests/support/fakes.h"
#include "ui/desktop/desktop.h"
#include "ui/wording/language.h"
#include "ui/wording/wording.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

#include <algorithm>
#include <stdexcept>

namespace allot::test {

namespace {

using namespace std::chrono_literals;

void require(bool condition, const QString &failure) {
    if (!condition)
        throw std::runtime_error(failure.toStdString());
}

void activate(QWidget *window) {
    if (!window->isActiveWindow()) {
        window->activateWindow();
        require(QTest::qWaitForWindowActive(window), "The window did not become active");
    }
}

template <class Widget>
Widget *usable(Widget *widget) {
    require(widget->isVisible() && widget->isEnabled(), widget->objectName() + " cannot be used");
    const QWidget *modal = QApplication::activeModalWidget();
    require(!modal || modal == widget->window(), widget->objectName() + " is behind a dialog");
    activate(widget->window());
    return widget;
}

int columnTitled(const QTableView *view, const QString &title) {
    for (int column = 0; column < view->model()->columnCount(); ++column) {
        if (view->model()->headerData(column, Qt::Horizontal).toString() == title)
            return column;
    }
    throw std::runtime_error("No column is titled " + title.toStdString());
}

QString rowText(const QTableView *view, int row, const QStringList &titles) {
    QStringList cells;
    for (const QString &title : titles)
        cells << view->model()->index(row, columnTitled(view, title)).data().toString();
    for (int column = 0; titles.isEmpty() && column < view->model()->columnCount(); ++column) {
        if (!view->isColumnHidden(column))
            cells << view->model()->index(row, column).data().toString();
    }
    return cells.join(" | ");
}

QPoint placeOfCell(QTableView *view, const QString &text) {
    const QAbstractItemModel *model = view->model();
    for (int row = 0; row < model->rowCount(); ++row) {
        for (int column = 0; column < model->columnCount(); ++column) {
            const QModelIndex index = model->index(row, column);
            if (!view->isColumnHidden(column) && index.data().toString() == text) {
                view->scrollTo(index);
                return view->visualRect(index).center();
            }
        }
    }
    throw std::runtime_error((view->objectName() + " does not show " + text).toStdString());
}

} // namespace

struct TestApp::Private {
    QTemporaryDir folder;
    Services services = makeServices();
    std::shared_ptr<FixedClock> clock = std::make_shared<FixedClock>(today);
    TestAppOptions options;
    Notices notifications;
    std::unique_ptr<Database> database;
    std::unique_ptr<desktop::Desktop> desktop;

    MessageBus bus(Database &opened) { return {opened.store(), *services.clock, notifications}; }
};

TestApp::TestApp(const TestAppOptions &options) : d(std::make_unique<Private>()) {
    const QString language = qEnvironmentVariable("ALLOT_TEST_LANGUAGE", "en");
    wording::installLanguage(language);
    if (language == "en")
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    // Without a desktop, Qt falls back on a wider font than desktops have.
    QApplication::setFont(QFont(QStringLiteral("Noto Sans"), 10));
    QCoreApplication::setOrganizationName("allot-tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, filePath("settings"));
    d->options = options;
    d->services.clock = d->clock;
    d->services.dataFolder = d->folder.path().toStdString();
    d->services.logFile = filePath("allot.log").toStdString();
    if (options.adjustServices)
        options.adjustServices(d->services);
    restart();
}

TestApp::~TestApp() = default;

void TestApp::restart() {
    d->desktop.reset();
    d->desktop = std::make_unique<desktop::Desktop>(d->services);
    if (qEnvironmentVariable("ALLOT_TEST_THEME") == "dark")
        shell().action("darkTheme")->trigger();
    window()->setWindowState(Qt::WindowNoState); // The offscreen display is smaller still.
    window()->resize(1366, 768);
    window()->show();
    activate(window());
    if (!d->options.opens)
        return;
    shell().openWarehouse(d->options.address);
    require(QTest::qWaitFor([this] { return backend().database() != nullptr; }, 30'000),
            "The warehouse did not open");
    settle();
}

desktop::Shell &TestApp::shell() const {
    return d->desktop->shell();
}

desktop::Backend &TestApp::backend() const {
    return shell().backend();
}

QWidget *TestApp::window() const {
    return shell().window();
}

void TestApp::passDays(int days) const {
    d->clock->setToday(addDays(d->clock->today(), days));
    emit backend().changed();
    settle();
}

void TestApp::settle() const {
    const auto isWaitingForAPause = [this] {
        return std::ranges::any_of(window()->findChildren<QTimer *>("typingPause"),
                                   &QTimer::isActive);
    };
    // A reply may queue work that starts another call, so one quiet turn is not enough.
    QTimer deadline;
    deadline.setSingleShot(true);
    deadline.start(60s);
    for (int quietTurns = 0; quietTurns < 3;) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        quietTurns = backend().isIdle() && !isWaitingForAPause() ? quietTurns + 1 : 0;
        require(deadline.isActive(), "The window did not settle");
        if (quietTurns == 0)
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

Database &TestApp::database() const {
    if (!d->database) {
        d->database = d->services.openDatabase(
            d->options.address.value_or(shell().defaultAddress()), OpenMode::CreateIfMissing, {});
    }
    return *d->database;
}

Outcome TestApp::behindItsBack(const Command &command) const {
    auto outcome = d->bus(database()).send(command);
    require(outcome.has_value(), outcome ? QString() : wording::describe(outcome.error()));
    return std::move(*outcome);
}

Outcome TestApp::given(const Command &command) const {
    Outcome outcome = behindItsBack(command);
    emit backend().changed();
    settle();
    return outcome;
}

void TestApp::givenBatch(std::string_view reference, std::string_view sku, std::int64_t quantity,
                         std::optional<Date> eta) const {
    given(AddBatch{Sku{sku}, {BatchRef{reference}, Quantity{quantity}, eta}});
}

void TestApp::givenLine(std::string_view order, std::string_view sku, std::int64_t quantity,
                        const TermsChange &terms) const {
    given(Allocate{OrderId{order}, Sku{sku}, Quantity{quantity}, terms});
}

QString TestApp::batchOf(std::string_view order, std::string_view sku) const {
    settle();
    const auto product = d->bus(database()).inspect(Sku{sku}, OrderId{order});
    const OrderLine *line = product ? product->stock().find(OrderId{order}) : nullptr;
    require(line != nullptr, "There is no such line");
    QStringList batches;
    for (const Part &part : line->parts) {
        if (part.isPlaced())
            batches << wording::text(product->stock().find(*part.batch)->reference);
    }
    return batches.join(u'+');
}

QString TestApp::filePath(const QString &name) const {
    return d->folder.filePath(name);
}

QString TestApp::writeFile(const QString &name, const QByteArray &contents) const {
    QFile file(filePath(name));
    require(file.open(QIODevice::WriteOnly) && file.write(contents) == contents.size(),
            "Could not write " + name);
    return file.fileName();
}

QDialog *TestApp::dialog() const {
    settle();
    if (auto *modal = qobject_cast<QDialog *>(QApplication::activeModalWidget()))
        return modal;
    QList<QDialog *> dialogs = window()->findChildren<QDialog *>();
    dialogs.removeIf([](const QDialog *each) { return !each->isVisible(); });
    return dialogs.isEmpty() ? nullptr : dialogs.last();
}

QWidget *TestApp::findWidget(const QString &name, const QMetaObject &type) const {
    const QDialog *top = dialog();
    QWidgetList found = top ? top->findChildren<QWidget *>(name) : QWidgetList();
    found += window()->findChildren<QWidget *>(name);
    found.removeIf([&type](const QWidget *widget) { return !type.cast(widget); });
    require(!found.isEmpty(), QStringLiteral("No %1 is called %2").arg(type.className(), name));
    const auto visible = std::ranges::find_if(found, &QWidget::isVisible);
    return visible == found.end() ? found.first() : *visible;
}

bool TestApp::isShown(const QString &name) const {
    settle();
    return std::ranges::any_of(window()->findChildren<QWidget *>(name), &QWidget::isVisible);
}

QStringList TestApp::screens() const {
    QList<desktop::ShellAction *> shows = shell().commands();
    shows.removeIf([](const QAction *action) { return !action->objectName().startsWith("show-"); });
    std::ranges::sort(shows, {},
                      [](const desktop::ShellAction *show) { return show->spec().position; });
    QStringList names;
    for (const QAction *show : std::as_const(shows))
        names << show->objectName().section(u'-', 1);
    return names;
}

QString TestApp::text(const QString &name) const {
    const QWidget *widget = find(name);
    const char *property = qobject_cast<const QComboBox *>(widget) ? "currentText" : "text";
    return widget->isVisible() ? widget->property(property).toString() : QString();
}

QStringList TestApp::rows(const QString &table, const QStringList &columns) const {
    const auto *view = find<QTableView>(table);
    QStringList rows;
    for (int row = 0; row < view->model()->rowCount(); ++row) {
        // Looking at a row asks for its page. A refresh may drop the question, as a view would
        // find.
        for (int tries = 0; !view->model()->index(row, 0).data().isValid(); ++tries) {
            require(tries < 10, table + " did not read a row");
            settle();
        }
        rows << rowText(view, row, columns);
    }
    return rows;
}

QStringList TestApp::selectedRows(const QString &table, const QStringList &columns) const {
    const auto *view = find<QTableView>(table);
    QModelIndexList selected = view->selectionModel()->selectedRows();
    std::ranges::sort(selected, {}, &QModelIndex::row);
    QStringList rows;
    for (const QModelIndex &index : selected)
        rows << rowText(view, index.row(), columns);
    return rows;
}

void TestApp::showScreen(const QString &name) const {
    auto *navigation = usable(find<QListWidget>("navigation"));
    const auto items = navigation->findItems(find(name)->windowTitle(), Qt::MatchExactly);
    require(!items.isEmpty(), name + " is not in the navigation");
    QTest::mouseClick(navigation->viewport(), Qt::LeftButton, {},
                      navigation->visualItemRect(items.first()).center());
    settle();
}

void TestApp::click(const QString &button) const {
    auto *target = usable(find<QAbstractButton>(button));
    // A check box is wider than what answers to a click.
    QTest::mouseClick(target, Qt::LeftButton, {}, {8, target->height() / 2});
    settle();
}

void TestApp::trigger(const QString &action) const {
    settle();
    QAction *found = shell().action(action);
    require(found && found->isEnabled(), action + " cannot be triggered");
    found->trigger();
    settle();
}

void TestApp::type(const QString &field, const QString &text) const {
    auto *editor = usable(find<QLineEdit>(field));
    editor->setFocus();
    editor->selectAll();
    QTest::keyClick(editor, Qt::Key_Delete);
    // As an input method gives it: any script, and nothing that looks like a barcode scanner.
    QInputMethodEvent typed;
    typed.setCommitString(text);
    QCoreApplication::sendEvent(editor, &typed);
    settle();
}

void TestApp::choose(const QString &comboBox, const QString &item) const {
    auto *box = usable(find<QComboBox>(comboBox));
    require(box->findText(item) >= 0, comboBox + " does not offer " + item);
    box->setCurrentIndex(box->findText(item));
    emit box->activated(box->currentIndex());
    settle();
}

void TestApp::press(const QKeySequence &keys) const {
    QWidget *top = dialog() ? dialog() : window();
    QWidget *target = QApplication::activePopupWidget();
    if (!target) {
        activate(top);
        target = top->focusWidget() ? top->focusWidget() : top;
    }
    QTest::keyClick(target, keys[0].key(), keys[0].keyboardModifiers());
    settle();
}

void TestApp::select(const QString &table, const QString &cell,
                     Qt::KeyboardModifiers modifiers) const {
    auto *view = usable(find<QTableView>(table));
    view->setFocus();
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, placeOfCell(view, cell));
    settle();
}

void TestApp::doubleClick(const QString &table, const QString &cell) const {
    select(table, cell);
    auto *view = find<QTableView>(table);
    QTest::mouseDClick(view->viewport(), Qt::LeftButton, {}, placeOfCell(view, cell));
    settle();
}

void TestApp::sortBy(const QString &table, const QString &column) const {
    const auto *view = usable(find<QTableView>(table));
    const QHeaderView *header = view->horizontalHeader();
    const int section = columnTitled(view, column);
    QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                      {header->sectionViewportPosition(section) + header->sectionSize(section) / 2,
                       header->height() / 2});
    settle();
}

void TestApp::drop(const QString &path) const {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    const QPoint place = window()->rect().center();
    QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window(), &enter);
    require(enter.isAccepted(), "The window does not take " + path);
    QDropEvent release(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window(), &release);
    settle();
}

void TestApp::screenshot(const QString &name) const {
    const QString folder = qEnvironmentVariable("ALLOT_SCREENSHOTS");
    if (folder.isEmpty())
        return;
    QWidget *top = dialog() ? dialog() : window();
    require(QDir().mkpath(folder) && top->grab().save(folder + u'/' + name + ".png"),
            "Could not save " + name);
}

} // namespace allot::test
