#include "ui/desktop/features/planning/supply_chart.h"

#include "ui/desktop/features/planning/supply_painter.h"
#include "ui/desktop/framework/look/widgets.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>
#include <QtMath>

#include <algorithm>

namespace allot::desktop {

SupplyChart::SupplyChart(QWidget *parent) : QWidget(parent) {
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
}

void SupplyChart::setSupply(Supply supply) {
    const auto target = m_mark ? std::optional{targetOf(*m_mark)} : std::nullopt;
    m_supply = std::move(supply);
    arrange();
    updateGeometry();
    pointAt(target ? find(*target) : std::nullopt);
}

QRect SupplyChart::boxOf(const Mark &mark) const {
    return m_layout.boxOf(mark).toRect();
}

QSize SupplyChart::minimumSizeHint() const {
    const QMarginsF margins = SupplyPainter::marginsFor(m_supply, QFontMetricsF{font()});
    const QSizeF plot{SupplyLayout::leastWidth(m_supply), 5.0 * fontMetrics().height()};
    const QSizeF size = plot.grownBy(margins);
    return {qCeil(size.width()), qCeil(size.height())};
}

bool SupplyChart::event(QEvent *event) {
    switch (event->type()) {
    case QEvent::Resize:
    case QEvent::FontChange:
        arrange();
        break;
    case QEvent::Leave:
    case QEvent::FocusOut:
        if (!hasFocus())
            pointAt(std::nullopt);
        break;
    case QEvent::ToolTip: {
        const auto *help = static_cast<QHelpEvent *>(event);
        if (const auto mark = m_layout.markAt(help->pos()))
            QToolTip::showText(help->globalPos(), plainToolTip(descriptionOf(mark)), this);
        else
            QToolTip::hideText();
        return true;
    }
    default:
        break;
    }
    return QWidget::event(event);
}

void SupplyChart::paintEvent(QPaintEvent *) {
    if (m_supply.bars.empty())
        return;
    QPainter painter{this};
    SupplyPainter chart{painter, m_supply, m_layout};
    chart.paint();
    if (m_mark)
        chart.highlight(*m_mark);
}

void SupplyChart::mouseMoveEvent(QMouseEvent *event) {
    const auto mark = m_layout.markAt(event->position());
    setCursor(mark ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (mark != m_mark)
        pointAt(mark);
}

void SupplyChart::mouseReleaseEvent(QMouseEvent *event) {
    if (event->button() != Qt::LeftButton || !rect().contains(event->pos()))
        return;
    if (const auto mark = m_layout.markAt(event->position()))
        emit activated(targetOf(*mark));
}

void SupplyChart::keyPressEvent(QKeyEvent *event) {
    if (m_supply.bars.empty())
        return QWidget::keyPressEvent(event);
    const Mark mark = m_mark.value_or(Mark{});
    const std::size_t last = m_supply.bars.size() - 1;
    switch (event->key()) {
    case Qt::Key_Left:
        return stepTo({mark.bar == 0 ? 0 : mark.bar - 1});
    case Qt::Key_Right:
        return stepTo({std::min(mark.bar + 1, last)});
    case Qt::Key_Home:
        return stepTo({0});
    case Qt::Key_End:
        return stepTo({last});
    case Qt::Key_Up:
        return stepTo(neighbourOf(mark, 1));
    case Qt::Key_Down:
        return stepTo(neighbourOf(mark, -1));
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space:
        emit activated(targetOf(mark));
        return;
    default:
        QWidget::keyPressEvent(event);
    }
}

void SupplyChart::focusInEvent(QFocusEvent *event) {
    if (!m_mark && !m_supply.bars.empty())
        stepTo({});
    QWidget::focusInEvent(event);
}

void SupplyChart::arrange() {
    const QMarginsF margins = SupplyPainter::marginsFor(m_supply, QFontMetricsF{font()});
    m_layout = SupplyLayout{m_supply, QRectF{QRectF{rect()}.marginsRemoved(margins).toRect()}};
}

void SupplyChart::pointAt(const std::optional<Mark> &mark) {
    m_mark = mark;
    const QString description = descriptionOf(mark);
    setAccessibleDescription(description);
    emit pointed(description);
    update();
}

void SupplyChart::stepTo(const Mark &mark) {
    pointAt(mark);
    emit stepped(boxOf(mark));
}

Mark SupplyChart::neighbourOf(const Mark &mark, int step) const {
    const auto &segments = m_layout.bars().at(mark.bar).segments;
    // The keys go round the bar's segments and then the bar as a whole.
    const auto stops = std::ssize(segments) + 1;
    const auto here =
        std::ranges::find(segments, mark.line, &SupplyLayout::Segment::line) - segments.begin();
    const auto next = static_cast<std::size_t>((here + step + stops) % stops);
    return next == segments.size() ? Mark{mark.bar} : Mark{mark.bar, segments[next].line};
}

std::optional<Mark> SupplyChart::find(const Supply::Target &target) const {
    for (std::size_t bar = 0; bar < m_supply.bars.size(); ++bar) {
        if (targetOf({bar}) == target)
            return Mark{bar};
        for (const SupplyLayout::Segment &segment : m_layout.bars()[bar].segments) {
            if (targetOf({bar, segment.line}) == target)
                return Mark{bar, segment.line};
        }
    }
    return std::nullopt;
}

Supply::Target SupplyChart::targetOf(const Mark &mark) const {
    const Supply::Bar &bar = m_supply.bars.at(mark.bar);
    return mark.line ? Supply::Target{bar.lines.at(*mark.line).key} : bar.target;
}

QString SupplyChart::descriptionOf(const std::optional<Mark> &mark) const {
    if (!mark)
        return {};
    const Supply::Bar &bar = m_supply.bars.at(mark->bar);
    return mark->line ? bar.lines.at(*mark->line).description : bar.description;
}

} // namespace allot::desktop
