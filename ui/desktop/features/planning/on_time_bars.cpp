#include "ui/desktop/features/planning/on_time_bars.h"

#include "ui/desktop/framework/look/theme.h"

#include <QPainter>

#include <algorithm>

namespace allot::desktop {

namespace {

constexpr int barSpacing = 8;

} // namespace

void OnTimeBars::setCounts(const Counts &counts) {
    m_counts = counts;
    setAccessibleDescription(
        tr("Now: %1. With the plan: %2.").arg(figureOf(counts.before), figureOf(counts.after)));
    update();
}

QSize OnTimeBars::sizeHint() const {
    return {40 * fontMetrics().averageCharWidth(), 2 * (fontMetrics().height() + 2 * barSpacing)};
}

void OnTimeBars::paintEvent(QPaintEvent *) {
    QPainter painter{this};
    paintBar(painter, 0, tr("Now"), m_counts.before);
    paintBar(painter, 1, tr("With the plan"), m_counts.after);
}

QString OnTimeBars::figureOf(std::int64_t onTime) const {
    return tr("%L1 of %L2 on time").arg(onTime).arg(m_counts.open);
}

void OnTimeBars::paintBar(QPainter &painter, int row, const QString &title,
                          std::int64_t onTime) const {
    const QFontMetrics metrics = fontMetrics();
    const int titleWidth = std::max(metrics.horizontalAdvance(tr("Now")),
                                    metrics.horizontalAdvance(tr("With the plan")));
    const int figureWidth = metrics.horizontalAdvance(figureOf(m_counts.open));
    const QRect line{0, row * height() / 2 + barSpacing / 2, width(), height() / 2 - barSpacing};
    const QRect bar =
        line.adjusted(titleWidth + 2 * barSpacing, 0, -figureWidth - 2 * barSpacing, 0);
    const auto part = [&](std::int64_t orders) {
        const std::int64_t length = bar.width() * orders / std::max<std::int64_t>(m_counts.open, 1);
        return QRect{bar.topLeft(), QSize{static_cast<int>(length), bar.height()}};
    };

    painter.fillRect(bar, borderColour());
    painter.fillRect(part(onTime), colourOf(Tone::Good));
    painter.fillRect(part(std::min(onTime, m_counts.before)), colourOf(Tone::Info));
    painter.setPen(colourOf(Tone::Plain));
    painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter, title);
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, figureOf(onTime));
}

} // namespace allot::desktop
