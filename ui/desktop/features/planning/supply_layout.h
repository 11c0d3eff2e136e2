#pragma once

#include "ui/desktop/features/planning/supply.h"

#include <QRectF>

#include <optional>
#include <vector>

namespace allot::desktop {

/// A bar, or one line in it.
struct Mark {
    std::size_t bar = 0;
    std::optional<std::size_t> line;

    friend bool operator==(const Mark &, const Mark &) = default;
};

/// Where a Supply's bars and lines go in a plot. What is here or overdue stands before today, and
/// the backorders after the last arrival. Bars never overlap: the room that they leave is shared
/// out by the days between them.
class SupplyLayout {
public:
    struct Segment {
        std::size_t line;
        QRectF box;
    };
    struct Bar {
        QRectF box;
        QRectF filled;
        std::vector<Segment> segments; ///< From the bottom, without lines too thin to point at.
    };

    SupplyLayout() = default;
    SupplyLayout(const Supply &supply, const QRectF &plot);

    /// The least width of a plot in which every bar can be pointed at.
    [[nodiscard]] static qreal leastWidth(const Supply &supply);

    [[nodiscard]] const QRectF &plot() const { return m_plot; }
    [[nodiscard]] const std::vector<Bar> &bars() const { return m_bars; }
    [[nodiscard]] qreal today() const { return m_today; }
    /// Round quantities for the scale, from 0 to the top of the plot.
    [[nodiscard]] static std::vector<Quantity> ticksOf(const Supply &supply);
    [[nodiscard]] qreal yOf(Quantity quantity) const;

    [[nodiscard]] QRectF boxOf(const Mark &mark) const;
    /// A point anywhere in a bar's column hits the bar, so that a short bar is easy to click.
    [[nodiscard]] std::optional<Mark> markAt(QPointF point) const;

private:
    [[nodiscard]] Bar barAt(const Supply::Bar &bar, qreal left, qreal width) const;

    QRectF m_plot;
    Quantity m_top{1};
    qreal m_today = 0;
    std::vector<Bar> m_bars;
};

} // namespace allot::desktop
