#include "ui/desktop/features/stock/stock_chart.h"

#include "ui/desktop/framework/look/chart_scale.h"
#include "ui/desktop/framework/look/flat_style.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/wording/wording.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace allot::desktop {

namespace {

using Level = StockLevels::Level;

constexpr qreal gap = 6;

int daysFrom(Date first, Date last) {
    return static_cast<int>((std::chrono::sys_days{last} - std::chrono::sys_days{first}).count());
}

} // namespace

StockChart::StockChart(QWidget *parent) : QWidget(parent) {
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    setMinimumHeight(6 * fontMetrics().height());
}

void StockChart::setLevels(StockLevels levels) {
    m_stock = std::move(levels);
    Quantity highest;
    for (const Level &level : m_stock.levels)
        highest = std::max(highest, level.quantity);
    m_ticks = ticksUpTo(highest);
    pointAt(m_pointed);
}

QSize StockChart::sizeHint() const {
    return {0, 8 * fontMetrics().height()};
}

void StockChart::pointAt(std::optional<Date> day) {
    const auto &levels = m_stock.levels;
    const bool isInRange =
        day && !levels.empty() && *day >= levels.front().day && *day < levels.back().day;
    m_pointed = isInRange ? day : std::nullopt;
    setAccessibleDescription(levels.empty()
                                 ? QString()
                                 : tr("%1: %2 in the warehouse")
                                       .arg(wording::text(m_pointed.value_or(levels.back().day)),
                                            wording::text(levels[pointedLevel()].quantity)));
    update();
}

std::size_t StockChart::pointedLevel() const {
    const auto &levels = m_stock.levels;
    const auto next =
        std::ranges::upper_bound(levels, m_pointed.value_or(levels.back().day), {}, &Level::day);
    return static_cast<std::size_t>(next - levels.begin()) - 1;
}

int StockChart::daysShown() const {
    return daysFrom(m_stock.levels.front().day, m_stock.levels.back().day) + 1;
}

QRectF StockChart::plot() const {
    const QFontMetricsF metrics{font()};
    const qreal scale = metrics.horizontalAdvance(wording::text(m_ticks.back())) + 2 * gap;
    return QRectF{rect()}.adjusted(scale, metrics.height() + 2 * gap, -gap,
                                   -metrics.height() - gap);
}

qreal StockChart::xOf(Date day) const {
    const QRectF area = plot();
    return area.left() + area.width() * daysFrom(m_stock.levels.front().day, day) / daysShown();
}

qreal StockChart::yOf(Quantity quantity) const {
    const QRectF area = plot();
    const qreal share =
        static_cast<qreal>(quantity.units()) / static_cast<qreal>(m_ticks.back().units());
    return qRound(area.bottom() - share * area.height()) + 0.5;
}

void StockChart::paintEvent(QPaintEvent *) {
    if (m_stock.levels.empty())
        return;
    QPainter painter{this};
    painter.setRenderHint(QPainter::Antialiasing);
    paintScale(painter);
    paintSteps(painter);
    paintDays(painter);
    if (hasFocus())
        drawPanel(&painter, rect(), Qt::transparent, colourOf(Tone::Info));
}

void StockChart::paintScale(QPainter &painter) const {
    const QRectF area = plot();
    const qreal line = fontMetrics().height();
    const bool hasRoomForAll = area.height() >= 0.8 * line * static_cast<qreal>(m_ticks.size() - 1);
    for (const Quantity tick : m_ticks) {
        const qreal y = yOf(tick);
        painter.setPen(borderColour());
        painter.drawLine(QPointF{area.left(), y}, QPointF{area.right(), y});
        painter.setPen(colourOf(Tone::Muted));
        if (hasRoomForAll || tick.isZero() || tick == m_ticks.back()) {
            painter.drawText(QRectF{0, y - line / 2, area.left() - gap, line},
                             Qt::AlignRight | Qt::AlignVCenter, wording::text(tick));
        }
    }
}

void StockChart::paintSteps(QPainter &painter) const {
    const QRectF area = plot();
    QPolygonF steps;
    for (const Level &level : m_stock.levels) {
        const qreal x = xOf(level.day);
        if (!steps.isEmpty())
            steps << QPointF{x, steps.last().y()};
        steps << QPointF{x, yOf(level.quantity)};
    }
    steps << QPointF{area.right(), steps.last().y()};

    QColor wash = colourOf(Tone::Info);
    wash.setAlphaF(0.15F);
    painter.setPen(Qt::NoPen);
    painter.setBrush(wash);
    painter.drawPolygon(QPolygonF{steps} << area.bottomRight() << area.bottomLeft());
    painter.setPen(QPen{colourOf(Tone::Info), 2});
    painter.drawPolyline(steps);

    const Date day = m_pointed.value_or(m_stock.levels.back().day);
    const qreal middle = (xOf(day) + xOf(addDays(day, 1))) / 2;
    painter.setBrush(colourOf(Tone::Info));
    painter.drawEllipse(QPointF{middle, yOf(m_stock.levels[pointedLevel()].quantity)}, 3, 3);
}

void StockChart::paintDays(QPainter &painter) const {
    const QRectF area = plot();
    painter.setPen(colourOf(Tone::Plain));
    painter.drawText(QRectF{area.left(), 1, area.width(), area.top()}, Qt::AlignLeft | Qt::AlignTop,
                     accessibleDescription());

    painter.setPen(colourOf(Tone::Muted));
    const QRectF below{area.left(), area.bottom(), area.width(), height() - area.bottom() - 1};
    const QString first = wording::text(m_stock.levels.front().day);
    const QString start =
        m_stock.leavesOutEarlierDays ? tr("%1 (earlier days left out)").arg(first) : first;
    painter.drawText(below, Qt::AlignLeft | Qt::AlignBottom, start);
    if (daysShown() > 1)
        painter.drawText(below, Qt::AlignRight | Qt::AlignBottom,
                         wording::text(m_stock.levels.back().day));
}

void StockChart::mouseMoveEvent(QMouseEvent *event) {
    if (m_stock.levels.empty())
        return;
    const QRectF area = plot();
    const qreal share = std::clamp((event->position().x() - area.left()) / area.width(), 0.0, 1.0);
    pointAt(addDays(m_stock.levels.front().day, static_cast<int>(share * daysShown())));
}

void StockChart::leaveEvent(QEvent *) {
    pointAt(std::nullopt);
}

void StockChart::keyPressEvent(QKeyEvent *event) {
    const auto &levels = m_stock.levels;
    if (levels.empty())
        return QWidget::keyPressEvent(event);
    const std::size_t current = pointedLevel();
    switch (event->key()) {
    case Qt::Key_Left:
        return pointAt(levels[current == 0 ? 0 : current - 1].day);
    case Qt::Key_Right:
        return pointAt(levels[std::min(current + 1, levels.size() - 1)].day);
    case Qt::Key_Home:
        return pointAt(levels.front().day);
    case Qt::Key_End:
        return pointAt(std::nullopt);
    default:
        QWidget::keyPressEvent(event);
    }
}

} // namespace allot::desktop
