#pragma once

#include "domain/code.h"

#include <optional>
#include <string>
#include <string_view>

namespace allot {

/// What stands before the number at the end of an id: "SO-" for SO-1042. Nothing if it does not
/// end in a number.
[[nodiscard]] std::optional<std::string> seriesOf(const OrderId &id);

/// The id that follows the highest of a series, with as many digits: SO-0100 after SO-0099. A
/// series without any order starts at 1. Nothing if that id would be too long.
[[nodiscard]] std::optional<OrderId> nextInSeries(std::string_view series,
                                                  const std::optional<OrderId> &highest);

} // namespace allot
