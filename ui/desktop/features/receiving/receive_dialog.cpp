#include "ui/desktop/features/receiving/receive_dialog.h"

#include "app/buying/buying_list.h"
#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/framework/forms/check_list.h"
#include "ui/desktop/framework/shell/read_then.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <utility>

namespace allot::desktop {
void ReceiveDialog::startUnadvised(Shell &shell) {
    readThen(
        shell, &shell,
        [](Queries &queries, Date today) { return unusedReference(queries, "IN", today); },
        [&shell](const BatchRef &reference) {
            if (!isInADialog(shell))
                new ReceiveDialog(shell, {reference, {}});
        });
}

void ReceiveDialog::start(Shell &shell, const ShipmentKey &shipment) {
    ReceivePresenter::readDelivery(
        shell.backend(), shipment, &shell, [&shell](const Result<Delivery> &delivery) {
            if (!delivery)
                return shell.showResult({wording::describe(delivery.error()), Tone::Bad});
            // A second Enter during the read must not open a second dialog.
            if (!isInADialog(shell))
                new ReceiveDialog(shell, *delivery);
        });
}

ReceiveDialog::ReceiveDialog(Shell &shell, const Delivery &delivery)
    : CommandDialog(shell, {.name = "receiveDialog",
                            .title = delivery.size() == 0
                                         ? tr("Receive without advice")
                                         : tr("Receive %1").arg(wording::text(delivery.shipment())),
                            .confirm = tr("&Receive"),
                            .previewLook = PreviewLook::Folded}),
      m_presenter(shell.backend(), *this, delivery),
      m_scans(new ScanBar(this, tr("Scan the goods, or type each count and press Enter."))),
      m_list(new CheckList("delivery", tr("Batches"), ReceivePresenter::columns())),
      m_commonLocation(textField("commonLocationEdit")),
      m_counted(optionalQuantityField("countedEdit", {}, Quantity{0})),
      m_restEta(optionalDateField("restEtaEdit", shell.backend().today(), {}, DateUse::Arrival)),
      m_location(textField("locationEdit")), m_lot(textField("lotEdit")),
      m_expiry(optionalDateField("expiryEdit", shell.backend().today(), {}, DateUse::Expiry)),
      m_damaged(new Field<std::optional<Quantity>>(
          "damagedEdit", {},
          [this](const QString &typed, const Measures &measures) {
              return readDamaged(typed, measures);
          })),
      m_item(skuField("itemEdit", shell.backend())),
      m_asAdvised(addButton("asAdvisedButton", tr("All as &advised"))) {
    setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 150);
    if (delivery.size() == 0)
        askForReference(delivery.shipment());
    layOutList();
    m_asAdvised->setToolTip(tr("Counts every batch that has no count yet as advised."));
    m_asAdvised->setVisible(delivery.size() > 0);
    QPushButton *split = addButton("splitButton", tr("&Split"));
    split->setToolTip(tr("Adds a line for units of another lot, or for another location."));
    connect(split, &QPushButton::clicked, &m_presenter, &ReceivePresenter::split);

    connect(m_scans, &ScanBar::scanned, &m_presenter, &ReceivePresenter::scan);
    connect(m_list, &CheckList::lineChosen, &m_presenter, &ReceivePresenter::showCurrentLine);
    connect(m_list, &CheckList::fieldEdited, &m_presenter, &ReceivePresenter::entryEdited);
    connect(m_commonLocation, &FieldBase::edited, &m_presenter, &ReceivePresenter::showLines);
    connect(m_asAdvised, &QPushButton::clicked, &m_presenter,
            &ReceivePresenter::countRestAsAdvised);
    connect(this, &CommandDialog::incomplete, &m_presenter, &ReceivePresenter::askForACount);

    m_presenter.start();
    ask([this] { return m_presenter.command(); });
    (delivery.size() > 0 ? static_cast<FieldBase *>(m_counted) : m_item)->setFocus();
}

void ReceiveDialog::askForReference(const BatchRef &suggested) {
    auto *reference = referenceField("referenceEdit");
    reference->editor()->setText(wording::text(suggested));
    connect(reference, &FieldBase::edited, this, [this, reference] {
        if (reference->read())
            m_presenter.setShipment(reference->value());
    });
    add(tr("Re&ference"), reference)->setHint(tr("Such as the number of the delivery note."));
}

void ReceiveDialog::layOutList() {
    // The two fields share a row, to leave the list its room.
    auto *row = new QWidget;
    auto *fields = new QHBoxLayout(row);
    fields->setContentsMargins({});
    for (const auto &[caption, field] :
         {std::pair<QString, FieldBase *>{tr("&Put away at"), m_commonLocation},
          {tr("Add &item"), m_item}}) {
        auto *label = new QLabel(caption);
        label->setBuddy(field->editor());
        field->editor()->setAccessibleName(plainTitle(caption));
        fields->addWidget(label);
        fields->addWidget(field, 1);
    }
    m_commonLocation->editor()->setPlaceholderText(tr("Where each product lies already"));
    m_item->editor()->setPlaceholderText(tr("A SKU that was not advised"));
    m_item->setLeftOut(true);
    addWide(row);
    addWide(m_scans);
    addWide(m_list, 3);
    m_list->addField(tr("&Counted"), m_counted, 11);
    m_list->addField(tr("Rest &due on"), m_restEta, 19);
    m_list->addField(tr("&Location"), m_location, 12);
    m_list->addField(tr("Lo&t"), m_lot, 15);
    m_list->addField(tr("&Expiry"), m_expiry, 19);
    m_list->addField(tr("Of them da&maged"), m_damaged, 11);
}

wording::Typed<std::optional<Quantity>> ReceiveDialog::readDamaged(const QString &typed,
                                                                   const Measures &measures) const {
    if (typed.trimmed().isEmpty())
        return std::nullopt;
    auto damaged = wording::readQuantity(typed, Quantity{0}, measures);
    if (damaged && *damaged > m_counted->read().value_or(std::nullopt))
        return tl::make_unexpected(tr("Count the damaged units with the others."));
    return damaged;
}

void ReceiveDialog::reject() {
    if (m_presenter.requestClose())
        CommandDialog::reject();
}

void ReceiveDialog::keyPressEvent(QKeyEvent *event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && m_item->editor()->hasFocus() && !m_item->isBlank()) {
        m_presenter.addItem(m_item->typed().toStdString(), false);
        return m_item->editor()->clear();
    }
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
            .expiry = m_expiry->read().value_or(std::nullopt),
            .damaged = m_damaged->read().value_or(std::nullopt).value_or(Quantity{})};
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
