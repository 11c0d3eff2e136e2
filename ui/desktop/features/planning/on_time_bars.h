#pragma once

#include <QWidget>

#include <cstdint>

namespace allot::desktop {

/// Two bars, before and after, each as long as the open orders and filled by those on time.
class OnTimeBars final : public QWidget {
    Q_OBJECT

public:
    struct Counts {
        std::int64_t before = 0;
        std::int64_t after = 0;
        std::int64_t open = 0;
    };

    using QWidget::QWidget;

    void setCounts(const Counts &counts);
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    [[nodiscard]] QString figureOf(std::int64_t onTime) const;
    void paintBar(QPainter &painter, int row, const QString &title, std::int64_t onTime) const;

    Counts m_counts;
};

} // namespace allot::desktop
