#pragma once

#include <QWidget>

#include "domain/planning/allocation_policy.h"

class QCheckBox;
class QStackedLayout;

namespace allot::desktop {

class EmptyState;

/// What the window shows while there is no warehouse to show, or nothing in it.
class WelcomePage final : public QWidget {
    Q_OBJECT

public:
    /// The actions behind the page's three buttons.
    WelcomePage(QAction *importShipments, QAction *importOrders, QAction *trySample);

    void showFirstSteps();
    /// Ticks or unticks the offer of the flexible rule.
    void setRule(AllocationRule rule);
    [[nodiscard]] AllocationRule rule() const;
    void setOffersRule(bool offers);
    void showOpening();
    void showFailure(const QString &reason, const QList<QAction *> &remedies);

private:
    QStackedLayout *m_pages;
    QWidget *m_firstSteps;
    EmptyState *m_notice;
    QCheckBox *m_flexible;
};

} // namespace allot::desktop
