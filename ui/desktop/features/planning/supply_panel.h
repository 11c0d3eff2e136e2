#pragma once

#include "domain/code.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QWidget>

#include <optional>

class QScrollArea;
class QStackedWidget;

namespace allot::desktop {

class EmptyState;
class Label;
class Shell;
class SupplyChart;
struct Supply;

/// Keeps a product's chart up to date while it is visible, and says what is pointed at.
class SupplyPanel final : public QWidget {
    Q_OBJECT

public:
    explicit SupplyPanel(Shell &shell);

    void showProduct(const Sku &sku);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void refresh();
    void showSupply(Supply supply);
    void showCaption(const QString &description);

    Shell &m_shell;
    SupplyChart *m_chart;
    QScrollArea *m_scroller;
    EmptyState *m_empty;
    QStackedWidget *m_pages;
    Label *m_caption;
    std::optional<Sku> m_sku;
    Latest m_reading;
    bool m_isStale = false;
};

} // namespace allot::desktop
