#include "ui/desktop/features/importing/values_bar.h"

#include "ui/desktop/features/importing/import_presenter.h"
#include "ui/desktop/framework/look/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>

namespace allot::desktop {

using importing::ImportKind;
using importing::Request;

namespace {

Label *caption(const QString &text, QWidget *buddy) {
    auto *label = new Label(text);
    label->setWordWrap(false);
    label->setBuddy(buddy);
    return label;
}

} // namespace

ValuesBar::ValuesBar(ImportPresenter &presenter, Date today, QWidget *parent)
    : QWidget(parent), m_presenter(presenter) {
    m_owner = named(new QLineEdit, "ownerEdit", {});
    m_owner->setMaxLength(maxCodeCharacters);
    m_owner->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 24);
    connect(m_owner, &QLineEdit::textEdited, this, [this](const QString &text) {
        m_presenter.change([&](Request &request) { request.owner = text.toStdString(); });
    });
    m_inWarehouse = makeButton<QCheckBox>("inWarehouseCheck", tr("Already in the &warehouse"));
    m_eta = optionalDateField("etaEdit", today, {}, DateUse::Arrival);
    m_eta->editor()->setAccessibleName(tr("ETA for all rows"));
    connect(m_inWarehouse, &QCheckBox::clicked, this, &ValuesBar::editEta);
    connect(m_eta, &FieldBase::edited, this, &ValuesBar::editEta);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    layout->addWidget(m_ownerLabel = caption({}, m_owner));
    layout->addWidget(m_owner);
    layout->addWidget(m_inWarehouse);
    layout->addWidget(m_etaLabel = caption(tr("&ETA for all rows"), m_eta->editor()));
    layout->addWidget(m_eta, 1);
    layout->addStretch();

    connect(&presenter, &ImportPresenter::reviewed, this, &ValuesBar::showReview);
    showReview();
}

QWidget *ValuesBar::lastTabStop() const {
    return m_eta->editor();
}

void ValuesBar::showReview() {
    const importing::Layout *layout = m_presenter.layout();
    const bool isKnown = layout && layout->kind && importing::hasOwners(*layout->kind);
    const bool isOrders = isKnown && layout->kind == ImportKind::Orders;
    const bool lacksOwner = isKnown && !layout->columnOf(importing::ownerField(*layout->kind));
    const bool lacksEta = isKnown && !isOrders && !layout->columnOf(importing::Field::Eta);
    setVisible(lacksOwner || lacksEta);
    m_ownerLabel->setText(isOrders ? tr("&Order for all rows") : tr("&Reference for all rows"));
    m_owner->setAccessibleName(plainTitle(m_ownerLabel->text()));
    m_ownerLabel->setVisible(lacksOwner);
    m_owner->setVisible(lacksOwner);
    m_etaLabel->setVisible(lacksEta);
    m_eta->setVisible(lacksEta);
    m_inWarehouse->setVisible(lacksEta);
    m_inWarehouse->setChecked(lacksEta && layout->eta && !*layout->eta);
    m_eta->setEnabled(!m_inWarehouse->isChecked());

    // A value for all rows is dropped once a column is chosen for its field.
    if (isKnown && !lacksOwner)
        m_owner->clear();
    if (isKnown && !isOrders && !lacksEta) {
        const QSignalBlocker silence{m_eta};
        m_eta->editor()->clear();
    }
}

void ValuesBar::editEta() {
    const wording::Typed<std::optional<Date>> typed = m_eta->read();
    const bool inWarehouse = m_inWarehouse->isChecked();
    m_presenter.change([&](Request &request) {
        request.eta.reset();
        if (inWarehouse)
            request.eta.emplace();
        else if (typed && *typed)
            request.eta = *typed;
        // A typed ETA also overrules a profile that puts every batch in the warehouse.
        request.columns[importing::Field::Eta] = {};
    });
}

} // namespace allot::desktop
