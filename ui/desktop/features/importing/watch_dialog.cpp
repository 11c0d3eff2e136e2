#include "ui/desktop/features/importing/watch_dialog.h"

#include "ui/desktop/framework/look/widgets.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace allot::desktop {

WatchDialog::WatchDialog(QWidget *parent, const QString &folder, bool createsProducts)
    : QDialog(parent) {
    setObjectName("watchDialog");
    setWindowTitle(tr("Watch a folder"));
    setAttribute(Qt::WA_DeleteOnClose);

    auto *path = named(new QLineEdit(folder), "folderEdit", tr("Folder"));
    path->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 56);
    auto *browse = makeButton<QPushButton>("browseButton", tr("&Choose…"));
    auto *creates = makeButton<QCheckBox>("createProductsCheck", tr("&Backorder unknown SKUs"));
    creates->setChecked(createsProducts);
    auto *confirm = makeButton<QPushButton>("confirmButton", tr("&Watch"));
    auto *stop = makeButton<QPushButton>("stopWatchingButton", tr("&Stop watching"));
    auto *dismiss = makeButton<QPushButton>("dismissButton", tr("Cancel"));
    auto *buttons = new QDialogButtonBox;
    buttons->addButton(confirm, QDialogButtonBox::AcceptRole);
    buttons->addButton(stop, QDialogButtonBox::ResetRole);
    buttons->addButton(dismiss, QDialogButtonBox::RejectRole);
    for (QPushButton *other : {browse, stop, dismiss})
        other->setAutoDefault(false);
    stop->setVisible(!folder.isEmpty());
    confirm->setEnabled(!folder.isEmpty());

    auto *row = new QHBoxLayout;
    row->addWidget(path, 1);
    row->addWidget(browse);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(Label::heading(windowTitle()));
    layout->addWidget(new Label(tr("While this window is open, Allot imports the files that arrive "
                                   "in the folder's orders, shipments and stock subfolders. "
                                   "One that needs an answer shows in Attention. Your shop finds "
                                   "availability and dispatches in the subfolder out."),
                                Tone::Muted));
    layout->addLayout(row);
    layout->addWidget(creates);
    layout->addWidget(buttons);
    orderTabsByLayout(this);

    connect(path, &QLineEdit::textChanged, this,
            [confirm](const QString &text) { confirm->setEnabled(!text.trimmed().isEmpty()); });
    connect(browse, &QPushButton::clicked, this, [this, path] {
        auto *chooser = new QFileDialog(this, windowTitle(), path->text());
        chooser->setAttribute(Qt::WA_DeleteOnClose);
        chooser->setFileMode(QFileDialog::Directory);
        chooser->setOption(QFileDialog::ShowDirsOnly);
        connect(chooser, &QFileDialog::fileSelected, path, &QLineEdit::setText);
        chooser->open();
    });
    connect(stop, &QPushButton::clicked, this, [this, path] {
        path->clear();
        accept();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this,
            [this, path, creates] { emit chosen(path->text().trimmed(), creates->isChecked()); });
}

} // namespace allot::desktop
