#pragma once

#include "domain/amendment.h"

#include <cstdint>
#include <optional>
#include <string>

namespace allot {

/// A row's number as the user's spreadsheet shows it: from 1, counting the header.
enum class RowNumber : std::int32_t {};

/// One good row of a shipments file. Its quantity may be 0, which only a known batch accepts.
struct ShipmentRow {
    RowNumber number;
    Sku sku;
    Advice advice;
    std::string name;
};

/// One good row of an orders file. An empty cell says nothing about the order's terms.
struct OrderRow {
    RowNumber number;
    OrderId order;
    Sku sku;
    Quantity quantity;
    std::string name;
    std::string customer;
    std::optional<Date> neededBy;
    std::optional<Priority> priority;
};

} // namespace allot
