#pragma once

#include <cstdint>

namespace allot::desktop {

/// Where a document goes.
enum class Output : std::uint8_t { Printer, Pdf };

} // namespace allot::desktop
