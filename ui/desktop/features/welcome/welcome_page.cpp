#include "ui/desktop/features/welcome/welcome_page.h"

#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/tables/empty_state.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>
#include <QStackedLayout>

#include <algorithm>

namespace allot::desktop {

namespace {

Label *centred(Label *label) {
    label->setAlignment(Qt::AlignCenter);
    return label;
}

QWidget *stepCard(const QString &title, const QString &text, QAction *action) {
    auto *card = new Card;
    auto *layout = new QVBoxLayout(card);
    layout->setContentsMargins(20, 20, 20, 20);
    layout->addWidget(Label::heading(title, 1.15));
    layout->addWidget(new Label(text, Tone::Muted));
    layout->addStretch();
    layout->addSpacing(8);
    if (action)
        layout->addWidget(buttonFor(action));
    card->setFixedWidth(
        std::max(card->fontMetrics().horizontalAdvance(u'0') * 38, layout->minimumSize().width()));
    return card;
}

} // namespace

WelcomePage::WelcomePage(QAction *importShipments, QAction *importOrders, QAction *trySample)
    : m_pages(new QStackedLayout(this)), m_firstSteps(new QWidget),
      m_notice(new EmptyState("welcomeNotice")),
      m_flexible(makeButton<QCheckBox>(
          "offerFlexibleCheck",
          tr("Fill a line from several batches, and serve first the orders that cannot wait"))) {
    auto *logo = new QLabel;
    logo->setPixmap(icon("allot").pixmap(64));

    auto *steps = new QHBoxLayout;
    steps->setSpacing(16);
    steps->addStretch();
    steps->addWidget(stepCard(tr("1. Bring in your stock"),
                              tr("A supplier's file or your own stock list, as CSV or Excel. You "
                                 "see a preview before anything is saved."),
                              importShipments));
    steps->addWidget(stepCard(tr("2. Bring in your orders"),
                              tr("Each line gets a batch and a date that you can promise. What is "
                                 "short waits as a backorder."),
                              importOrders));
    steps->addWidget(stepCard(
        tr("Or look around first"),
        tr("An invented furniture warehouse, in a database of its own. Yours stays as it is."),
        trySample));
    steps->addStretch();
    if (auto *first = steps->itemAt(1)->widget()->findChild<QPushButton *>())
        first->setProperty("primary", true);

    auto *layout = new QVBoxLayout(m_firstSteps);
    layout->addStretch(2);
    layout->addWidget(logo, 0, Qt::AlignCenter);
    layout->addWidget(centred(Label::heading(tr("Know what you can promise"), 2)));
    layout->addWidget(centred(
        new Label(tr("Allot gives each order line a batch of stock, on the shelf or on its way."),
                  Tone::Muted)));
    layout->addSpacing(24);
    layout->addLayout(steps);
    layout->addSpacing(16);
    layout->addWidget(m_flexible, 0, Qt::AlignCenter);
    layout->addSpacing(16);
    layout->addWidget(
        centred(new Label(tr("You can also drop a file anywhere on this window."), Tone::Muted)));
    layout->addStretch(3);

    m_pages->addWidget(m_notice);
    m_pages->addWidget(m_firstSteps);
    showOpening();
}

void WelcomePage::showFirstSteps() {
    m_pages->setCurrentWidget(m_firstSteps);
}

void WelcomePage::setRule(AllocationRule rule) {
    m_flexible->setChecked(rule == AllocationRule::Flexible);
}

AllocationRule WelcomePage::rule() const {
    return m_flexible->isChecked() ? AllocationRule::Flexible : AllocationRule::Whole;
}

void WelcomePage::setOffersRule(bool offers) {
    m_flexible->setVisible(offers);
}

void WelcomePage::showOpening() {
    m_notice->explain({}, {}, tr("Opening the warehouse…"));
    m_pages->setCurrentWidget(m_notice);
}

void WelcomePage::showFailure(const QString &reason, const QList<QAction *> &remedies) {
    m_notice->explain("database", tr("No warehouse is open"), reason, remedies);
    m_pages->setCurrentWidget(m_notice);
}

} // namespace allot::desktop
