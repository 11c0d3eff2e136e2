#include "ui/desktop/features/help/help_menu.h"

#include "ui/desktop/features/help/manual_view.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/reading_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/cell_view.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QDesktopServices>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QTextBrowser>

#include <algorithm>
#include <set>

namespace allot::desktop {

namespace {

void showManual(Shell &shell) {
    auto *pages = named(new ManualView, "manualText", Tr::tr("Manual"));
    auto *dialog = new ReadingDialog(shell, "manualDialog", Tr::tr("Manual"), pages);
    QPushButton *back = dialog->addButton("manualBackButton", Tr::tr("&Back"));
    back->setEnabled(false);
    QObject::connect(back, &QPushButton::clicked, pages, &ManualView::backward);
    QObject::connect(pages, &ManualView::backwardAvailable, back, &QPushButton::setEnabled);
    dialog->resize(ManualView::widestPicture + 90, dialog->height() + 100);
    dialog->open();
}

void showShortcuts(Shell &shell) {
    QList<ShellAction *> commands = shell.commands();
    std::ranges::stable_sort(commands, {}, [](const ShellAction *action) {
        const ActionSpec &spec = action->spec();
        return std::tuple(spec.menu == Menu::None, spec.menu, spec.position);
    });
    std::vector<std::vector<Cell>> rows;
    // Actions on several kinds of row can share a key and a title. They are listed once.
    std::set<std::pair<QString, QKeySequence>> listed;
    const auto add = [&](const QString &text, const QKeySequence &keys) {
        if (!keys.isEmpty() && listed.emplace(text, keys).second)
            rows.push_back(
                {text, Cell::status(keys.toString(QKeySequence::NativeText), Tone::Plain)});
    };
    for (const ShellAction *command : std::as_const(commands))
        add(plainTitle(command->text()), command->shortcut());
    add(Tr::tr("Open the selected row"), Qt::Key_Return);
    add(Tr::tr("Select all rows"), QKeySequence::SelectAll);
    add(Tr::tr("Commands for the selected rows"), Qt::Key_Menu);
    add(Tr::tr("Calendar of a date field"), Qt::ALT | Qt::Key_Down);

    auto *model =
        new FixedModel({{Tr::tr("Command"), Column::Kind::Elastic}, {Tr::tr("Keys")}}, nullptr);
    auto *view = named(new CellView(model), "shortcutsTable", Tr::tr("Keyboard shortcuts"));
    model->setParent(view);
    model->setRows(std::move(rows));
    (new ReadingDialog(shell, "shortcutsDialog", Tr::tr("Keyboard shortcuts"), view))->open();
}

void openLog(Shell &shell) {
    const QString path = wording::text(shell.backend().services().logFile);
    shell.backend().runOffThread(
        &shell, [path](const Progress &) { return QFileInfo(path).size() > 0; },
        [&shell, path](const Result<bool> &hasEntries) {
            if (!hasEntries.value_or(false))
                return shell.showResult({Tr::tr("The log is empty.")});
            QDesktopServices::openUrl(QUrl::fromLocalFile(path));
            shell.showResult({Tr::tr("The log is in %1.").arg(QDir::toNativeSeparators(path))});
        });
}

void showAbout(Shell &shell) {
    QFile iconLicence(QStringLiteral(":/icons/LICENSE"));
    const QByteArray licence =
        iconLicence.open(QIODevice::ReadOnly) ? iconLicence.readAll() : QByteArray{};
    const ConnectedDatabase *warehouse = shell.backend().database();
    QStringList paragraphs{Tr::tr("Gives each order line a batch of stock."),
                           Tr::tr("Allot is free software under the MIT licence. It uses Qt %1 "
                                  "under the GNU LGPL, version 3.")
                               .arg(qVersion()),
                           Tr::tr("The translations were made by a language model."),
                           Tr::tr("The icons are Lucide's, under this licence:"),
                           QString::fromUtf8(licence)};
    if (warehouse)
        paragraphs.insert(
            1, Tr::tr("You are working in %1 as %2.").arg(warehouse->displayName, warehouse->user));

    auto *text = named(new QTextBrowser, "aboutText", Tr::tr("About Allot"));
    text->document()->setDocumentMargin(14);
    text->setPlainText(paragraphs.join("\n\n"));
    (new ReadingDialog(shell, "aboutDialog", "Allot " + QCoreApplication::applicationVersion(),
                       text))
        ->open();
}

} // namespace

void installHelp(Shell &shell) {
    shell.addAction(
        {"manual", Tr::tr("&Manual"), "circle-help", {}, Permission::Anyone, Menu::Help, 90},
        [&shell] { showManual(shell); });
    shell.addAction({"shortcuts", Tr::tr("&Keyboard shortcuts"), "keyboard", Qt::Key_F1,
                     Permission::Anyone, Menu::Help, 100},
                    [&shell] { showShortcuts(shell); });
    shell.addAction(
        {"openLog", Tr::tr("Open the &log"), "file-text", {}, Permission::Anyone, Menu::Help, 800},
        [&shell] { openLog(shell); });
    shell.addAction(
        {"about", Tr::tr("&About Allot"), "info", {}, Permission::Anyone, Menu::Help, 810},
        [&shell] { showAbout(shell); });
}

} // namespace allot::desktop
