#pragma once

#include <string>
#include <string_view>

namespace allot::importing {

/// Whether these name one unit, as `mtr` and `Meters` do. An empty one is the piece.
[[nodiscard]] bool isSameUnit(std::string_view a, std::string_view b);

/// Whether it is a weight, a length or a volume, and so no pack of pieces.
[[nodiscard]] bool isMeasuringUnit(std::string_view unit);

/// The unit that a header of quantities names, as `Qty (ctns)` and `Cartons` do. Empty if it names
/// none, or the piece.
[[nodiscard]] std::string unitInHeader(std::string_view header);

} // namespace allot::importing
