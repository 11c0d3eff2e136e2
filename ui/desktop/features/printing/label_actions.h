#pragma once

namespace allot::desktop {

class Shell;

/// Printing the labels of a shipment or of some batches.
void installLabels(Shell &shell);

} // namespace allot::desktop
