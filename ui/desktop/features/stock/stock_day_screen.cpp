#include "ui/desktop/features/stock/stock_day_screen.h"

#include "app/stock/ledger_queries.h"
#include "ui/desktop/features/stock/stock_table.h"
#include "ui/desktop/framework/forms/fields.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/tables/empty_state.h"
#include "ui/desktop/framework/tables/table.h"
#include "ui/desktop/framework/tr.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QStackedWidget>

namespace allot::desktop {

namespace {

TableSpec<StockQuery> pastStockSpec() {
    auto spec = stockTableSpec("stock");
    spec.look.empty = {"boxes", Tr::tr("No stock on that day"),
                       Tr::tr("Stock in transit is not listed.")};
    spec.look.isChooser = true; // Nothing can be done to the past.
    // An earlier day may have used what the warehouse no longer does.
    for (auto &field : spec.fields) {
        if (field.column.needs != &FeaturesInUse::measures)
            field.column.needs = nullptr;
    }
    return spec;
}

class StockDayScreen final : public Card {
public:
    explicit StockDayScreen(Shell &shell)
        : m_shell(shell), m_day(screenDateField("stockDayEdit", shell.backend())),
          m_stock(new Table<StockQuery>(shell, pastStockSpec())),
          m_unknown(new EmptyState("stockUnknown")), m_pages(new QStackedWidget) {
        auto *caption = new QLabel(Tr::tr("At the end of"));
        caption->setBuddy(m_day->editor());
        m_day->editor()->setAccessibleName(caption->text());
        m_day->editor()->setPlaceholderText(Tr::tr("Today"));
        m_pages->addWidget(m_stock);
        m_pages->addWidget(m_unknown);

        auto *choice = new QHBoxLayout;
        choice->addWidget(caption);
        choice->addWidget(m_day, 1);
        auto *layout = new QVBoxLayout(this);
        layout->setContentsMargins(12, 12, 12, 12);
        layout->addLayout(choice);
        layout->addWidget(m_pages, 1);

        connect(m_day, &FieldBase::edited, this, &StockDayScreen::followDay);
        connect(&shell.backend(), &Backend::settingsChanged, this, &StockDayScreen::followDay);
        connect(&shell.backend(), &Backend::opened, m_day->editor(), &QLineEdit::clear);
        connect(m_stock, &TablePanel::activated, this,
                [this] { m_shell.goTo(m_stock->current()->sku); });
    }

protected:
    void focusInEvent(QFocusEvent *) override { m_day->editor()->setFocus(); }

private:
    void followDay() {
        m_reading.cancel();
        const auto day = m_day->read();
        // The rows of another day must not pass for those of the one that is being typed.
        if (!day)
            return explain({}, day.error());
        if (!*day)
            return showStock(std::nullopt);
        if (**day > m_shell.backend().today())
            return explain(Tr::tr("That day has not come yet"),
                           Tr::tr("Choose today, or an earlier day."));
        m_stock->setQuery(std::nullopt);
        m_reading = readThen(
            m_shell, this, [](Queries &queries, Date) { return queries.ledgerOpening(); },
            [this, day = **day](std::optional<Timestamp> opening) {
                const Date firstKnown =
                    opening ? m_shell.backend().calendar().dayOf(*opening) : day;
                if (day >= firstKnown)
                    return showStock(day);
                explain(
                    Tr::tr("The stock of that day is not known"),
                    Tr::tr("This warehouse's ledger begins on %1. Choose that day, or a later one.")
                        .arg(wording::text(firstKnown)));
            });
    }

    /// Without a day: as it stands now.
    void showStock(std::optional<Date> day) {
        m_stock->setDay(day);
        m_stock->setQuery(StockQuery{.before = m_shell.backend().calendar().days({}, day).before});
        m_pages->setCurrentWidget(m_stock);
    }

    void explain(const QString &title, const QString &text) {
        m_unknown->explain("calendar", title, text);
        m_pages->setCurrentWidget(m_unknown);
    }

    Shell &m_shell;
    Field<std::optional<Date>> *m_day;
    Table<StockQuery> *m_stock;
    EmptyState *m_unknown;
    QStackedWidget *m_pages;
    Latest m_reading;
};

} // namespace

void installStockOnADay(Shell &shell) {
    shell.addScreen({"stockOnADay", Tr::tr("Stock on a day")}, new StockDayScreen(shell));
    shell.addAction({.name = "stockOnADay",
                     .text = Tr::tr("Stock on a &day"),
                     .icon = "calendar-clock",
                     .needs = Permission::Viewer,
                     .menu = Menu::Warehouse,
                     .position = 500},
                    [&shell] { shell.showScreen("stockOnADay"); });
}

} // namespace allot::desktop
