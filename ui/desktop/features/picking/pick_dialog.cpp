#include "ui/desktop/features/picking/pick_dialog.h"

#include "ui/desktop/features/dispatching/dispatch_dialog.h"
#include "ui/desktop/features/picking/other_batch_dialog.h"
#include "ui/desktop/features/printing/document_output.h"
#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/framework/forms/check_list.h"
#include "ui/desktop/framework/forms/reading_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QPushButton>

#include <functional>
#include <utility>

namespace allot::desktop {
namespace {

wording::Typed<Quantity> readPicked(const QString &typed, const Measures &measures) {
    return typed.trimmed().isEmpty() ? Quantity{}
                                     : wording::readQuantity(typed, Quantity{0}, measures);
}

void askToTakeOver(Shell &shell, const std::vector<OrderId> &orders, const PickRefusal &refusal) {
    auto *text = new Label(wording::paragraph(
        {wording::describe(refusal), PickDialog::tr("If they have stopped, take the list over. Its "
                                                    "ticks are kept, and their window says so.")}));
    auto *dialog = new ReadingDialog(shell, "takeOverDialog", PickDialog::tr("Being picked"), text);
    dialog->offer({"takeOverButton", PickDialog::tr("&Take it over"),
                   [&shell, orders] { PickDialog::start(shell, orders, true); }});
    dialog->adjustSize();
    dialog->open();
}

} // namespace

void PickDialog::start(Shell &shell, const std::vector<OrderId> &orders, bool takesOver) {
    shell.hideBanner("ready");
    PickPresenter::beginPicking(
        shell.backend(), {orders, takesOver}, &shell, [&shell, orders](Result<Picking> picking) {
            if (isInADialog(shell))
                return;
            if (picking) {
                new PickDialog(shell, std::move(*picking));
                return;
            }
            const auto *refusal = std::get_if<PickRefusal>(&picking.error());
            if (refusal && refusal->cause == PickRefusal::Cause::WithAnother)
                return askToTakeOver(shell, orders, *refusal);
            shell.showResult({wording::describe(picking.error()), Tone::Bad});
        });
}

PickDialog::PickDialog(Shell &shell, Picking picking)
    : QDialog(shell.window()), m_shell(shell),
      m_presenter(shell.backend(), *this, std::move(picking)),
      m_progress(new Label({}, Tone::Muted)),
      m_scans(new ScanBar(this,
                          tr("Scan each item or its batch label, or press Enter to tick a line."))),
      m_list(new CheckList("pick", tr("Pick list"), PickPresenter::columns())),
      m_picked(new Field<Quantity>("pickedEdit", {}, readPicked)),
      m_notReady(new MessageBar("notReady")) {
    setObjectName("pickDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(m_presenter.title());
    m_progress->setObjectName("subjectLabel");
    m_list->addField(tr("P&icked"), m_picked, 11);
    const auto addLineButton = [this](const QString &name, const QString &caption,
                                      void (PickPresenter::*press)()) {
        auto *button = makeButton<QPushButton>(name, caption);
        button->setAutoDefault(false);
        m_list->addButton(button);
        connect(button, &QPushButton::clicked, this, [this, press] {
            m_picked->setFocus();
            (m_presenter.*press)();
        });
        return button;
    };
    addLineButton("missingButton", tr("Rest not there (F4)"), &PickPresenter::reportMissing)
        ->setShortcut(Qt::Key_F4);
    addLineButton("otherBatchButton", tr("&Other batch…"), &PickPresenter::pickElsewhere);
    m_list->setColumnShown(PickPresenter::orderColumn, m_presenter.isForMany());

    auto *heading = new QVBoxLayout;
    heading->setSpacing(2);
    heading->addWidget(Label::heading(windowTitle(), 1.3));
    heading->addWidget(m_progress);
    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addLayout(heading);
    layout->addWidget(m_scans);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_notReady);
    layout->addWidget(makeButtons());
    m_dispatch->setDefault(true);

    connect(m_scans, &ScanBar::scanned, &m_presenter, &PickPresenter::scan);
    connect(m_list, &CheckList::lineChosen, &m_presenter, &PickPresenter::showCurrentLine);
    connect(m_list, &CheckList::fieldEdited, &m_presenter, &PickPresenter::pickedEdited);
    connect(&shell.backend(), &Backend::opened, this, [this] { QDialog::reject(); });

    m_presenter.start();
    orderTabsByLayout(this);
    resize(fontMetrics().horizontalAdvance(u'0') * 124, fontMetrics().height() * 34);
    open();
    m_picked->setFocus();
}

QDialogButtonBox *PickDialog::makeButtons() {
    auto *buttons = new QDialogButtonBox;
    const auto add = [&](const QString &name, const QString &caption,
                         QDialogButtonBox::ButtonRole role, std::function<void()> press) {
        auto *button = makeButton<QPushButton>(name, caption);
        buttons->addButton(button, role);
        connect(button, &QPushButton::clicked, this, [this, press = std::move(press)] {
            // A button that kept the focus would swallow the next count, and take Enter.
            m_picked->setFocus();
            press();
        });
        return button;
    };
    add("printButton", tr("&Print…"), QDialogButtonBox::ResetRole,
        [this] { m_presenter.output(Output::Printer); });
    add("savePdfButton", tr("&Save as PDF…"), QDialogButtonBox::ResetRole,
        [this] { m_presenter.output(Output::Pdf); });
    add("putBackButton", tr("Put &back"), QDialogButtonBox::ResetRole,
        [this] { m_presenter.putBack(); });
    add("dismissButton", tr("Finish later"), QDialogButtonBox::RejectRole, [this] { reject(); });
    m_dispatch = add("dispatchButton", tr("&Dispatch…"), QDialogButtonBox::AcceptRole,
                     [this] { m_presenter.dispatchCurrentOrder(); });
    return buttons;
}

void PickDialog::reject() {
    m_presenter.putDown();
    QDialog::reject();
}

/// Enter presses the Dispatch button only once every line is ticked.
void PickDialog::keyPressEvent(QKeyEvent *event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!isEnter || !m_presenter.tickAndAdvance())
        QDialog::keyPressEvent(event);
}

CheckListView &PickDialog::list() {
    return *m_list;
}

std::optional<Quantity> PickDialog::picked() const {
    const auto typed = m_picked->read();
    return typed ? std::optional{*typed} : std::nullopt;
}

void PickDialog::showCurrentOrder(const std::optional<OrderId> &order) {
    m_picked->setEnabled(order.has_value());
    m_dispatch->setEnabled(order.has_value());
    if (order && m_presenter.isForMany())
        m_dispatch->setText(tr("&Dispatch %1…").arg(wording::text(*order).replace(u'&', "&&")));
}

void PickDialog::showProgress(const QString &progress) {
    m_progress->setText(progress);
}

void PickDialog::showFeedback(const Message &message) {
    m_scans->showMessage(message);
}

void PickDialog::showNotReady(const Message &message) {
    m_notReady->showMessage(message);
}

void PickDialog::outputList(const PickList &list, Output output) {
    printOrSave(m_shell, this, list, output,
                [this](const Message &message) { showFeedback(message); });
}

void PickDialog::askToDispatch(const OrderId &order) {
    connect(new DispatchDialog(m_shell, {{order}}, this), &CommandDialog::succeeded, this,
            [this, order] { m_presenter.dispatched(order); });
}

void PickDialog::askForOtherBatch(const OtherBatch &question) {
    desktop::askForOtherBatch(m_shell, this, question);
}

} // namespace allot::desktop
