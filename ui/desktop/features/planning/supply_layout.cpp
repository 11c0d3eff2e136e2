#include "ui/desktop/features/planning/supply_layout.h"

#include "ui/desktop/framework/look/chart_scale.h"

#include <algorithm>

namespace allot::desktop {
namespace {

constexpr qreal leastPitch = 14;
constexpr qreal widestPitch = 46;
constexpr qreal gap = 4;
constexpr qreal zoneGap = 14; ///< Around today's line, and before the backorders.
constexpr qreal leastHeight = 3;

qreal daysBetween(Date first, Date last) {
    using std::chrono::sys_days;
    return static_cast<qreal>((sys_days{last} - sys_days{first}).count());
}

} // namespace

SupplyLayout::SupplyLayout(const Supply &supply, const QRectF &plot)
    : m_plot(plot), m_top(ticksOf(supply).back()) {
    Date last = supply.today;
    for (const Supply::Bar &bar : supply.bars)
        last = bar.promise.date.value_or(last);
    const qreal days = daysBetween(supply.today, last);

    // Bars take up to two thirds of the room, and the rest shows the time between them.
    const auto count = static_cast<qreal>(std::max<std::size_t>(supply.bars.size(), 1));
    const qreal room = plot.width() - 3 * zoneGap;
    const qreal pitch = std::clamp(room / count * (days > 0 ? 0.66 : 1), leastPitch, widestPitch);
    const qreal perDay = days > 0 ? std::max(room - pitch * count, 0.0) / days : 0;

    const auto before = std::ranges::count_if(supply.bars, [](const Supply::Bar &bar) {
        return bar.promise.kind < Promise::Kind::OnDate;
    });
    m_today = plot.left() + static_cast<qreal>(before) * pitch + zoneGap / 2;

    for (const Supply::Bar &bar : supply.bars) {
        qreal left = plot.left() + static_cast<qreal>(m_bars.size()) * pitch;
        if (bar.promise.date)
            left += zoneGap + daysBetween(supply.today, *bar.promise.date) * perDay;
        else if (bar.promise.kind == Promise::Kind::Short)
            left = plot.right() - pitch;
        m_bars.push_back(barAt(bar, qRound(left + gap / 2), qRound(pitch - gap)));
    }
}

SupplyLayout::Bar SupplyLayout::barAt(const Supply::Bar &bar, qreal left, qreal width) const {
    const auto between = [&](qreal top, qreal bottom) {
        return QRectF{left, top, width, bottom - top};
    };
    const qreal floor = m_plot.bottom();
    Bar placed{between(std::min(yOf(bar.size), floor - leastHeight), floor)};
    placed.filled = bar.filled == bar.size ? placed.box : between(yOf(bar.filled), floor);

    Quantity below;
    for (std::size_t index = 0; index < bar.lines.size(); ++index) {
        const Quantity above = below + bar.lines[index].quantity;
        if (const QRectF box = between(yOf(above), yOf(below)); box.height() >= leastHeight)
            placed.segments.push_back({index, box});
        below = above;
    }
    return placed;
}

qreal SupplyLayout::leastWidth(const Supply &supply) {
    return static_cast<qreal>(supply.bars.size()) * leastPitch + 3 * zoneGap;
}

std::vector<Quantity> SupplyLayout::ticksOf(const Supply &supply) {
    Quantity tallest;
    for (const Supply::Bar &bar : supply.bars)
        tallest = std::max(tallest, bar.size);
    return ticksUpTo(tallest);
}

qreal SupplyLayout::yOf(Quantity quantity) const {
    const qreal share = static_cast<qreal>(quantity.units()) / static_cast<qreal>(m_top.units());
    return qRound(m_plot.bottom() - share * m_plot.height());
}

QRectF SupplyLayout::boxOf(const Mark &mark) const {
    const Bar &bar = m_bars.at(mark.bar);
    const auto segment = std::ranges::find(bar.segments, mark.line, &Segment::line);
    return segment == bar.segments.end() ? bar.box : segment->box;
}

std::optional<Mark> SupplyLayout::markAt(QPointF point) const {
    for (std::size_t index = 0; index < m_bars.size(); ++index) {
        const Bar &bar = m_bars[index];
        if (point.x() < bar.box.left() - gap / 2 || point.x() >= bar.box.right() + gap / 2)
            continue;
        for (const Segment &segment : bar.segments) {
            if (segment.box.contains(point))
                return Mark{index, segment.line};
        }
        return Mark{index};
    }
    return std::nullopt;
}

} // namespace allot::desktop
