#include "ui/desktop/features/receiving/receive_dialog.h"

#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/framework/forms/check_list.h"
#include "ui/desktop/framework/shell/read_then.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

#include <utility>

namespace allot::desktop {
namespace {

/// Unlike a line's quantity, a count may be 0.
wording::Typed<std::optional<Quantity>> readCount(const QString &typed) {
    if (typed.trimmed().isEmpty())
        return std::nullopt;
    return wording::readQuantity(typed, Quantity{0});
}

} // namespace

void ReceiveDialog::start(Shell &shell, const ShipmentKey &shipment) {
    ReceivePresenter::readDelivery(
        shell.backend(), shipment, &shell, [&shell, shipment](Result<Delivery> delivery) {
            if (!delivery)
                return shell.showResult({wording::describe(delivery.error()), Tone::Bad});
            // A second Enter during the read must not open a second dialog.
            if (!isInADialog(shell))
                new ReceiveDialog(shell, shipment, std::move(*delivery));
        });
}

ReceiveDialog::ReceiveDialog(Shell &shell, const ShipmentKey &shipment, Delivery delivery)
    : CommandDialog(shell, {.name = "receiveDialog",
                            .title = tr("Receive %1").arg(wording::text(shipment.shipment)),
                            .confirm = tr("&Receive"),
                            .previewLook = PreviewLook::Folded}),
      m_presenter(shell.backend(), *this, std::move(delivery)),
      m_scans(new ScanBar(this, tr("Scan the goods, or type each count and press Enter."))),
      m_list(new CheckList("delivery", tr("Batches"), ReceivePresenter::columns())),
      m_commonLocation(textField("commonLocationEdit")),
      m_counted(new Field<std::optional<Quantity>>("countedEdit", Topic::Quantity, {}, readCount)),
      m_restEta(optionalDateField("restEtaEdit", shell.backend().today(), {}, DateUse::Arrival)),
      m_location(textField("locationEdit")), m_lot(textField("lotEdit")),
      m_expiry(optionalDateField("expiryEdit", shell.backend().today(), {}, DateUse::Expiry)),
      m_asAdvised(makeButton<QPushButton>("asAdvisedButton", tr("All as &advised"))) {
    setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 150);
    add(tr("&Put away at"), m_commonLocation)
        ->setHint(tr("For each batch that has no location of its own."));
    addWide(m_scans);
    addWide(m_list, 3);
    m_list->addField(tr("&Counted"), m_counted, 11);
    m_list->addField(tr("Rest &due on"), m_restEta, 19);
    m_list->addField(tr("&Location"), m_location, 12);
    m_list->addField(tr("Lo&t"), m_lot, 15);
    m_list->addField(tr("&Expiry"), m_expiry, 19);
    m_asAdvised->setToolTip(tr("Counts every batch that has no count yet as advised."));
    m_asAdvised->setAutoDefault(false);
    m_list->addButton(m_asAdvised);

    connect(m_scans, &ScanBar::scanned, &m_presenter, &ReceivePresenter::scan);
    connect(m_list, &CheckList::lineChosen, &m_presenter, &ReceivePresenter::showCurrentLine);
    connect(m_list, &CheckList::fieldEdited, &m_presenter, &ReceivePresenter::entryEdited);
    connect(m_commonLocation, &FieldBase::edited, &m_presenter, &ReceivePresenter::showLines);
    connect(m_asAdvised, &QPushButton::clicked, &m_presenter,
            &ReceivePresenter::countRestAsAdvised);
    connect(this, &CommandDialog::incomplete, &m_presenter, &ReceivePresenter::askForACount);

    m_presenter.start();
    ask([this] { return m_presenter.command(); });
    m_counted->setFocus();
}

void ReceiveDialog::reject() {
    if (m_presenter.requestClose())
        CommandDialog::reject();
}

void ReceiveDialog::keyPressEvent(QKeyEvent *event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!isEnter || !m_presenter.advance())
        CommandDialog::keyPressEvent(event);
}

FieldBase *ReceiveDialog::fieldOf(Input input) const {
    switch (input) {
    case Input::CommonLocation:
        return m_commonLocation;
    case Input::Counted:
        return m_counted;
    case Input::RestEta:
        return m_restEta;
    case Input::Location:
        return m_location;
    case Input::Other:
        break;
    }
    return nullptr;
}

CheckListView &ReceiveDialog::list() {
    return *m_list;
}

Delivery::Entry ReceiveDialog::entry() const {
    return {.counted = m_counted->read().value_or(std::nullopt),
            .restEta = m_restEta->read().value_or(std::nullopt),
            .location = m_location->value(),
            .lot = m_lot->value(),
            .expiry = m_expiry->read().value_or(std::nullopt)};
}

ReceiveView::Input ReceiveDialog::focusedInput() const {
    for (const Input input :
         {Input::CommonLocation, Input::Counted, Input::RestEta, Input::Location}) {
        if (focusWidget() == fieldOf(input)->editor())
            return input;
    }
    return Input::Other;
}

void ReceiveDialog::focusOn(Input input) {
    if (FieldBase *field = fieldOf(input))
        field->setFocus();
}

void ReceiveDialog::enter(Input input, const QString &text) {
    if (const FieldBase *field = fieldOf(input))
        field->editor()->setText(text);
}

void ReceiveDialog::showProgress(const QString &progress, Counted counted) {
    setSubject(progress);
    // A count is short while it is being typed or scanned, which is no reason to shrink the list.
    setPreviewUnfoldsOnDelay(counted == Counted::All);
    m_asAdvised->setText(counted == Counted::None ? tr("All as &advised") : tr("Rest as &advised"));
    m_asAdvised->setAccessibleName(plainTitle(m_asAdvised->text()));
    edited();
}

void ReceiveDialog::showFeedback(const Message &message) {
    m_scans->showMessage(message);
}

} // namespace allot::desktop
