#include "ui/desktop/features/receiving/receiving_actions.h"

#include "app/attention/todo_queries.h"
#include "app/stock/batch_queries.h"
#include "ui/desktop/features/receiving/move_eta_dialog.h"
#include "ui/desktop/features/receiving/ready_banner.h"
#include "ui/desktop/features/receiving/receive_dialog.h"
#include "ui/desktop/features/receiving/shipments_screen.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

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

void addShipmentActions(Shell &shell) {
    using Row = DueShipmentRow;
    shell.addRowAction<Row>({.spec = receiving("receive"), .run = [&shell](const Row &row) {
                                 ReceiveDialog::start(shell, row.key());
                             }});
    shell.addRowAction<Row>({.spec = movingEta("moveEta"), .run = [&shell](const Row &row) {
                                 askToMoveShipment(shell, row.key());
                             }});
}

void addBatchAction(Shell &shell) {
    ActionSpec receive = receiving("receiveBatch");
    receive.text = Tr::tr("Receive its shipment…");
    // On the Shipments screen, the shipment's own action has the key.
    receive.shortcut = {};
    receive.button = 0;
    shell.addRowAction<BatchRow>(
        {.spec = receive,
         .applies = [](const BatchRow &row) { return row.batch.eta && !row.batch.isFinished(); },
         .run =
             [&shell](const BatchRow &row) {
                 ReceiveDialog::start(shell, {row.batch.shipment, *row.batch.eta});
             }});
}

void addOverdueActions(Shell &shell) {
    using Row = TodoRow;
    shell.addRowAction<Row>({.spec = receiving("receiveOverdue"),
                             .applies = isAbout(TodoKind::OverdueShipment),
                             .run = [&shell](const Row &row) {
                                 ReceiveDialog::start(shell, {*row.batch, *row.date});
                             }});
    shell.addRowAction<Row>({.spec = movingEta("moveOverdueEta"),
                             .applies = isAbout(TodoKind::OverdueShipment, TodoKind::LateShipment),
                             .run = [&shell](const Row &row) {
                                 askToMoveShipment(shell, {*row.batch, *row.date});
                             }});
}

} // namespace

void installReceiving(Shell &shell) {
    shell.addAction({.name = "receiveUnadvised",
                     .text = Tr::tr("&Receive without advice…"),
                     .icon = "package-open",
                     .menu = Menu::Warehouse,
                     .position = 200},
                    [&shell] { ReceiveDialog::startUnadvised(shell); });
    addShipmentsScreen(shell);
    addShipmentActions(shell);
    addBatchAction(shell);
    addOverdueActions(shell);
    announceOrdersMadeReady(shell);
}

} // namespace allot::desktop
