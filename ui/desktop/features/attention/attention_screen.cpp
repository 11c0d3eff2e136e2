#include "ui/desktop/features/attention/attention_screen.h"

#include "app/attention/attention_queries.h"
#include "ui/desktop/features/attention/attention_watch.h"
#include "ui/desktop/features/lines/line_table.h"
#include "ui/desktop/features/lines/order_wording.h"
#include "ui/desktop/features/products/product_actions.h"
#include "ui/desktop/features/stock/batch_actions.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

namespace {

constexpr auto outOfStockBanner = "outOfStock";

Cell concernOf(const AttentionRow &row) {
    switch (row.concern) {
    case Concern::DisturbedPick:
        return Cell::status(Tr::tr("Pick changed"), Tone::Bad);
    case Concern::ExpiredLine:
        return Cell::status(Tr::tr("Stock expired"), Tone::Bad);
    case Concern::OverdueShipment:
        return Cell::status(Tr::tr("Overdue"), Tone::Warning);
    case Concern::Backorder:
        return Cell::status(Tr::tr("Backorder"), Tone::Bad);
    case Concern::LateOrder:
        return Cell::status(Tr::tr("Late order"), Tone::Warning);
    case Concern::ExpiringStock:
        break;
    }
    return Cell::status(Tr::tr("Expiry"), Tone::Warning);
}

QString adviceFor(const AttentionRow &row) {
    const QString date = Cell(row.date).text;
    switch (row.concern) {
    case Concern::DisturbedPick:
        return Tr::tr("This line moved or changed while it was being picked. Check what was taken "
                      "from the shelf, then put the order back and pick it again.");
    case Concern::ExpiredLine:
        return Tr::tr("This line's batch is only good until %1, so it cannot be dispatched. Move "
                      "the line to good stock.")
            .arg(date);
    case Concern::OverdueShipment:
        return Tr::tr("This shipment was due on %1. Receive it, or give it a new ETA. These lines "
                      "wait for it.")
            .arg(date);
    case Concern::Backorder:
        return Tr::tr("No batch has room for this line. It will be placed as soon as one has.");
    case Concern::LateOrder:
        return row.date ? Tr::tr("This order is promised for %1, which is later than it is needed.")
                              .arg(date)
                        : Tr::tr("The day on which this order was needed has passed.");
    case Concern::ExpiringStock:
        break;
    }
    return Tr::tr("This stock is only good until %1. After that day it takes no lines and cannot "
                  "be dispatched.")
        .arg(date);
}

Destination destinationOf(const AttentionRow &row) {
    if (row.concern == Concern::OverdueShipment)
        return ShipmentKey{*row.batch, *row.date};
    if (!row.order)
        return BatchKey{*row.batch, *row.sku};
    return row.sku ? Destination(LineKey{*row.order, *row.sku}) : *row.order;
}

LineQuery linesOf(const AttentionRow &row) {
    if (row.concern == Concern::OverdueShipment)
        return {.shipment = ShipmentKey{*row.batch, *row.date}};
    if (!row.order)
        return {.batch = BatchKey{*row.batch, *row.sku}};
    return {.orders = std::vector{*row.order}, .sku = row.sku};
}

Summary summaryOfConcern(const AttentionRow &row) {
    return {
        row.order ? wording::text(*row.order) : wording::text(*row.batch),
        joined({wording::text(row.customer), Cell(row.sku).text, wording::text(row.productName)}),
        concernOf(row),
        {{Tr::tr("Needed by"), row.neededBy},
         {Tr::tr("Priority"), priorityOf(row.urgent ? Priority::Urgent : Priority::Normal)}},
        adviceFor(row)};
}

TableSpec<AttentionQuery> attentionTableSpec() {
    using enum Column::Kind;
    using Sort = AttentionQuery::Sort;
    using Filter = AttentionQuery::Filter;
    return {
        .look = {"attention",
                 Tr::tr("Attention"),
                 Tr::tr("Search by order, product or batch"),
                 {"circle-check", Tr::tr("Nothing needs attention"),
                  Tr::tr("Backorders, late orders, overdue shipments and expiring stock will show "
                         "here.")}},
        .fields =
            {{{Tr::tr("Concern")}, Sort::Concern, concernOf},
             {{Tr::tr("Order")}, Sort::Order, [](const AttentionRow &row) { return row.order; }},
             {{Tr::tr("Customer"), Elastic},
              Sort::Customer,
              [](const AttentionRow &row) { return row.customer; }},
             {{Tr::tr("SKU"), Elastic}, Sort::Sku, [](const AttentionRow &row) { return row.sku; }},
             {{Tr::tr("Batch"), Elastic},
              Sort::Batch,
              [](const AttentionRow &row) { return row.batch; }},
             {{Tr::tr("Qty"), Number},
              Sort::Quantity,
              [](const AttentionRow &row) { return row.quantity; }},
             {{Tr::tr("Date")}, Sort::Date, [](const AttentionRow &row) { return row.date; }}},
        .filters = {{Tr::tr("Everything"), Filter::All},
                    {Tr::tr("Backorders"), Filter::Backorders},
                    {Tr::tr("Late orders"), Filter::LateOrders},
                    {Tr::tr("Overdue shipments"), Filter::OverdueShipments},
                    {Tr::tr("Expiry"), Filter::Expiry},
                    {Tr::tr("Changed picks"), Filter::DisturbedPicks}}};
}

void addCommands(Shell &shell) {
    shell.addRowAction<AttentionRow>(
        {{.name = "moveToGoodStock",
          .text = Tr::tr("&Move to good stock"),
          .icon = "refresh-cw",
          .position = 100,
          .button = 1},
         [](const AttentionRow &row) { return row.concern == Concern::ExpiredLine; },
         [&shell](const AttentionRow &row) {
             sendAtOnce(shell, Reallocate{*row.order, *row.sku});
         }});
    shell.addRowAction<AttentionRow>(
        {{.name = "addBatchForBackorder",
          .text = Tr::tr("&Add a batch for it…"),
          .icon = "package-plus",
          .position = 110,
          .button = 2,
          .shortText = Tr::tr("Add batch")},
         [](const AttentionRow &row) { return row.concern == Concern::Backorder; },
         [&shell](const AttentionRow &row) { askAddBatch(shell, row.sku, row.quantity); }});
    shell.addRowAction<AttentionRow>(
        {{.name = "showConcern",
          .text = Tr::tr("&Go to it"),
          .icon = "arrow-right",
          .needs = Permission::Viewer,
          .position = 800,
          .button = 90},
         {},
         [&shell](const AttentionRow &row) { shell.goTo(destinationOf(row)); }});
}

Message hintOf(Shell &shell, const RebalanceGain &gain) {
    if (gain.skus.empty())
        return {};
    Message hint{gain.backordersFilled > 0
                     ? Tr::tr("Rebalancing would fill %Ln backorder(s) from stock that you have.",
                              nullptr, gain.backordersFilled)
                     : Tr::tr("Rebalancing would bring promises forward."),
                 Tone::Info};
    if (shell.permission() >= Permission::Clerk) {
        hint.buttons.push_back({"rebalanceHintButton", Tr::tr("Preview…"),
                                [&shell, skus = gain.skus] { askRebalance(shell, skus); }});
    }
    return hint;
}

Message noticeOf(Shell &shell, const std::vector<OutOfStock> &lines) {
    const OutOfStock &first = lines.front();
    const auto show = [&shell] {
        shell.hideBanner(outOfStockBanner);
        shell.showScreen("attention");
    };
    return {lines.size() == 1 ? Tr::tr("Out of stock: %1 in order %2 is now a backorder.")
                                    .arg(wording::mention(first.sku), wording::text(first.order))
                              : Tr::tr("Out of stock: %Ln line(s) became backorders.", nullptr,
                                       static_cast<int>(lines.size())),
            Tone::Warning,
            {{"outOfStockShow", Tr::tr("Show"), show}},
            true};
}

/// The notice of new backorders is hidden by the next command, which may have filled them.
void announceBackorders(Shell &shell) {
    const Backend *backend = &shell.backend();
    const auto hide = [&shell] { shell.hideBanner(outOfStockBanner); };
    QObject::connect(backend, &Backend::commandDone, &shell, hide);
    QObject::connect(backend, &Backend::opened, &shell, hide);
    QObject::connect(backend, &Backend::outOfStock, &shell,
                     [&shell](const std::vector<OutOfStock> &lines) {
                         shell.showBanner(outOfStockBanner, noticeOf(shell, lines));
                     });
}

} // namespace

void installAttention(Shell &shell) {
    addCommands(shell);
    announceBackorders(shell);
    auto *concerns = new Table<AttentionQuery>(shell, attentionTableSpec());
    auto *lines = makeLineTable(shell, "attentionLines", LinesOf::Anything);
    auto *hint = new MessageBar("rebalanceHint");
    auto *screen = new ListDetailScreen(shell, concerns, 60);
    screen->addAboveList(hint);
    screen->addDetail(lines);
    screen->follow(concerns, summaryOfConcern,
                   [lines](const AttentionRow &row) { lines->setQuery(linesOf(row)); });
    QObject::connect(concerns, &TablePanel::activated, screen,
                     [&shell, concerns] { shell.goTo(destinationOf(*concerns->current())); });
    shell.addScreen({"attention", Tr::tr("Attention"), "bell", 10}, screen);

    auto *watch = new AttentionWatch(shell.backend(), screen);
    QObject::connect(concerns, &TablePanel::visibilityChanged, watch,
                     &AttentionWatch::setTriesRebalancing);
    QObject::connect(watch, &AttentionWatch::counted, screen,
                     [&shell](std::int64_t count) { shell.setBadge("attention", count); });
    QObject::connect(
        watch, &AttentionWatch::gainFound, hint,
        [&shell, hint](const RebalanceGain &gain) { hint->showMessage(hintOf(shell, gain)); });
}

} // namespace allot::desktop
