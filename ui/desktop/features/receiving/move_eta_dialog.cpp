#include "ui/desktop/features/receiving/move_eta_dialog.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

void askToMoveShipment(Shell &shell, const ShipmentKey &shipment) {
    const QString subject = Tr::tr("All of shipment %1 that is due on %2.")
                                .arg(wording::text(shipment.shipment), wording::text(shipment.eta));
    auto *dialog = new CommandDialog(
        shell, {"moveEtaDialog", Tr::tr("Move ETA"), subject, Tr::tr("Move ETA")});
    auto *eta = dialog->add(Tr::tr("New &ETA"), dateField("etaEdit", shell.backend().today(),
                                                          shipment.eta, DateUse::Arrival));
    QObject::connect(dialog, &CommandDialog::succeeded, &shell, [=, &shell] {
        if (shell.currentScreen() == u"shipments")
            shell.goTo(ShipmentKey{shipment.shipment, eta->value()});
    });
    dialog->ask([=] { return MoveShipment{shipment.shipment, shipment.eta, eta->value()}; });
}

} // namespace allot::desktop
