#pragma once

#include "domain/product.h"

#include <cstdint>
#include <optional>
#include <string>

namespace allot::test {

inline constexpr Date planningDay = std::chrono::year{2030} / 3 / 1;

/// A product that is set up in a line or two. Days count from planningDay, and a refusal throws.
class Case {
public:
    using Day = std::optional<int>;

    Case &batch(const std::string &reference, std::int64_t units, Day eta = {}, Day expiry = {});
    Case &line(const std::string &order, std::int64_t units, Day neededBy = {},
               Priority priority = Priority::Normal);
    Case &splitting(bool allowed = true);
    /// Loads the product afresh, so that it has no changes, on a day that may be later.
    Case &reloaded(int day = 0);
    Case &rebalanced();

    /// As "A:shelf B:- C:shelf*4+ship*2", where "-" is a backorder.
    [[nodiscard]] std::string places() const;

    Product product{Sku{"CHAIR"}, planningDay};
};

inline constexpr Case::Day onShelf{};

/// A product with a random past: holds, expiry, picking, dispatches, splitting and the like.
[[nodiscard]] Case eventfulCase(std::uint32_t seed, int batches, int lines);

} // namespace allot::test
