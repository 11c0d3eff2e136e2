#include "ui/desktop/features/importing/options_bar.h"

#include "ui/desktop/features/importing/import_presenter.h"
#include "ui/desktop/framework/look/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>

namespace allot::desktop {

using importing::Decisions;

OptionsBar::OptionsBar(ImportPresenter &presenter) : m_presenter(presenter) {
    m_skip = makeButton<QCheckBox>("skipBadRowsCheck", tr("Import only the &good rows"));
    connect(m_skip, &QCheckBox::clicked, &m_presenter, &ImportPresenter::setSkipsBadRows);
    m_createProducts = makeButton<QCheckBox>("createProductsCheck", tr("&Backorder unknown SKUs"));
    connect(m_createProducts, &QCheckBox::clicked, this, [this](bool checked) {
        m_presenter.decide([&](Decisions &decisions) { decisions.createProducts = checked; });
    });
    m_cancelLeftOut =
        makeButton<QCheckBox>("cancelLeftOutCheck", tr("Cancel what the file &leaves out"));
    connect(m_cancelLeftOut, &QCheckBox::clicked, this, [this](bool checked) {
        m_presenter.decide(
            [&](Decisions &decisions) { decisions.options.cancelLeftOut = checked; });
    });

    m_remember = makeButton<QCheckBox>("rememberCheck", tr("Re&member as profile"));
    m_profileName = named(new QLineEdit, "profileNameEdit", tr("The profile's name"));
    m_profileName->setMaxLength(maxCodeCharacters);
    m_profileName->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 28);
    m_profileName->setEnabled(false);
    connect(m_remember, &QCheckBox::toggled, m_profileName, &QWidget::setEnabled);
    connect(m_remember, &QCheckBox::clicked, this, [this] { m_hasChosenToRemember = true; });

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    for (QCheckBox *option : {m_createProducts, m_skip, m_cancelLeftOut})
        layout->addWidget(option);
    layout->addStretch();
    layout->addWidget(m_remember);
    layout->addWidget(m_profileName);

    connect(&presenter, &ImportPresenter::reviewed, this, &OptionsBar::showReview);
    showReview();
}

bool OptionsBar::wantsProfile() const {
    return m_remember->isChecked();
}

std::optional<importing::ProfileName> OptionsBar::profileName() const {
    return importing::ProfileName::parse(m_profileName->text().toStdString());
}

void OptionsBar::focusProfileName() {
    m_profileName->setFocus();
}

void OptionsBar::showReview() {
    const auto &review = m_presenter.review();
    const ImportReport *report = review ? review->report() : nullptr;
    setVisible(report != nullptr);
    if (!report)
        return;
    m_skip->setVisible(review->badRows > 0);
    m_createProducts->setChecked(m_presenter.decisions().createProducts);
    m_createProducts->setVisible(review->reading->orders && (m_createProducts->isChecked() ||
                                                             review->firstRefused<UnknownSku>()));
    m_cancelLeftOut->setVisible(!report->leftOut.empty() && review->reading->mayCancelLeftOut());
    if (!m_hasChosenToRemember)
        m_remember->setChecked(m_presenter.isWorthRemembering());
    if (!m_profileName->isModified()) {
        m_profileName->setText(m_presenter.suggestedProfileName());
        m_profileName->setCursorPosition(0);
    }
}

} // namespace allot::desktop
