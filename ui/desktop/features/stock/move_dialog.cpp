#include "ui/desktop/features/stock/move_dialog.h"

#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QComboBox>
#include <QLineEdit>

namespace allot::desktop {

MoveDialog::MoveDialog(Shell &shell, const std::optional<std::string> &from,
                       const std::optional<BatchKey> &batch)
    : CommandDialog(shell, {.name = "relocateDialog",
                            .title = tr("Move stock"),
                            .confirm = tr("Move"),
                            .previews = false}),
      m_presenter(shell.backend(), *this),
      m_scans(
          new ScanBar(this, tr("Scan the location, the item and the new location, or type them."))),
      m_from(locationField("fromEdit", shell.backend())), m_items(new QComboBox),
      m_quantity(optionalQuantityField("quantityEdit")),
      m_to(locationField("locationEdit", shell.backend())) {
    m_items->setObjectName("itemBox");
    m_items->setPlaceholderText(tr("Choose what to move"));
    add(tr("&From"), m_from)->editor()->setPlaceholderText(wording::mentionLocation({}));
    add(tr("&Item"), m_items)->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    add(tr("&Quantity"), m_quantity)->editor()->setPlaceholderText(tr("All that lies there"));
    add(tr("&To"), m_to);
    addWide(m_scans);

    connect(m_scans, &ScanBar::scanned, &m_presenter, &MovePresenter::scan);
    connect(m_from, &FieldBase::edited, &m_presenter, &MovePresenter::fromEdited);
    connect(m_items, &QComboBox::currentIndexChanged, &m_presenter, &MovePresenter::itemChosen);
    connect(this, &CommandDialog::incomplete, &m_presenter, &MovePresenter::askForTheRest);
    m_presenter.start(from, batch);
    ask([this] { return m_presenter.command(); });
    if (batch)
        m_to->setFocus();
}

MoveView::Form MoveDialog::form() const {
    return {m_from->value(), m_items->currentIndex(), m_quantity->read().value_or(std::nullopt),
            m_to->value()};
}

void MoveDialog::enterFrom(const QString &location) {
    m_from->editor()->setText(location);
    m_quantity->setFocus();
}

void MoveDialog::offerItems(const QStringList &items, int chosen) {
    m_items->clear();
    m_items->addItems(items);
    m_items->setCurrentIndex(chosen);
}

void MoveDialog::enterTo(const QString &location) {
    m_to->editor()->setText(location);
}

void MoveDialog::showAboutItem(const Measures &measures, const QString &suggestion) {
    m_quantity->setMeasures(measures);
    m_to->setHint(suggestion);
}

void MoveDialog::showFeedback(const Message &message) {
    m_scans->showMessage(message);
}

} // namespace allot::desktop
