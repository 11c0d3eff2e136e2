#pragma once

#include "domain/date.h"

#include <compare>
#include <cstdint>
#include <optional>

namespace allot {

/// When a customer can have something. Promises compare from best to worst.
struct Promise {
    /// The values are stored.
    enum class Kind : std::uint8_t { Now = 0, Overdue = 1, OnDate = 2, Short = 3 };

    Kind kind = Kind::Short;
    std::optional<Date> date; ///< Set for OnDate only: a past date is never promised.

    /// The promise of stock with this ETA; none means the warehouse.
    [[nodiscard]] static Promise forEta(std::optional<Date> eta, Date today) {
        if (!eta)
            return {Kind::Now};
        return *eta < today ? Promise{Kind::Overdue} : Promise{Kind::OnDate, eta};
    }

    friend auto operator<=>(const Promise &, const Promise &) = default;
};

} // namespace allot
