#pragma once

#include "ui/desktop/framework/shell/shell.h"

#include <optional>

namespace allot::desktop {

/// The order, line, batch, shipment or product that an act was about, if it was about one.
[[nodiscard]] std::optional<Destination> destinationFor(const Act &act);

} // namespace allot::desktop
