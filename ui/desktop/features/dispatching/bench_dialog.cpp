#include "ui/desktop/features/dispatching/bench_dialog.h"

#include "ui/desktop/features/dispatching/dispatch_dialog.h"
#include "ui/desktop/features/printing/document_output.h"
#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/cell_view.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace allot::desktop {

BenchDialog::BenchDialog(Shell &shell)
    : QDialog(shell.window()), m_shell(shell), m_presenter(shell.backend(), *this),
      m_count(new Label({}, Tone::Muted)),
      m_scans(new ScanBar(this, tr("Scan an order, then the carrier's label on its parcel."))),
      m_carrier(textField("carrierEdit", DispatchPresenter::lastCarrier(shell.preferences()))),
      m_parcel(new FixedModel(BenchPresenter::columns(), this)) {
    setObjectName("benchDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Packing bench"));
    m_count->setObjectName("subjectLabel");

    auto *caption = new QLabel(tr("&Carrier"));
    caption->setBuddy(m_carrier->editor());
    m_carrier->editor()->setAccessibleName(plainTitle(caption->text()));
    auto *form = new QFormLayout;
    form->addRow(caption, m_carrier);
    auto *heading = new QVBoxLayout;
    heading->setSpacing(2);
    heading->addWidget(Label::heading(windowTitle(), 1.3));
    heading->addWidget(m_count);
    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addLayout(heading);
    layout->addWidget(m_scans);
    layout->addLayout(form);
    layout->addWidget(named(new CellView(m_parcel), "parcelTable", tr("In the parcel")), 1);
    layout->addWidget(makeButtons());

    connect(m_scans, &ScanBar::scanned, &m_presenter, &BenchPresenter::scan);
    connect(this, &QDialog::finished, this,
            [this] { DispatchPresenter::rememberCarrier(m_shell.preferences(), carrier()); });
    connect(&shell.backend(), &Backend::opened, this, &QDialog::reject);
    showParcel({});
    showSentCount(0);
    orderTabsByLayout(this);
    resize(fontMetrics().horizontalAdvance(u'0') * 110, fontMetrics().height() * 30);
    open();
    m_carrier->setFocus();
}

QWidget *BenchDialog::makeButtons() {
    auto *buttons = new QDialogButtonBox;
    const auto add = [&](const QString &name, const QString &caption,
                         QDialogButtonBox::ButtonRole role, const std::function<void()> &press) {
        auto *button = makeButton<QPushButton>(name, caption);
        button->setAutoDefault(false);
        buttons->addButton(button, role);
        connect(button, &QPushButton::clicked, this, press);
        return button;
    };
    const auto slips = [this](Output output) {
        return [this, output] { printOrSaveSlips(m_shell, m_presenter.sent(), output); };
    };
    m_slipButtons = {
        add("printButton", tr("&Print the slips…"), QDialogButtonBox::ResetRole,
            slips(Output::Printer)),
        add("savePdfButton", tr("&Save as PDF…"), QDialogButtonBox::ResetRole, slips(Output::Pdf))};
    m_send = add("sendButton", tr("Dispatch &without a label"), QDialogButtonBox::ActionRole,
                 [this] { m_presenter.sendWithoutLabel(); });
    add("dismissButton", tr("Close"), QDialogButtonBox::RejectRole, [this] { reject(); });
    return buttons;
}

std::string BenchDialog::carrier() const {
    return m_carrier->read().value_or("");
}

void BenchDialog::showFeedback(const Message &message) {
    m_scans->showMessage(message);
}

void BenchDialog::showParcel(CellRows rows) {
    m_send->setEnabled(!rows.empty());
    m_parcel->setRows(std::move(rows));
}

void BenchDialog::showSentCount(int orders) {
    m_count->setText(tr("%Ln order(s) sent from this bench.", nullptr, orders));
    for (QPushButton *button : std::as_const(m_slipButtons))
        button->setEnabled(orders > 0);
}

void BenchDialog::askToDispatch(const OrderId &order) {
    connect(new DispatchDialog(m_shell, {{order}}, this), &CommandDialog::succeeded, &m_presenter,
            &BenchPresenter::dispatched);
}

} // namespace allot::desktop
