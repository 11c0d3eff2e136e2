#include "ui/desktop/features/stocktaking/stocktakes_screen.h"

#include "app/printing/paperwork.h"
#include "ui/desktop/features/printing/document_output.h"
#include "ui/desktop/features/stocktaking/count_dialog.h"
#include "ui/desktop/features/stocktaking/count_table.h"
#include "ui/desktop/features/stocktaking/stocktake_dialogs.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/shell/work_groups.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"

namespace allot::desktop {
namespace {

bool isOpenStocktake(const StocktakeRow &row) {
    return row.stocktake.state == Stocktake::State::Open;
}

Cell stateOfStocktake(const StocktakeRow &row) {
    if (isOpenStocktake(row))
        return Cell::status(Tr::tr("Counting"), Tone::Info);
    return row.stocktake.state == Stocktake::State::Posted
               ? Cell::status(Tr::tr("Posted"), Tone::Good)
               : Cell::status(Tr::tr("Cancelled"), Tone::Muted);
}

TableSpec<StocktakeQuery> stocktakesSpec() {
    using enum Column::Kind;
    using Sort = StocktakeQuery::Sort;
    using Row = StocktakeRow;
    return {.look = {"stocktakes",
                     Tr::tr("Stocktakes"),
                     {},
                     {"clipboard-check",
                      Tr::tr("No stocktakes yet"),
                      Tr::tr("Count an aisle or the whole warehouse, while work goes on."),
                      {"startStocktake"}}},
            .fields = {{{Tr::tr("Stocktake"), Elastic},
                        Sort::Name,
                        [](const Row &row) { return row.stocktake.name; }},
                       {{Tr::tr("Started")},
                        Sort::Started,
                        [](const Row &row) { return wording::text(row.startedAt); }},
                       {{Tr::tr("State")}, std::nullopt, stateOfStocktake}},
            .filters = {{Tr::tr("All"), StocktakeQuery::Filter::All},
                        {Tr::tr("Counting"), StocktakeQuery::Filter::Open}}};
}

Summary summaryOfStocktake(const StocktakeRow &row) {
    return {wording::text(row.stocktake.name),
            wording::describe(row.stocktake.scope),
            stateOfStocktake(row),
            {{Tr::tr("Lines counted"), row.counted},
             {Tr::tr("Differences"), row.differences},
             {Tr::tr("Started by"), row.user}}};
}

void addSheetAction(Shell &shell, const ActionSpec &spec, Output output) {
    shell.addRowAction<StocktakeRow>(
        {.spec = spec, .run = [&shell, output](const StocktakeRow &row) {
             readThen(
                 shell, &shell,
                 [row](Queries &queries, Date today) {
                     return readCountSheet(queries, row.stocktake, today);
                 },
                 [&shell, output](const CountSheet &sheet) {
                     printOrSave(shell, shell.window(), sheet, output);
                 });
         }});
}

void addStocktakeActions(Shell &shell) {
    shell.addAction({.name = "startStocktake",
                     .text = Tr::tr("Start a &stocktake…"),
                     .icon = "clipboard-check",
                     .menu = Menu::Warehouse,
                     .position = 220},
                    [&shell] { askToStartStocktake(shell); });
    shell.addRowAction<ProductRow>({.spec = {.name = "stocktakeOfProducts",
                                             .text = Tr::tr("Start a stocktake of these…"),
                                             .icon = "clipboard-check",
                                             .position = 130},
                                    .runOnMany = [&shell](const std::vector<ProductRow> &rows) {
                                        askToStartStocktake(shell, skusOf(rows));
                                    }});

    using Row = StocktakeRow;
    shell.addRowAction<Row>({{.name = "countStocktake",
                              .text = Tr::tr("Count…"),
                              .icon = "clipboard-check",
                              .shortcut = Qt::Key_F9,
                              .position = 100,
                              .button = 1},
                             isOpenStocktake,
                             [&shell](const Row &row) { new CountDialog(shell, row.stocktake); }});
    shell.addRowAction<Row>(
        {{.name = "postStocktake",
          .text = Tr::tr("Review and post…"),
          .icon = "check",
          .position = 110,
          .button = 2},
         isOpenStocktake,
         [&shell](const Row &row) { askToPostStocktake(shell, row.stocktake); }});
    addSheetAction(shell,
                   {.name = "printCountSheet",
                    .text = Tr::tr("Print the sheet…"),
                    .icon = "printer",
                    .needs = Permission::Viewer,
                    .position = 200,
                    .button = 3},
                   Output::Printer);
    addSheetAction(shell,
                   {.name = "saveCountSheet",
                    .text = Tr::tr("Save the sheet as PDF…"),
                    .icon = "file-down",
                    .needs = Permission::Viewer,
                    .position = 210},
                   Output::Pdf);
    shell.addRowAction<Row>({{.name = "startAnotherStocktake",
                              .text = Tr::tr("Start another…"),
                              .icon = "plus",
                              .position = 800,
                              .button = 4},
                             {},
                             [&shell](const Row &) { askToStartStocktake(shell); }});
    shell.addRowAction<Row>(
        {{.name = "cancelStocktake",
          .text = Tr::tr("Cancel stocktake…"),
          .icon = "ban",
          .position = 900},
         isOpenStocktake,
         [&shell](const Row &row) { askToCancelStocktake(shell, row.stocktake); }});
}

} // namespace

void installStocktakes(Shell &shell) {
    addStocktakeActions(shell);
    auto *list = new Table<StocktakeQuery>(shell, stocktakesSpec());
    auto *lines = new Table<CountQuery>(shell, countTableSpec("counts"));
    auto *screen = new ListDetailScreen(shell, list, 38);
    screen->addDetail(lines);
    screen->follow(list, summaryOfStocktake, [lines](const StocktakeRow &row) {
        lines->setQuery(CountQuery{.stocktake = row.key()});
    });

    QObject::connect(list, &TablePanel::activated, &shell,
                     [&shell] { shell.action("countStocktake")->trigger(); });
    // Opening a line counts its location again.
    QObject::connect(lines, &TablePanel::activated, &shell, [&shell, list, lines] {
        if (list->current() && shell.action("countStocktake")->isEnabled())
            new CountDialog(shell, list->current()->stocktake, lines->current()->place.location);
    });
    shell.addScreen(
        {"stocktakes", Tr::tr("Stocktakes"), "clipboard-check", 56, work_groups::storing()},
        screen);
    shell.route<StocktakeId>([&shell, list](const StocktakeId &stocktake) {
        list->reveal(stocktake);
        shell.showScreen("stocktakes");
    });
}

} // namespace allot::desktop
