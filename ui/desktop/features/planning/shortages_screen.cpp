#include "ui/desktop/features/planning/shortages_screen.h"

#include "app/products/product_queries.h"
#include "ui/desktop/features/lines/line_table.h"
#include "ui/desktop/features/stock/batch_actions.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/shell/work_groups.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {
namespace {

Cell priorityOf(const ShortageRow &row) {
    return row.urgent ? Cell::status(Tr::tr("Urgent"), Tone::Bad) : Cell{};
}

TableSpec<ShortageQuery> shortageTableSpec() {
    using enum Column::Kind;
    using Sort = ShortageQuery::Sort;
    using Filter = ShortageQuery::Filter;
    const TableLook::Empty empty{"circle-check", Tr::tr("Nothing to buy"),
                                 Tr::tr("Every order line has stock, here or on its way.")};
    return {
        .look = {"shortages", Tr::tr("Shortages"), Tr::tr("Search by SKU, name or barcode"), empty},
        .fields =
            {
                {{Tr::tr("SKU")}, Sort::Sku, &ShortageRow::sku},
                {{Tr::tr("Name"), Elastic}, Sort::Name, &ShortageRow::name},
                {{Tr::tr("To buy"), Number}, Sort::ToBuy, &ShortageRow::toBuy},
                {{Tr::tr("Orders completed"), Number}, Sort::Completes, &ShortageRow::completes},
                {{Tr::tr("Needed by")}, Sort::NeededBy, &ShortageRow::neededBy},
                {{Tr::tr("Lines"), Number, true}, Sort::Lines, &ShortageRow::lines},
                {{Tr::tr("Backordered"), Number, true},
                 Sort::Backordered,
                 &ShortageRow::backordered},
                {{Tr::tr("Available"), Number, true}, Sort::Available, &ShortageRow::available},
                {{Tr::tr("Priority")}, std::nullopt, priorityOf},
            },
        .filters = {{Tr::tr("All shortages"), Filter::All},
                    {Tr::tr("Urgent"), Filter::Urgent},
                    {Tr::tr("Needed by a date"), Filter::Dated}},
        .query = ShortageQuery{.sort = Sort::Completes,
                               .direction = Direction::Descending,
                               .countsCompleted = true},
    };
}

/// Says whether a short product's free stock was counted against what to buy.
QString adviceFor(const ShortageRow &row) {
    if (row.available.isZero())
        return {};
    if (row.toBuy < row.backordered)
        return Tr::tr("Lines of this product may be split, so its free stock counts.");
    return Tr::tr("These lines cannot use the free stock. Select one and ask Why? to see what "
                  "would let it.");
}

Summary summaryOfShortage(const ShortageRow &row) {
    return {
        .title = wording::text(row.sku),
        .subtitle = wording::text(row.name),
        .status = Cell::status(Tr::tr("Buy %1").arg(wording::text(row.toBuy)), Tone::Bad),
        .facts = {{Tr::tr("Backordered"), row.backordered},
                  {Tr::tr("Available"), row.available},
                  {Tr::tr("Orders completed"), row.completes},
                  {Tr::tr("Needed by"), row.neededBy}},
        .advice = adviceFor(row),
    };
}

Table<LineQuery> *makeBackorderTable(Shell &shell) {
    auto spec = lineTableSpec("shortageLines", LinesOf::Choice);
    spec.filters = {{Tr::tr("Backordered"), LineQuery::Filter::Backordered},
                    {Tr::tr("Open lines"), LineQuery::Filter::Open}};
    for (auto &field : spec.fields)
        field.column.hidden = field.column.hidden || field.sort == LineQuery::Sort::Batch;
    auto *lines = new Table<LineQuery>(shell, spec);
    QObject::connect(lines, &TablePanel::activated, lines,
                     [&shell, lines] { shell.goTo(lines->current()->key()); });
    return lines;
}

} // namespace

void installShortages(Shell &shell) {
    shell.addRowAction(RowAction<ShortageRow>{
        .spec = {.name = "buyShortage",
                 .text = Tr::tr("&Add the batch bought…"),
                 .icon = "package-plus",
                 .position = 100,
                 .button = 10},
        .run = [&shell](const ShortageRow &row) { askAddBatch(shell, row.sku, row.toBuy); },
    });
    shell.addRowAction(RowAction<ShortageRow>{
        .spec = {.name = "showShortProduct",
                 .text = Tr::tr("Go to the &product"),
                 .icon = "sofa",
                 .needs = Permission::Viewer,
                 .position = 110,
                 .button = 20},
        .run = [&shell](const ShortageRow &row) { shell.goTo(row.sku); },
    });

    auto *shortages = new Table<ShortageQuery>(shell, shortageTableSpec());
    auto *lines = makeBackorderTable(shell);
    auto *screen = new ListDetailScreen(shell, shortages);
    screen->addDetail(lines);
    screen->follow(shortages, summaryOfShortage,
                   [lines](const ShortageRow &row) { lines->setQuery(LineQuery{.sku = row.sku}); });
    QObject::connect(shortages, &TablePanel::activated, screen,
                     [&shell, shortages] { shell.goTo(shortages->current()->key()); });
    shell.addScreen({"shortages", Tr::tr("Shortages"), "package-x", 27, work_groups::selling()},
                    screen);
}

} // namespace allot::desktop
