#include "ui/desktop/features/receiving/shipments_screen.h"

#include "app/orders/order_queries.h"
#include "app/stock/batch_queries.h"
#include "ui/desktop/features/lines/line_table.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/shell/work_groups.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QTabWidget>

namespace allot::desktop {
namespace {

using wording::text;

Cell stateOf(const DueShipmentRow &row) {
    return row.overdue ? Cell::status(Tr::tr("Overdue"), Tone::Warning)
                       : Cell::status(Tr::tr("In transit"), Tone::Info);
}

TableSpec<ShipmentQuery> shipmentsSpec() {
    using Row = DueShipmentRow;
    using Sort = ShipmentQuery::Sort;
    using Filter = ShipmentQuery::Filter;
    return {.look = {"shipments",
                     Tr::tr("Shipments"),
                     Tr::tr("Search reference, SKU or lot"),
                     {"truck",
                      Tr::tr("Nothing is on its way"),
                      Tr::tr("A batch with an ETA is listed here until it is received."),
                      {"importShipments", "receiveUnadvised"}}},
            .fields = {{{Tr::tr("Shipment"), Column::Kind::Elastic},
                        Sort::Reference,
                        [](const Row &row) { return row.shipment; }},
                       {{Tr::tr("ETA")}, Sort::Eta, [](const Row &row) { return row.eta; }},
                       {{Tr::tr("State")}, {}, stateOf},
                       {{Tr::tr("Orders completed"), Column::Kind::Number},
                        Sort::Completes,
                        &Row::completes},
                       {{Tr::tr("Batches"), Column::Kind::Number, true},
                        Sort::Batches,
                        [](const Row &row) { return row.batches; }},
                       {{Tr::tr("Quantity"), Column::Kind::Number},
                        Sort::Quantity,
                        [](const Row &row) { return row.quantity; }},
                       {{Tr::tr("Allocated"), Column::Kind::Number},
                        Sort::Allocated,
                        [](const Row &row) { return row.allocated; }}},
            .filters = {{Tr::tr("All"), Filter::All},
                        {Tr::tr("Overdue"), Filter::Overdue},
                        {Tr::tr("Due today"), Filter::Today},
                        {Tr::tr("Within a week"), Filter::WithinAWeek}},
            .query = ShipmentQuery{.countsCompleted = true}};
}

TableSpec<BatchQuery> contentsSpec() {
    using Sort = BatchQuery::Sort;
    return {.look = {"shipmentBatches", Tr::tr("Batches"), Tr::tr("Search SKU or lot"), {}},
            .fields = {{{Tr::tr("SKU")}, Sort::Sku, [](const BatchRow &row) { return row.sku; }},
                       {{Tr::tr("Name"), Column::Kind::Elastic},
                        Sort::Name,
                        [](const BatchRow &row) { return row.productName; }},
                       {{Tr::tr("Lot"), Column::Kind::Elastic, false, &FeaturesInUse::lots},
                        Sort::Lot,
                        [](const BatchRow &row) { return row.batch.lot; }},
                       {{Tr::tr("Quantity"), Column::Kind::Number},
                        Sort::Quantity,
                        [](const BatchRow &row) { return row.batch.quantity; }},
                       {{Tr::tr("Allocated"), Column::Kind::Number},
                        Sort::Allocated,
                        [](const BatchRow &row) { return row.batch.allocated; }}},
            .filters = {{Tr::tr("All"), BatchQuery::Filter::Current}},
            .query = std::nullopt};
}

Summary summaryOf(const DueShipmentRow &row) {
    return {text(row.shipment),
            Tr::tr("Due on %1").arg(text(row.eta)),
            stateOf(row),
            {{Tr::tr("Quantity"), row.quantity},
             {Tr::tr("Allocated"), row.allocated},
             {Tr::tr("Orders completed"), row.completes}}};
}

} // namespace

void addShipmentsScreen(Shell &shell) {
    auto *list = new Table<ShipmentQuery>(shell, shipmentsSpec());
    auto *contents = new Table<BatchQuery>(shell, contentsSpec());
    auto *waiting = makeLineTable(shell, "shipmentLines", LinesOf::Anything);
    auto *tabs = named(new QTabWidget, "shipmentTabs", Tr::tr("Shipment"));
    tabs->addTab(contents, contents->title());
    tabs->addTab(waiting, waiting->title());

    auto *screen = new ListDetailScreen(shell, list);
    screen->addDetail(tabs);
    screen->follow(list, summaryOf, [=](const DueShipmentRow &row) {
        contents->setQuery(BatchQuery{.shipment = row.shipment, .eta = row.eta});
        waiting->setQuery(LineQuery{.shipment = row.key()});
    });
    shell.addScreen({"shipments", Tr::tr("Shipments"), "truck", 40, work_groups::supplying()},
                    screen);
    shell.route<ShipmentKey>([&shell, list](const ShipmentKey &shipment) {
        list->reveal(shipment);
        shell.showScreen("shipments");
    });

    QObject::connect(list, &TablePanel::activated, &shell,
                     [&shell] { shell.action("receive")->trigger(); });
    QObject::connect(contents, &TablePanel::activated, &shell, [&shell, contents] {
        if (const BatchRow *row = contents->current())
            shell.goTo(row->key());
    });
}

} // namespace allot::desktop
