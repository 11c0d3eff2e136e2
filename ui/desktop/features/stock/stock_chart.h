#pragma once

#include "ui/desktop/features/stock/stock_levels.h"

#include <QWidget>

#include <cstddef>
#include <optional>

namespace allot::desktop {

/// Draws a product's stock over time, as steps. The mouse, or the arrow keys, point at a day, whose
/// figure is written above the chart and told to a screen reader.
class StockChart final : public QWidget {
    Q_OBJECT

public:
    explicit StockChart(QWidget *parent = nullptr);

    void setLevels(StockLevels levels);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    /// Nothing: at the last day, whichever that is.
    void pointAt(std::optional<Date> day);
    /// The level that holds on the day that is pointed at.
    [[nodiscard]] std::size_t pointedLevel() const;
    [[nodiscard]] QRectF plot() const;
    /// Where the day begins.
    [[nodiscard]] qreal xOf(Date day) const;
    [[nodiscard]] qreal yOf(Quantity quantity) const;
    [[nodiscard]] int daysShown() const;
    void paintScale(QPainter &painter) const;
    void paintSteps(QPainter &painter) const;
    void paintDays(QPainter &painter) const;

    StockLevels m_stock;
    std::vector<Quantity> m_ticks;
    std::optional<Date> m_pointed;
};

} // namespace allot::desktop
