#include "ui/desktop/features/stocktaking/count_dialog.h"

#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/check_list.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/wording.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

namespace allot::desktop {

CountDialog::CountDialog(Shell &shell, const Stocktake &stocktake,
                         const std::optional<std::string> &location)
    : QDialog(shell.window()), m_presenter(shell.backend(), *this, stocktake),
      m_scans(new ScanBar(this, tr("Scan a location, and then its goods."))),
      m_list(new CheckList("counting", tr("Lines"), CountPresenter::columns(stocktake.isBlind))),
      m_location(textField("locationEdit")), m_item(textField("itemEdit")),
      m_counted(optionalQuantityField("countedEdit", {}, Quantity{0})) {
    setObjectName("stocktakeCountDialog");
    setWindowTitle(tr("Count for %1").arg(wording::text(stocktake.name)));
    setAttribute(Qt::WA_DeleteOnClose);

    auto *form = new QFormLayout;
    const auto addField = [form](const QString &caption, FieldBase *field, const QString &hint) {
        auto *label = new QLabel(caption);
        label->setBuddy(field->editor());
        field->editor()->setAccessibleName(plainTitle(caption));
        field->setHint(hint);
        form->addRow(label, field);
    };
    addField(tr("&Location"), m_location, tr("Type another, and press Enter."));
    addField(tr("&Found besides"), m_item, tr("Type its SKU, and press Enter."));
    m_list->addField(tr("&Counted"), m_counted, 16);
    m_counted->setHint(tr("Each count is saved as you go on."));
    auto *close = makeButton<QPushButton>("dismissButton", tr("Close"));
    close->setAutoDefault(false);
    auto *buttons = new QDialogButtonBox;
    buttons->addButton(close, QDialogButtonBox::RejectRole);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(Label::heading(windowTitle(), 1.3));
    layout->addLayout(form);
    layout->addWidget(m_scans);
    layout->addWidget(m_list, 1);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &CountDialog::reject);
    connect(&shell.backend(), &Backend::opened, this, &QDialog::accept);
    connect(m_scans, &ScanBar::scanned, &m_presenter, &CountPresenter::scan);
    connect(m_list, &CheckList::lineChosen, &m_presenter, &CountPresenter::showCurrentLine);
    connect(m_list, &CheckList::fieldEdited, &m_presenter, &CountPresenter::countEdited);
    orderTabsByLayout(this);
    resize(
        QSize{fontMetrics().horizontalAdvance(u'0') * 110, fontMetrics().height() * 34}.boundedTo(
            shell.window()->size()));
    open();
    m_counted->setFocus();
    m_presenter.visit(location);
}

void CountDialog::keyPressEvent(QKeyEvent *event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        return QDialog::keyPressEvent(event);
    if (m_location->editor()->hasFocus()) {
        m_presenter.visit(m_location->value());
    } else if (m_item->editor()->hasFocus() && !m_item->isBlank()) {
        m_presenter.addItem(m_item->value());
        m_item->editor()->clear();
    } else {
        m_presenter.advance();
    }
    m_counted->setFocus();
}

CheckListView &CountDialog::list() {
    return *m_list;
}

void CountDialog::showLocation(const QString &location) {
    m_location->editor()->setText(location);
}

void CountDialog::showFeedback(const Message &message) {
    m_scans->showMessage(message);
}

} // namespace allot::desktop
