#pragma once

#include "ui/desktop/features/planning/supply_layout.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QMarginsF>

class QPainter;

namespace allot::desktop {

/// Draws a Supply in its layout. Whatever a colour means is also shown by a word or a pattern.
class SupplyPainter {
    Q_DECLARE_TR_FUNCTIONS(SupplyPainter)

public:
    SupplyPainter(QPainter &painter, const Supply &supply, const SupplyLayout &layout);

    /// The room around the plot for its scale, captions, dates and key.
    [[nodiscard]] static QMarginsF marginsFor(const Supply &supply, const QFontMetricsF &metrics);

    void paint();
    void highlight(const Mark &mark);

private:
    void paintScale();
    void paintToday();
    void paintBar(const Supply::Bar &bar, const SupplyLayout::Bar &placed);
    void paintDates();
    void paintKey();

    QPainter &m_painter;
    const Supply &m_supply;
    const SupplyLayout &m_layout;
    QFontMetricsF m_metrics;
};

} // namespace allot::desktop
