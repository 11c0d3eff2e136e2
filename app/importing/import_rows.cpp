#include "app/importing/import_rows.h"

#include <chrono>

namespace allot {

auto RowValues<ShipmentRow>::pack(const ShipmentRow &row) -> Packed {
    const Advice &advice = row.advice;
    return {.number = row.number,
            .reference = references.add(advice.reference),
            .sku = skus.add(row.sku),
            .name = names.add(row.name),
            .lot = lots.add(advice.lot),
            .location = locations.add(advice.location),
            .quantity = advice.quantity,
            .eta = advice.eta,
            .expiry = advice.expiry};
}

ShipmentRow RowValues<ShipmentRow>::unpack(const Packed &row) const {
    return {row.number, skus[row.sku], adviceOf(row), names[row.name]};
}

Advice RowValues<ShipmentRow>::adviceOf(const Packed &row) const {
    return {.reference = references[row.reference],
            .quantity = row.quantity,
            .eta = row.eta,
            .expiry = row.expiry,
            .lot = lots[row.lot],
            .location = locations[row.location]};
}

bool RowValues<OrderRow>::Heading::operator==(const Heading &other) const {
    return SameSpelling{}(order, other.order) && customer == other.customer &&
           neededBy == other.neededBy && priority == other.priority;
}

std::size_t RowValues<OrderRow>::HeadingHash::operator()(const Heading &heading) const {
    const auto day =
        heading.neededBy ? std::chrono::sys_days{*heading.neededBy}.time_since_epoch().count() : 0;
    return heading.order.hash() + (std::size_t{heading.customer} << 20U) +
           static_cast<std::size_t>(day);
}

auto RowValues<OrderRow>::pack(const OrderRow &row) -> Packed {
    const Heading heading{row.order, customers.add(row.customer), row.neededBy, row.priority};
    return {.number = row.number,
            .heading = headings.add(heading),
            .sku = skus.add(row.sku),
            .name = names.add(row.name),
            .quantity = row.quantity};
}

OrderRow RowValues<OrderRow>::unpack(const Packed &row) const {
    const Heading &heading = headings[row.heading];
    return {.number = row.number,
            .order = heading.order,
            .sku = skus[row.sku],
            .quantity = row.quantity,
            .name = names[row.name],
            .customer = customers[heading.customer],
            .neededBy = heading.neededBy,
            .priority = heading.priority};
}

} // namespace allot
