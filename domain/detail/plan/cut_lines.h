#pragma once

#include "domain/detail/plan/order_book.h"

namespace allot::planning {

/// Where each demand of a market whose lines may be cut ends up, given the day on which each is to
/// be served, or `never`. It must be possible to serve them all. Lines keep what they can; those
/// with no day lose stock only if free stock is not enough.
[[nodiscard]] std::vector<Holdings> cutLines(const Market &market, std::span<const Wait> days);

} // namespace allot::planning
