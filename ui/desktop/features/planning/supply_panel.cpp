#include "ui/desktop/features/planning/supply_panel.h"

#include "ui/desktop/features/planning/supply_chart.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/empty_state.h"
#include "ui/wording/wording.h"

#include <QScrollArea>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace allot::desktop {

SupplyPanel::SupplyPanel(Shell &shell)
    : m_shell(shell), m_chart(named(new SupplyChart, "supplyChart", tr("Supply and demand"))),
      m_scroller(new QScrollArea), m_empty(new EmptyState("supplyEmpty")),
      m_pages(new QStackedWidget), m_caption(new Label) {
    m_scroller->setWidget(m_chart);
    m_scroller->setWidgetResizable(true);
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_scroller->viewport()->setAutoFillBackground(false);
    m_chart->setAutoFillBackground(false);
    m_pages->addWidget(m_scroller);
    m_pages->addWidget(m_empty);

    // The caption has a fixed height, or the chart would move whenever its text changed.
    m_caption->setObjectName("supplyCaption");
    m_caption->setAlignment(Qt::AlignTop | Qt::AlignLeading);
    m_caption->setFixedHeight(3 * m_caption->fontMetrics().lineSpacing() + 2);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_caption);

    connect(m_chart, &SupplyChart::pointed, this, &SupplyPanel::showCaption);
    connect(m_chart, &SupplyChart::stepped, this, [this](const QRect &box) {
        m_scroller->ensureVisible(box.center().x(), box.center().y());
    });
    connect(m_chart, &SupplyChart::activated, this, [this](const Supply::Target &target) {
        std::visit([this](const auto &key) { m_shell.goTo(key); }, target);
    });
    connect(&shell.backend(), &Backend::changed, this, &SupplyPanel::refresh);
}

void SupplyPanel::showProduct(const Sku &sku) {
    m_sku = sku;
    m_chart->setSupply({}); // A click must never go to the last product's lines.
    m_pages->setCurrentWidget(m_scroller);
    m_reading.cancel();
    refresh();
}

void SupplyPanel::showEvent(QShowEvent *event) {
    QWidget::showEvent(event);
    if (m_isStale)
        refresh();
}

void SupplyPanel::refresh() {
    // A read in progress is not restarted, or on a busy database none would ever finish.
    m_isStale = !isVisible() || m_reading.isPending();
    if (!m_sku || m_isStale)
        return;
    m_reading = m_shell.backend().run(
        JobQueue::Reads, this,
        [sku = *m_sku](JobContext &context) {
            return readSupply(context.database.queries(), sku, context.today);
        },
        [this](Result<Supply> supply) {
            if (supply) {
                showSupply(std::move(*supply));
            } else {
                showSupply({});
                m_empty->explain("chart-gantt", tr("The chart could not be read"),
                                 wording::describe(supply.error()));
            }
            if (m_isStale)
                refresh();
        });
}

void SupplyPanel::showSupply(Supply supply) {
    m_empty->explain("chart-gantt", tr("Nothing to draw"),
                     tr("This product has no stock, none on its way and no backorders."));
    m_pages->setCurrentWidget(supply.bars.empty() ? static_cast<QWidget *>(m_empty) : m_scroller);
    m_chart->setSupply(std::move(supply));
}

void SupplyPanel::showCaption(const QString &description) {
    const Supply &supply = m_chart->supply();
    m_caption->setTone(description.isEmpty() ? Tone::Muted : Tone::Plain);
    if (!description.isEmpty() || supply.bars.empty())
        m_caption->setText(description);
    else if (supply.batchesLeftOut > 0)
        m_caption->setText(tr("The chart leaves out the last %Ln batch(es).", nullptr,
                              static_cast<int>(supply.batchesLeftOut)));
    else
        m_caption->setText(tr("Point at a batch or a line for details. Click to go there."));
}

} // namespace allot::desktop
