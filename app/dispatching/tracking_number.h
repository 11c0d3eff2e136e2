#pragma once

#include "app/scanning/scan.h"

#include <optional>
#include <string>

namespace allot {

/// The tracking number on a carrier's label: its plain text, or else its SSCC. The order's own
/// barcode, which lies on the same bench, is not one.
[[nodiscard]] inline std::optional<std::string> trackingNumberOf(const Scan &scan,
                                                                 const OrderId &order) {
    if (scan.plain.empty())
        return scan.gs1 ? scan.gs1->sscc : std::nullopt;
    return OrderId::parse(scan.plain) == order ? std::nullopt : std::optional{scan.plain};
}

} // namespace allot
