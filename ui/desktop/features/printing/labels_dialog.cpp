#include "ui/desktop/features/printing/labels_dialog.h"

#include "ui/desktop/features/printing/document_output.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace allot::desktop {

namespace {

template <class Labels>
void askAboutPaper(Shell &shell, const QString &title, const Labels &blank) {
    constexpr auto paperPreference = "warehouse/labelPaper";
    auto *dialog = new QDialog(shell.window());
    dialog->setObjectName("labelsDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto *form = new QFormLayout(dialog);
    form->setHorizontalSpacing(16);
    form->addRow(Label::heading(dialog->windowTitle(), 1.3));
    const auto addRow = [form](const QString &name, const QString &caption, auto *widget) {
        form->addRow(caption, named(widget, name, plainTitle(caption)));
        return widget;
    };

    auto *paper = addRow("paperCombo", Tr::tr("P&aper"), new QComboBox);
    auto *copies = addRow("copiesSpin", Tr::tr("&Copies of each"), new QSpinBox);
    auto *used = addRow("usedSpin", Tr::tr("Already &used on the first sheet"), new QSpinBox);
    copies->setRange(1, maxLabelCopies);
    used->setRange(0, labelsPerSheet - 1);
    const auto stock = [paper] { return static_cast<LabelStock>(paper->currentIndex()); };
    QObject::connect(paper, &QComboBox::currentIndexChanged, used,
                     [=] { used->setEnabled(stock() == LabelStock::Sheet); });
    paper->addItems({Tr::tr("A4 sheet, 14 labels of 99.1 × 38.1 mm"), Tr::tr("Roll, 100 × 50 mm")});
    paper->setCurrentIndex(shell.preferences().value(paperPreference, 0).toInt());

    auto *buttons = new QDialogButtonBox;
    form->addRow(buttons);
    const auto addButton = [&](const QString &name, const QString &caption, Output output) {
        auto *button = makeButton<QPushButton>(name, caption);
        buttons->addButton(button, QDialogButtonBox::AcceptRole);
        QObject::connect(button, &QPushButton::clicked, dialog, [=, &shell] {
            shell.preferences().setValue(paperPreference, paper->currentIndex());
            Labels labels = blank;
            labels.stock = stock();
            labels.copies = copies->value();
            labels.used = used->value();
            dialog->accept();
            printOrSave(shell, shell.window(), labels, output);
        });
    };
    addButton("printButton", Tr::tr("&Print…"), Output::Printer);
    addButton("savePdfButton", Tr::tr("&Save as PDF…"), Output::Pdf);
    buttons->addButton(makeButton<QPushButton>("dismissButton", Tr::tr("Cancel")),
                       QDialogButtonBox::RejectRole);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    orderTabsByLayout(dialog);
    dialog->open();
}

} // namespace

void askToPrintLabels(Shell &shell, const std::vector<BatchRow> &batches) {
    askAboutPaper(shell,
                  Tr::tr("Labels for %Ln batch(es)", nullptr, static_cast<int>(batches.size())),
                  BatchLabels{batches});
}

void askToPrintLabels(Shell &shell, const std::vector<std::string> &locations) {
    askAboutPaper(shell,
                  Tr::tr("Labels for %Ln location(s)", nullptr, static_cast<int>(locations.size())),
                  LocationLabels{locations});
}

} // namespace allot::desktop
