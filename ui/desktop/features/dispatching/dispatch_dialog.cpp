#include "ui/desktop/features/dispatching/dispatch_dialog.h"

#include "ui/desktop/features/printing/document_output.h"
#include "ui/desktop/features/scanning/keyboard_wedge.h"
#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/cell_view.h"
#include "ui/wording/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

#include <utility>

namespace allot::desktop {

DispatchDialog::DispatchDialog(Shell &shell, const OrderId &order, QWidget *parent,
                               std::vector<LineRow> unticked)
    : CommandDialog(shell, {.name = "dispatchDialog",
                            .title = tr("Dispatch %1").arg(wording::text(order)),
                            .confirm = tr("&Dispatch"),
                            .previewLook = PreviewLook::Hidden}),
      m_shell(shell),
      m_presenter(shell.backend(), shell.preferences(), *this, order, std::move(unticked)),
      m_model(new FixedModel(DispatchPresenter::columns(), this)), m_slip(new QComboBox),
      m_partial(new QCheckBox(tr("Send what is ready &now, and the rest later"))),
      m_warning(new MessageBar("warning")) {
    setParent(parent, windowFlags());
    m_slip->setObjectName("slipCombo");
    m_slip->addItems({tr("Print"), tr("Save as PDF"), tr("None")}); // As in DispatchForm::Slip.
    m_partial->setObjectName("partialCheck");
    add(tr("Packing &slip"), m_slip);
    add(tr("&Carrier"), m_carrier)->setHint(tr("Optional."));
    add(tr("&Tracking"), m_tracking)->setHint(tr("Optional. Type it, or scan the label here."));
    add({}, m_partial);
    addWide(m_warning);
    auto *table = named(new CellView(m_model), "dispatchTable", tr("Lines"));
    table->setMinimumHeight(12 * fontMetrics().height());
    addWide(table, 1);

    // The wedge also keeps the Enter that ends a scan from confirming the dispatch.
    connect(new KeyboardWedge(this), &KeyboardWedge::scanned, &m_presenter,
            [this](const QString &raw) { m_presenter.scan(raw.toStdString()); });
    connect(this, &CommandDialog::succeeded, &m_presenter, &DispatchPresenter::dispatched);
    m_presenter.start();
    ask([this] { return m_presenter.command(); });
}

DispatchForm DispatchDialog::form() const {
    return {.slip = static_cast<DispatchForm::Slip>(m_slip->currentIndex()),
            .partial = m_partial->isChecked(),
            .carriage = {m_carrier->value(), m_tracking->value()}};
}

void DispatchDialog::showForm(const DispatchForm &form) {
    m_slip->setCurrentIndex(static_cast<int>(form.slip));
    m_partial->setChecked(form.partial);
    m_carrier->editor()->setText(wording::text(form.carriage.carrier));
    m_tracking->editor()->setText(wording::text(form.carriage.tracking));
}

bool DispatchDialog::isTrackingFocused() const {
    return m_tracking->isEnabled() && focusWidget() == m_tracking->editor();
}

void DispatchDialog::refuseScan() {
    raiseAlarm(this);
}

void DispatchDialog::showLines(CellRows rows) {
    m_model->setRows(std::move(rows));
}

void DispatchDialog::offerPartial(bool isOffered) {
    m_partial->setEnabled(isOffered);
}

void DispatchDialog::showWarning(const Message &warning) {
    m_warning->showMessage(warning);
}

void DispatchDialog::outputSlip(const OrderId &order, Output output) {
    printOrSaveSlip(m_shell, order, output);
}

} // namespace allot::desktop
