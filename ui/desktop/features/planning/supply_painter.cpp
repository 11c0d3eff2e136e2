#include "ui/desktop/features/planning/supply_painter.h"

#include "ui/desktop/framework/look/theme.h"
#include "ui/wording/wording.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace allot::desktop {
namespace {

constexpr qreal spacing = 6;

Tone toneOf(const Promise &promise) {
    switch (promise.kind) {
    case Promise::Kind::Now:
        return Tone::Good;
    case Promise::Kind::Overdue:
        return Tone::Warning;
    case Promise::Kind::OnDate:
        return Tone::Info;
    case Promise::Kind::Short:
        break;
    }
    return Tone::Bad;
}

void paintBox(QPainter &painter, const QRectF &box, const QRectF &filled, Tone tone,
              bool unusable) {
    painter.fillRect(box, washOf(tone));
    painter.fillRect(filled, colourOf(tone));
    if (unusable) {
        painter.fillRect(box, QBrush{colourOf(tone), Qt::BDiagPattern});
        painter.fillRect(filled, QBrush{washOf(tone), Qt::BDiagPattern});
    }
    painter.setPen(colourOf(tone));
    painter.drawRect(box.adjusted(0.5, 0.5, -0.5, -0.5));
}

} // namespace

SupplyPainter::SupplyPainter(QPainter &painter, const Supply &supply, const SupplyLayout &layout)
    : m_painter(painter), m_supply(supply), m_layout(layout), m_metrics(painter.font()) {
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.setBrush(Qt::NoBrush);
}

QMarginsF SupplyPainter::marginsFor(const Supply &supply, const QFontMetricsF &metrics) {
    const QString top = wording::text(SupplyLayout::ticksOf(supply).back());
    return {metrics.horizontalAdvance(top) + 2 * spacing, metrics.height() + 2 * spacing, spacing,
            2 * metrics.height() + 3 * spacing};
}

void SupplyPainter::paint() {
    paintScale();
    paintToday();
    for (std::size_t index = 0; index < m_supply.bars.size(); ++index)
        paintBar(m_supply.bars[index], m_layout.bars()[index]);
    paintDates();
    paintKey();
}

void SupplyPainter::highlight(const Mark &mark) {
    m_painter.setPen(QPen{colourOf(Tone::Plain), 2});
    m_painter.drawRect(m_layout.boxOf(mark).adjusted(-1, -1, 1, 1));
}

void SupplyPainter::paintScale() {
    const QRectF &plot = m_layout.plot();
    for (const Quantity tick : SupplyLayout::ticksOf(m_supply)) {
        const qreal y = m_layout.yOf(tick) + 0.5;
        m_painter.setPen(borderColour());
        m_painter.drawLine(QPointF{plot.left(), y}, QPointF{plot.right(), y});
        m_painter.setPen(colourOf(Tone::Muted));
        const QRectF box{0, y - m_metrics.height() / 2, plot.left() - spacing, m_metrics.height()};
        m_painter.drawText(box, Qt::AlignRight | Qt::AlignVCenter, wording::text(tick));
    }
}

void SupplyPainter::paintToday() {
    const QRectF &plot = m_layout.plot();
    const qreal x = qRound(m_layout.today()) + 0.5;
    m_painter.setPen(QPen{colourOf(Tone::Plain), 1, Qt::DashLine});
    m_painter.drawLine(QPointF{x, plot.top() - spacing / 2}, QPointF{x, plot.bottom()});

    const QString text = tr("Today");
    const qreal width = m_metrics.horizontalAdvance(text);
    m_painter.drawText(QPointF{std::min(x - width / 2, plot.right() - width),
                               plot.top() - spacing - m_metrics.descent()},
                       text);
}

void SupplyPainter::paintBar(const Supply::Bar &bar, const SupplyLayout::Bar &placed) {
    const Tone tone = bar.unusable ? Tone::Muted : toneOf(bar.promise);
    paintBox(m_painter, placed.box, placed.filled, tone, bar.unusable);

    m_painter.setPen(washOf(tone));
    for (const SupplyLayout::Segment &segment : placed.segments) {
        const QRectF inside = segment.box.adjusted(1, 0.5, -1, 0);
        if (segment.box.top() > placed.filled.top())
            m_painter.drawLine(inside.topLeft(), inside.topRight());
    }
}

void SupplyPainter::paintDates() {
    const auto captionOf = [&](const Promise &promise) {
        if (promise.kind == Promise::Kind::Now)
            return tr("Here");
        if (!promise.date || promise.date->year() != m_supply.today.year())
            return wording::text(promise);
        //: A QDate format: a day of this year, under a bar of a chart.
        const QString format = tr("d MMM");
        return QLocale().toString(wording::toQDate(*promise.date), format);
    };

    // One caption for each run of bars with the same promise, as far as there is room. They are
    // placed from the right, so that the backorders always have theirs.
    const QRectF &plot = m_layout.plot();
    const auto &bars = m_supply.bars;
    qreal free = plot.right() + spacing;
    for (std::size_t end = bars.size(); end > 0;) {
        const Promise &promise = bars[end - 1].promise;
        std::size_t begin = end - 1;
        while (begin > 0 && bars[begin - 1].promise == promise)
            --begin;
        const QRectF run = m_layout.bars()[begin].box | m_layout.bars()[end - 1].box;
        end = begin;

        const QString text = captionOf(promise);
        const qreal width = m_metrics.horizontalAdvance(text);
        const qreal left = std::max(std::min(run.center().x() - width / 2, free - width), 0.0);
        if (left + width > free ||
            left + width * 0.75 < std::min(run.center().x(), run.left() + width))
            continue;
        m_painter.setPen(colourOf(promise.date ? Tone::Muted : toneOf(promise)));
        m_painter.drawLine(QPointF{run.center().x(), plot.bottom() + 1},
                           QPointF{run.center().x(), plot.bottom() + spacing / 2 + 1});
        m_painter.drawText(QPointF{left, plot.bottom() + spacing + m_metrics.ascent()}, text);
        free = left - spacing;
    }
}

void SupplyPainter::paintKey() {
    const qreal side = qRound(m_metrics.ascent() * 0.85);
    const qreal baseline =
        qRound(m_layout.plot().bottom() + 2 * spacing + m_metrics.height() + m_metrics.ascent());
    qreal x = qRound(m_layout.plot().left());
    const auto entry = [&](const QString &text, bool filled, bool unusable) {
        const QRectF box{x, baseline - side + 1, side, side};
        paintBox(m_painter, box, filled ? box : QRectF{}, Tone::Muted, unusable);
        m_painter.drawText(QPointF{box.right() + spacing, baseline}, text);
        x = qRound(box.right() + m_metrics.horizontalAdvance(text) + 4 * spacing);
    };
    entry(tr("Order lines"), true, false);
    entry(tr("Free"), false, false);
    if (std::ranges::any_of(m_supply.bars, &Supply::Bar::unusable))
        entry(tr("Held or expired"), false, true);
}

} // namespace allot::desktop
