#include "ui/desktop/warehouse/install.h"

#include "app/ports/queries.h"
#include "app/reads/attention.h"
#include "app/reads/batches.h"
#include "app/reads/orders.h"
#include "ui/desktop/tr.h"
#include "ui/desktop/warehouse/dispatch_dialog.h"
#include "ui/desktop/warehouse/pick_dialog.h"
#include "ui/desktop/warehouse/printing.h"
#include "ui/desktop/warehouse/reading.h"
#include "ui/desktop/warehouse/receive_dialog.h"
#include "ui/desktop/warehouse/scanner.h"
#include "ui/desktop/warehouse/shipments_screen.h"
#include "ui/desktop/warehouse/stock_dialogs.h"

namespace allot::desktop {
namespace {

ActionSpec receiving(const QString &name) {
    return {.name = name,
            .text = Tr::tr("Receive…"),
            .icon = "package-open",
            .shortcut = Qt::Key_F6,
            .position = 300,
            .button = 5};
}

ActionSpec movingEta(const QString &name) {
    return {.name = name,
            .text = Tr::tr("Move ETA…"),
            .icon = "calendar-clock",
            .position = 310,
            .button = 6};
}

ActionSpec labelling(const QString &name, int button) {
    return {.name = name,
            .text = Tr::tr("Labels…"),
            .icon = "tags",
            .needs = Permission::Viewer,
            .position = 390,
            .button = button};
}

ActionSpec puttingBack(const QString &name, int button) {
    return {.name = name,
            .text = Tr::tr("Put back"),
            .icon = "rotate-ccw",
            .position = 310,
            .button = button};
}

void addShipmentActions(Shell &shell) {
    using Row = DueShipmentRow;
    shell.addRowAction<Row>({.spec = receiving("receive"), .run = [&shell](const Row &row) {
                                 ReceiveDialog::start(shell, row.key());
                             }});
    shell.addRowAction<Row>({.spec = movingEta("moveEta"), .run = [&shell](const Row &row) {
                                 askToMoveShipment(shell, row.key());
                             }});
    shell.addRowAction<Row>(
        {.spec = labelling("shipmentLabels", 7), .run = [&shell](const Row &row) {
             readThen(
                 shell, &shell,
                 [row](Queries &queries, Date today) {
                     return queries
                         .list(BatchQuery{.shipment = row.shipment, .eta = row.eta}, today)
                         ->all();
                 },
                 [&shell](const std::vector<BatchRow> &batches) {
                     if (!batches.empty())
                         putOutLabels(shell, batches);
                 });
         }});
}

void addOrderActions(Shell &shell) {
    using Row = OrderSummaryRow;
    const auto isOpen = [](const Row &row) { return row.promise.has_value(); };
    shell.addRowAction<Row>({.spec = {.name = "pick",
                                      .text = Tr::tr("Pick…"),
                                      .icon = "clipboard-list",
                                      .shortcut = Qt::Key_F7,
                                      .position = 300,
                                      .button = 5},
                             .applies = isOpen,
                             .runOnMany = [&shell](const std::vector<Row> &rows) {
                                 std::vector<OrderId> orders;
                                 orders.reserve(rows.size());
                                 for (const Row &row : rows)
                                     orders.push_back(row.id);
                                 PickDialog::start(shell, orders);
                             }});
    shell.addRowAction<Row>({.spec = puttingBack("putBack", 0),
                             .applies = [](const Row &row) { return row.picking; },
                             .runOnMany =
                                 [&shell](const std::vector<Row> &rows) {
                                     for (const Row &row : rows)
                                         sendAtOnce(shell, PutBack{row.id});
                                 }});
    shell.addRowAction<Row>(
        {.spec = {.name = "dispatch",
                  .text = Tr::tr("Dispatch…"),
                  .icon = "send",
                  .shortcut = Qt::Key_F8,
                  .position = 320,
                  .button = 6},
         .applies = isOpen,
         .run = [&shell](const Row &row) { new DispatchDialog(shell, row.id, shell.window()); }});

    const auto addSlipAction = [&shell](const QString &name, const QString &text, Output output) {
        const bool prints = output == Output::Printer;
        shell.addRowAction<Row>(
            {.spec = {.name = name,
                      .text = text,
                      .icon = prints ? "printer" : "file-down",
                      .needs = Permission::Viewer,
                      .position = 390,
                      .button = prints ? 90 : 0},
             .applies = [](const Row &row) { return !row.dispatched.isZero(); },
             .run = [&shell,
                     output](const Row &row) { putOutPackingSlip(shell, row.id, output); }});
    };
    addSlipAction("printPackingSlip", Tr::tr("Print packing slip…"), Output::Printer);
    addSlipAction("savePackingSlip", Tr::tr("Save packing slip as PDF…"), Output::Pdf);
}

void addBatchActions(Shell &shell) {
    const auto add = [&shell](const ActionSpec &spec, bool (*applies)(const BatchRow &),
                              void (*ask)(Shell &, const BatchRow &)) {
        shell.addRowAction<BatchRow>(
            {spec, applies, [&shell, ask](const BatchRow &row) { ask(shell, row); }});
    };
    ActionSpec receive = receiving("receiveBatch");
    receive.text = Tr::tr("Receive its shipment…");
    // On the Shipments screen, the shipment's own action has the key.
    receive.shortcut = {};
    receive.button = 0;
    add(
        receive, [](const BatchRow &row) { return row.batch.eta && !row.batch.isFinished(); },
        [](Shell &shell, const BatchRow &row) {
            ReceiveDialog::start(shell, {row.batch.shipment, *row.batch.eta});
        });
    add(
        {.name = "count",
         .text = Tr::tr("Count…"),
         .icon = "clipboard-check",
         .shortcut = Qt::Key_F9,
         .position = 310,
         .button = 5},
        [](const BatchRow &row) { return row.batch.inWarehouse(); },
        [](Shell &shell, const BatchRow &row) { askToCount(shell, row.key()); });
    add(
        {.name = "relocate",
         .text = Tr::tr("Move to another location…"),
         .icon = "map-pin",
         .position = 320},
        [](const BatchRow &row) { return row.batch.inWarehouse() && !row.batch.isFinished(); },
        askToRelocate);
    // A recalled batch is held even when it is used up, in case some of it is found or comes back.
    add(
        {.name = "hold",
         .text = Tr::tr("Hold…"),
         .icon = "circle-pause",
         .position = 330,
         .button = 80},
        [](const BatchRow &row) { return !row.batch.hold; }, askToHold);
    add(
        {.name = "release",
         .text = Tr::tr("Release…"),
         .icon = "circle-play",
         .position = 330,
         .button = 4},
        [](const BatchRow &row) { return row.batch.hold.has_value(); }, askToRelease);
    shell.addRowAction<BatchRow>(
        {.spec = labelling("labels", 0),
         .runOnMany = [&shell](const std::vector<BatchRow> &rows) { putOutLabels(shell, rows); }});
}

void addAttentionActions(Shell &shell) {
    const auto add = [&shell](const ActionSpec &spec, Concern concern,
                              const std::function<void(const AttentionRow &)> &run) {
        shell.addRowAction<AttentionRow>(
            {spec, [concern](const AttentionRow &row) { return row.concern == concern; }, run});
    };
    add(receiving("receiveOverdue"), Concern::OverdueShipment, [&shell](const AttentionRow &row) {
        ReceiveDialog::start(shell, {*row.batch, *row.date});
    });
    add(movingEta("moveOverdueEta"), Concern::OverdueShipment, [&shell](const AttentionRow &row) {
        askToMoveShipment(shell, {*row.batch, *row.date});
    });
    add(puttingBack("putBackDisturbed", 5), Concern::DisturbedPick,
        [&shell](const AttentionRow &row) { sendAtOnce(shell, PutBack{*row.order}); });
    add({.name = "countExpiring",
         .text = Tr::tr("Count…"),
         .icon = "clipboard-check",
         .shortcut = Qt::Key_F9,
         .position = 310,
         .button = 5},
        Concern::ExpiringStock, [&shell](const AttentionRow &row) {
            askToCount(shell, {*row.batch, *row.sku});
        });
}

} // namespace

void installWarehouse(Shell &shell) {
    addShipmentsScreen(shell);
    addShipmentActions(shell);
    addOrderActions(shell);
    addBatchActions(shell);
    addAttentionActions(shell);
    listenForScans(shell);
    QObject::connect(&shell.backend(), &Backend::opened, &shell,
                     [&shell] { shell.hideBanner("ready"); });
}

} // namespace allot::desktop
