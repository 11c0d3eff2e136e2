#pragma once

#include "app/commands.h"
#include "app/outcome.h"
#include "app/services.h"

#include <QKeySequence>
#include <QStringList>
#include <QWidget>

#include <functional>
#include <memory>
#include <optional>
#include <string_view>

class QDialog;

namespace allot::desktop {
class Backend;
class Shell;
} // namespace allot::desktop

namespace allot::test {

struct TestAppOptions {
    /// By default a new SQLite file, where the program would keep its own.
    std::optional<DatabaseAddress> address;
    std::function<void(Services &)> adjustServices;
    /// Off: the test opens a warehouse itself, or sees that fail.
    bool opens = true;
};

/// The real window over a real database, with a folder and settings of its own, in British English
/// at 1366x768. Whatever acts as the user first waits for the window to settle, and throws, which
/// fails the test, if the user could not do it.
class TestApp {
public:
    /// A Monday.
    static constexpr Date today{std::chrono::year{2027}, std::chrono::March, std::chrono::day{1}};
    [[nodiscard]] static Date inDays(int days) { return addDays(today, days); }

    explicit TestApp(const TestAppOptions &options = {});
    ~TestApp();

    [[nodiscard]] desktop::Shell &shell() const;
    [[nodiscard]] desktop::Backend &backend() const;
    [[nodiscard]] QWidget *window() const;
    /// Closes the window and opens another, on the same database and settings.
    void restart();
    /// Moves the clock on, and lets the window catch up.
    void passDays(int days) const;
    /// Runs the event loop until no reply is outstanding and no search is waiting for a pause.
    void settle() const;

    // The database, through a connection of the test's own.

    [[nodiscard]] Database &database() const;
    /// Commits a command that must be accepted, and lets the window catch up.
    Outcome given(const Command &command) const;
    /// The same, but the window is not told.
    Outcome behindItsBack(const Command &command) const;
    void givenBatch(std::string_view reference, std::string_view sku, std::int64_t quantity,
                    std::optional<Date> eta = {}) const;
    void givenLine(std::string_view order, std::string_view sku, std::int64_t quantity,
                   const TermsChange &terms = {}) const;
    /// The batches that a line's open parts are on, joined by "+". Empty for a backorder.
    [[nodiscard]] QString batchOf(std::string_view order, std::string_view sku) const;

    /// In a folder that is removed afterwards.
    [[nodiscard]] QString filePath(const QString &name) const;
    QString writeFile(const QString &name, const QByteArray &contents) const;

    // What the user sees.

    /// By object name: in the topmost dialog first, and a visible one before a hidden one.
    template <class Widget = QWidget>
    [[nodiscard]] Widget *find(const QString &name) const {
        return static_cast<Widget *>(findWidget(name, Widget::staticMetaObject));
    }
    [[nodiscard]] bool isShown(const QString &name) const;
    /// The names of those in the navigation, from the top.
    [[nodiscard]] QStringList screens() const;
    /// The topmost dialog, or null.
    [[nodiscard]] QDialog *dialog() const;
    /// Of a label, line edit, button or combo box. Empty while it is hidden.
    [[nodiscard]] QString text(const QString &name) const;
    /// The status line.
    [[nodiscard]] QString result() const { return text("resultLabel"); }
    /// The cells under these column titles (by default, all that are shown), joined by " | ".
    [[nodiscard]] QStringList rows(const QString &table, const QStringList &columns = {}) const;
    [[nodiscard]] QStringList selectedRows(const QString &table,
                                           const QStringList &columns = {}) const;

    // What the user does.

    /// Clicks it in the navigation.
    void showScreen(const QString &name) const;
    void click(const QString &button) const;
    /// As from a menu.
    void trigger(const QString &action) const;
    /// Replaces a field's text.
    void type(const QString &field, const QString &text) const;
    void choose(const QString &comboBox, const QString &item) const;
    /// On whatever has the focus.
    void press(const QKeySequence &keys) const;
    /// Clicks the first row that has a cell with exactly this text.
    void select(const QString &table, const QString &cell,
                Qt::KeyboardModifiers modifiers = {}) const;
    void doubleClick(const QString &table, const QString &cell) const;
    void sortBy(const QString &table, const QString &column) const;
    void confirm() const { click("confirmButton"); }
    void drop(const QString &path) const;

    /// If $ALLOT_SCREENSHOTS names a folder, saves the topmost dialog or the window as NAME.png.
    /// For such pictures, $ALLOT_TEST_LANGUAGE and $ALLOT_TEST_THEME=dark change the window.
    void screenshot(const QString &name) const;

private:
    [[nodiscard]] QWidget *findWidget(const QString &name, const QMetaObject &type) const;

    struct Private;
    std::unique_ptr<Private> d;
};

} // namespace allot::test
