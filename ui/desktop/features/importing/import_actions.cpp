#include "ui/desktop/features/importing/import_actions.h"

#include "app/ports/database.h"
#include "ui/desktop/features/importing/folder_watcher.h"
#include "ui/desktop/features/importing/import_dialog.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QUrl>

namespace allot::desktop {

using importing::ImportKind;

namespace {

QString templateNameOf(ImportKind kind) {
    if (!hasOwners(kind))
        return wording::nameOf(kind);
    return kind == ImportKind::Shipments ? Tr::tr("shipments") : Tr::tr("orders");
}

QString titleOf(ImportKind kind) {
    if (!hasOwners(kind))
        return kind == ImportKind::Stock ? Tr::tr("Import a stock list")
                                         : Tr::tr("Import a product list");
    return kind == ImportKind::Shipments ? Tr::tr("Import shipments") : Tr::tr("Import orders");
}

void saveTemplate(Shell &shell, ImportKind kind) {
    const FileRequest request{Tr::tr("Save a template"),
                              {Tr::tr("Excel workbook (*.xlsx)"), Tr::tr("CSV file (*.csv)")},
                              templateNameOf(kind)};
    shell.chooseFile(request, &shell, [&shell, kind](const QString &path) {
        shell.backend().runOffThread(
            &shell,
            [files = shell.backend().services().files, kind, path](const Progress &) {
                importing::saveTemplate(*files, kind, path.toStdString());
            },
            [&shell, name = QFileInfo(path).fileName()](const Result<> &saved) {
                shell.showResult(saved ? Message{Tr::tr("Saved %1.").arg(name), Tone::Good}
                                       : Message{wording::describe(saved.error()), Tone::Bad});
            });
    });
}

/// Null if the user may not import.
ImportDialog *openWizard(Shell &shell, importing::Request request, const QString &fileName) {
    if (shell.permission() < Permission::Clerk) {
        shell.showResult({shell.backend().database()
                              ? Tr::tr("You may look at this warehouse, but not import into it.")
                              : Tr::tr("Open a warehouse to import into first."),
                          Tone::Warning});
        return nullptr;
    }
    auto *dialog = new ImportDialog(shell, std::move(request), fileName);
    QObject::connect(dialog, &ImportDialog::templateWanted, &shell,
                     [&shell](ImportKind kind) { saveTemplate(shell, kind); });
    dialog->open();
    return dialog;
}

void importFile(Shell &shell, const QString &path, std::optional<ImportKind> kind = {}) {
    openWizard(shell, {.source = {path.toStdString()}, .likelyKind = kind},
               QFileInfo(path).fileName());
}

void chooseAndImport(Shell &shell, ImportKind kind) {
    const FileRequest request{
        titleOf(kind),
        {Tr::tr("Tables (*.csv *.xlsx *.xlsm *.xls *.ods *.tsv *.txt)"), Tr::tr("All files (*)")}};
    shell.chooseFile(request, &shell,
                     [&shell, kind](const QString &path) { importFile(shell, path, kind); });
}

void importClipboard(Shell &shell) {
    const QMimeData *copied = QGuiApplication::clipboard()->mimeData();
    if (const QUrl file = copied ? copied->urls().value(0) : QUrl(); file.isLocalFile()) {
        importFile(shell, file.toLocalFile());
        return;
    }
    const QString text = copied ? copied->text() : QString();
    if (text.trimmed().isEmpty()) {
        shell.showResult({Tr::tr("Copy some rows in a spreadsheet first."), Tone::Warning});
        return;
    }
    // Spreadsheets copy with tabs, whatever else their cells hold.
    const TableSource source{.contents = std::make_shared<const std::string>(text.toStdString()),
                             .encoding = "UTF-8",
                             .separator =
                                 text.contains(u'\t') ? std::optional{'\t'} : std::nullopt};
    openWizard(shell, {.source = source}, Tr::tr("pasted rows"));
}

} // namespace

void openWaitingFile(Shell &shell, const FileNews &file) {
    importing::Request request{.source = {file.file}};
    for (const ImportKind kind : importing::importKinds)
        request.kind = keyOf(kind) == file.detail ? kind : request.kind;
    if (ImportDialog *dialog =
            openWizard(shell, std::move(request), QFileInfo(wording::text(file.file)).fileName())) {
        QObject::connect(dialog, &QDialog::accepted, &shell, [&shell, id = file.id()] {
            shell.backend().run(
                JobQueue::Commands, &shell,
                [id](JobContext &context) {
                    settleNews(context.database.store(), {&id, 1});
                },
                [&shell](const Result<> &) { emit shell.backend().changed(); });
        });
    }
}

void settle(Shell &shell, const std::vector<std::string> &ids, bool isSettled) {
    shell.backend().run(
        JobQueue::Commands, &shell,
        [ids, isSettled](JobContext &context) {
            settleNews(context.database.store(), ids, isSettled);
        },
        [&shell, ids, isSettled](const Result<> &done) {
            emit shell.backend().changed();
            if (!done)
                shell.showResult({wording::describe(done.error()), Tone::Bad});
            else if (!isSettled)
                shell.showResult({Tr::tr("It is back in Attention.")});
            else
                shell.showResult({Tr::tr("Settled."),
                                  Tone::Good,
                                  {{"reopenNewsButton", Tr::tr("Bring it back"),
                                    [&shell, ids] { settle(shell, ids, false); }}}});
        });
}

void installImporting(Shell &shell) {
    shell.addAction({.name = "importStock",
                     .text = Tr::tr("Import a stoc&k list…"),
                     .icon = "boxes",
                     .menu = Menu::File,
                     .position = 212},
                    [&shell] { chooseAndImport(shell, ImportKind::Stock); });
    shell.addAction({.name = "importProducts",
                     .text = Tr::tr("Import a product &list…"),
                     .icon = "tags",
                     .needs = Permission::Manager,
                     .menu = Menu::File,
                     .position = 214},
                    [&shell] { chooseAndImport(shell, ImportKind::Products); });
    auto *watcher = new FolderWatcher(shell);
    shell.addAction({.name = "watchFolder",
                     .text = Tr::tr("&Watch a folder…"),
                     .icon = "folder-open",
                     .menu = Menu::File,
                     .position = 225},
                    [watcher] { watcher->askForFolder(); });
    shell.addAction({.name = "importShipments",
                     .text = Tr::tr("Import &shipments…"),
                     .icon = "truck",
                     .shortcut = QKeySequence(Tr::tr("Ctrl+Shift+I")),
                     .menu = Menu::File,
                     .position = 200,
                     .button = 30},
                    [&shell] { chooseAndImport(shell, ImportKind::Shipments); });
    shell.addAction({.name = "importOrders",
                     .text = Tr::tr("&Import orders…"),
                     .icon = "file-up",
                     .shortcut = QKeySequence(Tr::tr("Ctrl+I")),
                     .menu = Menu::File,
                     .position = 210,
                     .button = 31},
                    [&shell] { chooseAndImport(shell, ImportKind::Orders); });
    shell.addAction({.name = "importPasted",
                     .text = Tr::tr("Import &pasted rows…"),
                     .icon = "clipboard-paste",
                     .shortcut = QKeySequence::Paste,
                     .menu = Menu::File,
                     .position = 220},
                    [&shell] { importClipboard(shell); });
    shell.addAction({.name = "saveShipmentsTemplate",
                     .text = Tr::tr("Save a shipments template…"),
                     .needs = Permission::Anyone,
                     .menu = Menu::File,
                     .position = 230},
                    [&shell] { saveTemplate(shell, ImportKind::Shipments); });
    shell.addAction({.name = "saveOrdersTemplate",
                     .text = Tr::tr("Save an orders template…"),
                     .needs = Permission::Anyone,
                     .menu = Menu::File,
                     .position = 240},
                    [&shell] { saveTemplate(shell, ImportKind::Orders); });

    QObject::connect(&shell, &Shell::fileDropped, &shell,
                     [&shell](const QString &path) { importFile(shell, path); });
}

} // namespace allot::desktop
