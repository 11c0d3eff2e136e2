#pragma once

#include "app/row_keys.h"

namespace allot::desktop {

class Shell;

/// Asks for a shipment's new ETA.
void askToMoveShipment(Shell &shell, const ShipmentKey &shipment);

} // namespace allot::desktop
