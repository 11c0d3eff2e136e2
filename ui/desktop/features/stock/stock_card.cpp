#include "ui/desktop/features/stock/stock_card.h"

#include "ui/desktop/features/stock/movement_wording.h"
#include "ui/desktop/features/stock/stock_chart.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/table.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>

namespace allot::desktop {

namespace {

MovementQuery movementsOf(std::optional<Sku> sku) {
    return {.direction = Direction::Descending, .sku = std::move(sku)};
}

TableSpec<MovementQuery> movementTableSpec() {
    using enum Column::Kind;
    using Filter = MovementQuery::Filter;
    using Row = MovementRow;
    return {.look = {"stockCard",
                     Tr::tr("Stock card"),
                     Tr::tr("Search"),
                     {.text = Tr::tr("None of this product has come into the warehouse yet.")}},
            .fields = {{{Tr::tr("When")},
                        MovementQuery::Sort::Time,
                        [](const Row &row) { return wording::text(row.at); }},
                       {{Tr::tr("What")}, std::nullopt, kindOf},
                       {{Tr::tr("In/out"), Number}, std::nullopt, changeOf},
                       {{Tr::tr("Balance"), Number},
                        std::nullopt,
                        [](const Row &row) { return row.balance; }},
                       {{Tr::tr("Why")}, std::nullopt, reasonOf},
                       {{Tr::tr("Who")}, std::nullopt, userOf},
                       {{Tr::tr("Batch")},
                        std::nullopt,
                        [](const Row &row) { return row.movement.reference; }},
                       {{Tr::tr("Location")}, std::nullopt, locationOf}},
            .filters = {{Tr::tr("Everything"), Filter::All},
                        {Tr::tr("Receipts"), Filter::Receipts},
                        {Tr::tr("Dispatches"), Filter::Dispatches},
                        {Tr::tr("Counts"), Filter::Counts},
                        {Tr::tr("Moves"), Filter::Moves}},
            .query = movementsOf(std::nullopt)};
}

class StockCard final : public QWidget {
public:
    explicit StockCard(Shell &shell)
        : m_backend(shell.backend()),
          m_chart(named(new StockChart, "stockChart", Tr::tr("Stock over time"))),
          m_movements(new Table<MovementQuery>(shell, movementTableSpec())), m_caption(new Label) {
        m_movements->setQuery(std::nullopt);
        // The pane is too narrow for every column, so the rest of the selected row is said here.
        m_caption->setObjectName("movementCaption");
        m_caption->setMinimumWidth(1);
        m_caption->setAlignment(Qt::AlignTop | Qt::AlignLeading);

        auto *layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_chart);
        layout->addWidget(m_movements, 1);
        layout->addWidget(m_caption);
        m_movements->actionBar()->hide();

        connect(m_movements, &TablePanel::selectionChanged, this, &StockCard::describeSelected);
        connect(m_movements, &TablePanel::activated, this, [this, &shell] {
            if (const auto &entry = m_movements->current()->entry)
                shell.goTo(entry->id);
        });
        connect(&m_backend, &Backend::changed, this, &StockCard::readLevels);
    }

    void showProduct(const Sku &sku) {
        m_sku = sku;
        m_movements->setQuery(movementsOf(sku));
        m_chart->setLevels({});
        m_reading.cancel();
        readLevels();
    }

protected:
    void showEvent(QShowEvent *) override {
        if (m_isStale)
            readLevels();
    }

private:
    void readLevels() {
        // A read in progress is not restarted, or on a busy database none would ever finish.
        m_isStale = !isVisible() || m_reading.isPending();
        if (!m_sku || m_isStale)
            return;
        m_reading = m_backend.run(
            JobQueue::Background, this,
            [sku = *m_sku](JobContext &context) {
                return readStockLevels(context.database.queries(), sku, context.calendar);
            },
            [this](const Result<StockLevels> &stock) {
                // If the ledger cannot be read, the table says why.
                m_chart->setLevels(stock.value_or(StockLevels{}));
                m_chart->setVisible(stock && !stock->levels.empty());
                if (m_isStale)
                    readLevels();
            });
    }

    void describeSelected() {
        const MovementRow *row = m_movements->current();
        if (!row)
            return m_caption->clear();
        const QString rest = joined({reasonOf(*row), userOf(*row),
                                     wording::text(row->movement.reference), locationOf(*row)});
        m_caption->setText(fontMetrics().elidedText(rest, Qt::ElideMiddle, 2 * width()));
    }

    Backend &m_backend;
    StockChart *m_chart;
    Table<MovementQuery> *m_movements;
    Label *m_caption;
    std::optional<Sku> m_sku;
    Latest m_reading;
    bool m_isStale = false;
};

} // namespace

void installStockCard(Shell &shell) {
    auto *card = new StockCard(shell);
    shell.addProductView(
        {Tr::tr("Stock card"), card, [card](const Sku &sku) { card->showProduct(sku); }});
}

} // namespace allot::desktop
