#include "ui/desktop/features/history/history_screen.h"

#include "app/history/history_queries.h"
#include "ui/desktop/features/history/destinations.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/day_range_bar.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

namespace {

Cell stateOfEntry(const HistoryRow &row) {
    if (row.undone)
        return Cell::status(Tr::tr("Undone"), Tone::Muted);
    return row.delayed ? Cell::status(Tr::tr("Delays"), Tone::Warning) : Cell();
}

Cell destinationOf(const MoveRow &row) {
    switch (row.move.kind) {
    case Move::Kind::Cancelled:
        return Cell::status(Tr::tr("Cancelled"), Tone::Muted);
    case Move::Kind::Dispatched:
        return Cell::status(Tr::tr("Dispatched"), Tone::Good);
    case Move::Kind::Removed:
        return Cell::status(Tr::tr("Removed"), Tone::Muted);
    default:
        return row.move.to ? Cell(row.move.to) : Cell::status(Tr::tr("Backorder"), Tone::Bad);
    }
}

Cell originOf(const MoveRow &row) {
    if (row.move.from)
        return row.move.from;
    return {row.move.kind == Move::Kind::Entered ? Tr::tr("New line") : Tr::tr("Backorder"),
            Tone::Muted};
}

TableSpec<HistoryQuery> historyTableSpec() {
    using Sort = HistoryQuery::Sort;
    using Filter = HistoryQuery::Filter;
    using Row = HistoryRow;
    return {
        .look = {"history",
                 Tr::tr("History"),
                 Tr::tr("Search by order, SKU, product, batch or user"),
                 {"history", Tr::tr("Nothing has happened yet"),
                  Tr::tr("Every change is recorded here: who made it, when, and what it moved.")}},
        .fields = {{{Tr::tr("When")},
                    Sort::Time,
                    [](const Row &row) { return wording::text(row.entry.at); }},
                   {{Tr::tr("Who")}, Sort::User, [](const Row &row) { return row.entry.user; }},
                   {{Tr::tr("What"), Column::Kind::Elastic},
                    Sort::Action,
                    [](const Row &row) {
                        return Cell(wording::describe(row.entry.act),
                                    row.undone ? Tone::Muted : Tone::Plain);
                    }},
                   {{Tr::tr("State")}, std::nullopt, stateOfEntry}},
        .filters = {{Tr::tr("Everything"), Filter::All},
                    {Tr::tr("Orders"), Filter::Orders},
                    {Tr::tr("Batches"), Filter::Batches},
                    {Tr::tr("Warehouse work"), Filter::Warehouse},
                    {Tr::tr("Imports"), Filter::Imports},
                    {Tr::tr("Undos"), Filter::Undos}}};
}

TableSpec<MoveQuery> moveTableSpec() {
    using enum Column::Kind;
    using Sort = MoveQuery::Sort;
    using Filter = MoveQuery::Filter;
    return {
        .look = {"moves",
                 Tr::tr("Lines moved"),
                 Tr::tr("Search lines"),
                 {.text = Tr::tr("This moved no order line.")}},
        .fields =
            {{{Tr::tr("Order")}, Sort::Order, [](const MoveRow &row) { return row.move.order; }},
             {{Tr::tr("SKU"), Elastic}, Sort::Sku, [](const MoveRow &row) { return row.move.sku; }},
             {{Tr::tr("Qty"), Number},
              Sort::Quantity,
              [](const MoveRow &row) { return row.move.quantity; }},
             {{Tr::tr("From"), Elastic}, Sort::From, originOf},
             {{Tr::tr("To")}, Sort::To, destinationOf}},
        .filters = {{Tr::tr("All lines"), Filter::All},
                    {Tr::tr("New lines"), Filter::Entered},
                    {Tr::tr("Moved"), Filter::Moved},
                    {Tr::tr("Backordered"), Filter::Backordered}},
        .query = std::nullopt};
}

Cell promiseAfter(const DelayRow &row) {
    const bool isShort = row.after.kind == Promise::Kind::Short;
    return Cell::status(wording::text(row.after), isShort ? Tone::Bad : Tone::Warning);
}

TableSpec<DelayQuery> delayTableSpec() {
    using enum Column::Kind;
    using Sort = DelayQuery::Sort;
    using Filter = DelayQuery::Filter;
    using Row = DelayRow;
    return {
        .look = {"delays", Tr::tr("Lines delayed"), Tr::tr("Search delayed lines")},
        .fields = {{{Tr::tr("Order")}, Sort::Order, [](const Row &row) { return row.order; }},
                   {{Tr::tr("Customer"), Elastic},
                    Sort::Customer,
                    [](const Row &row) { return row.customer; }},
                   {{Tr::tr("SKU"), Elastic}, Sort::Sku, [](const Row &row) { return row.sku; }},
                   {{Tr::tr("Qty"), Number},
                    Sort::Quantity,
                    [](const Row &row) { return row.quantity; }},
                   {{Tr::tr("Needed by"), Text, true},
                    std::nullopt,
                    [](const Row &row) { return row.neededBy; }},
                   {{Tr::tr("Before")},
                    Sort::Before,
                    [](const Row &row) { return wording::text(row.before); }},
                   {{Tr::tr("After")}, Sort::After, promiseAfter}},
        .filters = {{Tr::tr("All delays"), Filter::All},
                    {Tr::tr("Promised later"), Filter::Later},
                    {Tr::tr("Went short"), Filter::Short}},
        .query = std::nullopt};
}

Summary summaryOfEntry(const HistoryRow &row) {
    return {wording::describe(row.entry.act),
            joined({wording::text(row.entry.at), wording::text(row.entry.user)}),
            stateOfEntry(row)};
}

void addEntryActions(Shell &shell) {
    shell.addRowAction<HistoryRow>(
        {.spec = {.name = "goToSubject",
                  .text = Tr::tr("Go to what it changed"),
                  .icon = "arrow-right",
                  .needs = Permission::Viewer,
                  .button = 10},
         .applies =
             [](const HistoryRow &row) { return !row.undone && destinationFor(row.entry.act); },
         .run = [&shell](const HistoryRow &row) { shell.goTo(*destinationFor(row.entry.act)); }});
    shell.addRowAction<HistoryRow>(
        {.spec = {.name = "goToSettings",
                  .text = Tr::tr("Open the settings…"),
                  .icon = "settings",
                  .needs = Permission::Manager,
                  .button = 20},
         .applies =
             [](const HistoryRow &row) { return row.entry.act.action == Action::ChangeSettings; },
         .run = [&shell](const HistoryRow &) { shell.action("warehouseSettings")->trigger(); }});
}

} // namespace

void installHistory(Shell &shell) {
    addEntryActions(shell);
    auto *entries = new Table<HistoryQuery>(shell, historyTableSpec());
    auto *moves = new Table<MoveQuery>(shell, moveTableSpec());
    auto *delays = new Table<DelayQuery>(shell, delayTableSpec());
    auto *screen = new ListDetailScreen(shell, entries, 48);
    auto *days = new DayRangeBar(shell.backend(), "history");
    days->narrow(entries);
    screen->addAboveList(days);
    auto *delaysTitle = Label::heading(Tr::tr("Lines delayed"), 1);
    screen->addDetail(delaysTitle, 0);
    screen->addDetail(delays);
    screen->addDetail(Label::heading(Tr::tr("Lines moved"), 1), 0);
    screen->addDetail(moves);
    screen->follow(entries, summaryOfEntry, [=](const HistoryRow &row) {
        moves->setQuery(MoveQuery{.entry = row.key()});
        delays->setQuery(row.delayed ? std::optional(DelayQuery{.entry = row.key()})
                                     : std::nullopt);
        delaysTitle->setVisible(row.delayed);
        delays->setVisible(row.delayed);
    });
    QObject::connect(entries, &TablePanel::activated, moves, [moves, delays] {
        delays->isVisible() ? delays->setFocus() : moves->setFocus();
    });
    QObject::connect(delays, &TablePanel::activated, screen,
                     [&shell, delays] { shell.goTo(delays->current()->key().line); });
    QObject::connect(moves, &TablePanel::activated, screen, [&shell, moves] {
        const Move &move = moves->current()->move;
        shell.goTo(LineKey{move.order, move.sku});
    });

    shell.addScreen({"history", Tr::tr("History"), "history", 70}, screen);
    shell.route<EntryId>([&shell, entries, days](const EntryId &entry) {
        days->chooseAnyDay();
        entries->reveal(entry);
        shell.showScreen("history");
    });
}

} // namespace allot::desktop
