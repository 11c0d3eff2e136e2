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

namespace {

QString titleOfDispatch(const DispatchScope &scope) {
    const QString order = wording::text(scope.orders.front());
    if (scope.line)
        return DispatchDialog::tr("Dispatch some %1 of %2")
            .arg(wording::mention(*scope.line), order);
    return scope.isOfMany() ? DispatchDialog::tr("Dispatch %Ln order(s)", nullptr,
                                                 static_cast<int>(scope.orders.size()))
                            : DispatchDialog::tr("Dispatch %1").arg(order);
}

} // namespace

DispatchDialog::DispatchDialog(Shell &shell, const DispatchScope &scope, QWidget *parent,
                               Quantity quantity)
    : CommandDialog(shell, {.name = "dispatchDialog",
                            .title = titleOfDispatch(scope),
                            .confirm = tr("&Dispatch"),
                            .previewLook = PreviewLook::Hidden}),
      m_shell(shell), m_presenter(shell.backend(), shell.preferences(), *this, scope),
      m_model(new FixedModel(DispatchPresenter::columns(), this)), m_slip(new QComboBox),
      m_partial(
          makeButton<QCheckBox>("partialCheck", tr("Send what is ready &now, and the rest later"))),
      m_asAllocated(makeButton<QCheckBox>(
          "asAllocatedCheck", tr("The parcel holds what is &allocated now, whatever was picked"))),
      m_warning(new MessageBar("warning")) {
    setParent(parent, windowFlags());
    if (scope.line) {
        m_quantity = add(tr("&Quantity"), quantityField("quantityEdit", quantity));
        countInPacksOf(*scope.line, m_quantity, shell.backend());
        connect(m_quantity, &FieldBase::edited, &m_presenter, &DispatchPresenter::refresh);
    }
    m_slip->setObjectName("slipCombo");
    m_slip->addItems({tr("Print"), tr("Save as PDF"), tr("None")}); // As in DispatchForm::Slip.
    add(tr("Packing &slip"), m_slip);
    add(tr("&Carrier"), m_carrier)->setHint(tr("Optional."));
    if (!scope.isOfMany()) {
        m_tracking = add(tr("&Tracking"), textField("trackingEdit"));
        m_tracking->setHint(tr("Optional. Type it, or scan the label here."));
    }
    for (QCheckBox *box : {m_partial, m_asAllocated}) {
        addWide(box);
        connect(box, &QCheckBox::toggled, this, &CommandDialog::edited);
        connect(box, &QCheckBox::toggled, &m_presenter, &DispatchPresenter::refresh);
    }
    m_partial->setHidden(scope.line.has_value());
    m_asAllocated->hide();
    addWide(m_warning);
    auto *table = named(new CellView(m_model), "dispatchTable", tr("Lines"));
    table->setColumnShown(DispatchPresenter::orderColumn, scope.isOfMany());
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
            .carriage = {m_carrier->read().value_or(""),
                         m_tracking ? m_tracking->read().value_or("") : ""},
            .asAllocated = m_asAllocated->isChecked(),
            .quantity = m_quantity ? m_quantity->read().value_or(Quantity{}) : Quantity{}};
}

void DispatchDialog::showForm(const DispatchForm &form) {
    m_slip->setCurrentIndex(static_cast<int>(form.slip));
    m_partial->setChecked(form.partial);
    m_carrier->editor()->setText(wording::text(form.carriage.carrier));
    if (m_tracking)
        m_tracking->editor()->setText(wording::text(form.carriage.tracking));
}

bool DispatchDialog::isTrackingFocused() const {
    return m_tracking && m_tracking->isEnabled() && focusWidget() == m_tracking->editor();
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

void DispatchDialog::offerAsAllocated(bool isOffered) {
    m_asAllocated->setVisible(isOffered);
}

void DispatchDialog::outputSlips(const std::vector<DispatchNumber> &dispatches, Output output) {
    printOrSaveSlips(m_shell, dispatches, output);
}

} // namespace allot::desktop
