#pragma once

#include "app/commands.h"

namespace allot {

class TrackedProducts;

/// The same command about the same products, if it names any by a code that it used to have. So
/// no handler needs to know that products are renamed.
[[nodiscard]] std::optional<Command> withPresentCodes(const Command &command,
                                                      TrackedProducts &products);

} // namespace allot
