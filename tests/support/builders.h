#pragma once

#include "app/commands.h"

#include <array>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>

namespace allot {

template <class Tag>
void PrintTo(const Code<Tag> &code, std::ostream *stream) {
    *stream << code.text();
}

inline void PrintTo(Quantity quantity, std::ostream *stream) {
    *stream << quantity.units();
}

} // namespace allot

namespace allot::test {

inline Date march(unsigned day) {
    return std::chrono::year{2030} / std::chrono::March / std::chrono::day{day};
}

inline Advice inWarehouse(std::string_view reference, std::int64_t units) {
    return {BatchRef{reference}, Quantity{units}};
}

inline Advice inTransit(std::string_view reference, std::int64_t units, Date eta) {
    return {BatchRef{reference}, Quantity{units}, eta};
}

inline Advice expiring(Advice advice, Date expiry) {
    advice.expiry = expiry;
    return advice;
}

inline Advice ofLot(Advice advice, std::string lot) {
    advice.lot = std::move(lot);
    return advice;
}

inline Allocate allocation(std::string_view order, std::string_view sku, std::int64_t units) {
    return {OrderId{order}, Sku{sku}, Quantity{units}};
}

inline OrderRow orderRow(std::string_view order, std::string_view sku, std::int64_t units) {
    return {{}, OrderId{order}, Sku{sku}, Quantity{units}};
}

inline ShipmentRow shipmentRow(std::string_view sku, Advice advice) {
    return {{}, Sku{sku}, std::move(advice)};
}

/// The rows, numbered as below a header.
template <class Row>
std::shared_ptr<const ImportRows<Row>> fileOf(std::vector<Row> rows) {
    std::int32_t number = 1;
    for (Row &row : rows)
        row.number = RowNumber{++number};
    return std::make_shared<const ImportRows<Row>>(rows);
}

inline ImportOrders ordersFile(std::vector<OrderRow> rows) {
    return {fileOf(std::move(rows)), {"orders.csv"}};
}

inline ImportShipments shipmentsFile(std::vector<ShipmentRow> rows) {
    return {fileOf(std::move(rows)), {"shipments.csv"}};
}

/// Where a line is, in short: "bay", "bay:4 ship:2", "backorder", "cancelled", "picking bay",
/// "left bay", or "none".
inline std::string whereIs(const Product &product, std::string_view order) {
    const OrderLine *line = product.stock().find(OrderId{order});
    if (!line)
        return "none";
    std::string text;
    for (const Part &part : line->parts) {
        constexpr std::array states{"backorder", "", "picking ", "left ", "cancelled"};
        text += text.empty() ? "" : " ";
        text += states.at(static_cast<std::size_t>(part.state));
        if (part.batch)
            text += product.stock().find(*part.batch)->reference.text();
        if (line->parts.size() > 1)
            text += ':' + std::to_string(part.quantity.units());
    }
    return text;
}

inline std::int64_t available(const Product &product, std::string_view reference) {
    const Batch *batch = product.stock().find(BatchRef{reference});
    return batch ? batch->available().units() : -1;
}

} // namespace allot::test
