#pragma once

#include "ui/desktop/features/planning/supply_layout.h"

#include <QWidget>

#include <optional>

namespace allot::desktop {

/// Draws a product's batches on the date axis, filled by their lines. The mouse, or the arrow keys,
/// point at a batch or a line; a click, or Enter, opens it.
class SupplyChart final : public QWidget {
    Q_OBJECT

public:
    explicit SupplyChart(QWidget *parent = nullptr);

    /// The chart keeps pointing at the same batch or line, if the new supply has it.
    void setSupply(Supply supply);
    [[nodiscard]] const Supply &supply() const { return m_supply; }
    [[nodiscard]] QRect boxOf(const Mark &mark) const;

    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// The description is plain text, and empty when nothing is pointed at.
    void pointed(const QString &description);
    /// The keys have moved on to this box, which may be out of view.
    void stepped(const QRect &box);
    void activated(const allot::desktop::Supply::Target &target);

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;

private:
    void arrange();
    void pointAt(const std::optional<Mark> &mark);
    void stepTo(const Mark &mark);
    /// The line above or below in the same bar; past either end, the bar itself.
    [[nodiscard]] Mark neighbourOf(const Mark &mark, int step) const;
    [[nodiscard]] std::optional<Mark> find(const Supply::Target &target) const;
    [[nodiscard]] Supply::Target targetOf(const Mark &mark) const;
    [[nodiscard]] QString descriptionOf(const std::optional<Mark> &mark) const;

    Supply m_supply;
    SupplyLayout m_layout;
    std::optional<Mark> m_mark;
};

} // namespace allot::desktop
