#include "ui/desktop/features/dispatching/dispatches_screen.h"

#include "app/dispatching/dispatch_queries.h"
#include "ui/desktop/features/lines/order_remarks.h"
#include "ui/desktop/features/lines/order_wording.h"
#include "ui/desktop/features/printing/document_output.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/shell/work_groups.h"
#include "ui/desktop/framework/tables/day_range_bar.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <algorithm>

namespace allot::desktop {

namespace {

Cell numberOf(const DispatchRow &row) {
    Cell cell = wording::text(row.heading.number);
    cell.exported = static_cast<std::int64_t>(row.heading.number);
    return cell;
}

Cell stateOf(const DispatchRow &row) {
    return row.undone ? Cell::status(Tr::tr("Undone"), Tone::Muted) : Cell();
}

TableSpec<DispatchQuery> dispatchTableSpec() {
    using enum Column::Kind;
    using Sort = DispatchQuery::Sort;
    using Filter = DispatchQuery::Filter;
    using Row = DispatchRow;
    return {
        .look = {"dispatches",
                 Tr::tr("Dispatches"),
                 Tr::tr("Search by order, customer, tracking or SKU"),
                 {"send", Tr::tr("Nothing has left yet"),
                  Tr::tr("Select an order and press F8. Each dispatch is kept here, with its "
                         "packing slip.")}},
        .fields =
            {{{Tr::tr("No."), Number}, Sort::Number, numberOf},
             {{Tr::tr("When")},
              Sort::Time,
              [](const Row &row) { return wording::text(row.heading.at); }},
             {{Tr::tr("Order")}, Sort::Order, [](const Row &row) { return row.heading.order; }},
             {{Tr::tr("Customer"), Elastic},
              Sort::Customer,
              [](const Row &row) { return row.heading.customer; }},
             {{Tr::tr("Ship to"), Elastic, true},
              std::nullopt,
              [](const Row &row) { return addressInOneLine(row.heading.details); }},
             {{Tr::tr("Carrier"), Elastic},
              Sort::Carrier,
              [](const Row &row) { return row.heading.carriage.carrier; }},
             {{Tr::tr("Tracking"), Elastic},
              std::nullopt,
              [](const Row &row) { return row.heading.carriage.tracking; }},
             {{Tr::tr("Units"), Number}, std::nullopt, [](const Row &row) { return row.quantity; }},
             {{Tr::tr("Who"), Elastic}, std::nullopt, [](const Row &row) { return row.user; }},
             {{Tr::tr("State")}, std::nullopt, stateOf}},
        .filters = {{Tr::tr("Dispatched"), Filter::Standing},
                    {Tr::tr("Undone"), Filter::Undone},
                    {Tr::tr("Everything"), Filter::All}}};
}

TableSpec<DispatchItemQuery> goodsTableSpec() {
    using enum Column::Kind;
    using Sort = DispatchItemQuery::Sort;
    using Row = DispatchItemRow;
    return {
        .look = {"dispatchGoods", Tr::tr("Goods dispatched"), Tr::tr("Search goods")},
        .fields = {{{Tr::tr("SKU")}, Sort::Sku, [](const Row &row) { return row.item.sku; }},
                   {{Tr::tr("Name"), Elastic},
                    std::nullopt,
                    [](const Row &row) { return row.item.productName; }},
                   {{Tr::tr("Qty"), Number},
                    Sort::Quantity,
                    [](const Row &row) { return row.item.quantity; }},
                   {{Tr::tr("Returned"), Number},
                    std::nullopt,
                    [](const Row &row) { return row.returned.isZero() ? Cell() : row.returned; }},
                   {{Tr::tr("Batch"), Elastic},
                    std::nullopt,
                    [](const Row &row) { return row.item.reference; }},
                   {{Tr::tr("Lot"), Elastic},
                    std::nullopt,
                    [](const Row &row) { return row.item.lot; }},
                   {{Tr::tr("Expiry"), Text, true},
                    std::nullopt,
                    [](const Row &row) { return row.item.expiry; }}},
        .filters = {{Tr::tr("Everything"), DispatchItemQuery::Filter::All}},
        .query = std::nullopt};
}

Summary summaryOfDispatch(const DispatchRow &row) {
    const DispatchHeading &heading = row.heading;
    std::vector<Summary::Fact> remarks{
        {Tr::tr("When"), joined({wording::text(heading.at), wording::text(row.user)})},
        {Tr::tr("Carrier"), heading.carriage.carrier},
        {Tr::tr("Tracking"), heading.carriage.tracking}};
    std::ranges::move(remarksOf(heading.details), std::back_inserter(remarks));
    QString advice;
    if (row.undone)
        advice = Tr::tr("This dispatch was undone or reversed: its goods did not leave.");
    else if (row.orderNow && !isSpeltAlike(*row.orderNow, heading.order))
        advice =
            Tr::tr("The order has since been renamed to %1.").arg(wording::text(*row.orderNow));
    return {.title = Tr::tr("Dispatch no. %1").arg(wording::text(heading.number)),
            .subtitle = joined({wording::text(heading.order), wording::text(heading.customer)}),
            .status = stateOf(row),
            .advice = advice,
            .remarks = std::move(remarks)};
}

void addDispatchActions(Shell &shell) {
    const auto addSlipAction = [&shell](ActionSpec spec, Output output) {
        spec.needs = Permission::Viewer;
        shell.addRowAction<DispatchRow>(
            {.spec = std::move(spec),
             .applies = [](const DispatchRow &row) { return !row.undone; },
             .runOnMany =
                 [&shell, output](const std::vector<DispatchRow> &rows) {
                     std::vector<DispatchNumber> numbers;
                     numbers.reserve(rows.size());
                     for (const DispatchRow &row : rows)
                         numbers.push_back(row.key());
                     std::ranges::sort(numbers);
                     printOrSaveSlips(shell, numbers, output);
                 }});
    };
    addSlipAction({.name = "printPackingSlip",
                   .text = Tr::tr("Print packing slip…"),
                   .icon = "printer",
                   .button = 10,
                   .shortText = Tr::tr("Print slip")},
                  Output::Printer);
    addSlipAction({.name = "savePackingSlip",
                   .text = Tr::tr("Save packing slip as PDF…"),
                   .icon = "file-down",
                   .button = 30,
                   .shortText = QStringLiteral("PDF")},
                  Output::Pdf);
    shell.addRowAction<DispatchRow>(
        {.spec = {.name = "goToOrder",
                  .text = Tr::tr("Go to the order"),
                  .icon = "arrow-right",
                  .needs = Permission::Viewer,
                  .position = 600,
                  .button = 20,
                  .shortText = Tr::tr("Order")},
         .applies = [](const DispatchRow &row) { return row.orderNow.has_value(); },
         .run = [&shell](const DispatchRow &row) { shell.goTo(*row.orderNow); }});
}

} // namespace

void installDispatches(Shell &shell) {
    addDispatchActions(shell);
    auto *dispatches = new Table<DispatchQuery>(shell, dispatchTableSpec());
    auto *goods = new Table<DispatchItemQuery>(shell, goodsTableSpec());
    auto *days = new DayRangeBar(shell.backend(), "dispatches");
    days->narrow(dispatches);

    auto *screen = new ListDetailScreen(shell, dispatches, 64);
    screen->addAboveList(days);
    screen->addDetail(goods);
    screen->follow(dispatches, summaryOfDispatch, [goods](const DispatchRow &row) {
        goods->setQuery(DispatchItemQuery{.number = row.key()});
    });
    QObject::connect(dispatches, &TablePanel::activated, goods, [goods] { goods->setFocus(); });
    QObject::connect(goods, &TablePanel::activated, screen, [&shell, goods] {
        const DispatchItem &item = goods->current()->item;
        shell.goTo(BatchKey{item.reference, item.sku});
    });
    shell.addScreen({"dispatches", Tr::tr("Dispatches"), "send", 25, work_groups::selling()},
                    screen);
}

} // namespace allot::desktop
