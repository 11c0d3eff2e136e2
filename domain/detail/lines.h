#pragma once

#include "domain/stock.h"

#include <algorithm>
#include <iterator>

/// Questions about lines that both rules ask.
namespace allot::detail {

[[nodiscard]] inline std::vector<Part> placedPartsOf(const OrderLine &line) {
    std::vector<Part> parts;
    std::ranges::copy_if(line.parts, std::back_inserter(parts), &Part::isPlaced);
    return parts;
}

[[nodiscard]] inline Quantity heldOn(const OrderLine &line, const Batch &batch) {
    Quantity held;
    for (const Part &part : line.parts) {
        if (part.isPlaced() && part.batch == batch.number)
            held += part.quantity;
    }
    return held;
}

/// Joins the placed parts that are on one batch and in one state.
inline void joinParts(OrderLine &line) {
    std::vector<Part> joined;
    for (const Part &part : line.parts) {
        const auto same = std::ranges::find_if(joined, [&](const Part &other) {
            return part.isPlaced() && other.state == part.state && other.batch == part.batch;
        });
        if (same == joined.end())
            joined.push_back(part);
        else
            same->quantity += part.quantity;
    }
    line.parts = std::move(joined);
}

template <class Predicate>
[[nodiscard]] std::vector<const OrderLine *> inOrderOfService(const Stock &stock,
                                                              Predicate isWanted) {
    std::vector<const OrderLine *> lines;
    for (const OrderLine &line : stock.lines().items()) {
        if (isWanted(line))
            lines.push_back(&line);
    }
    const auto isBefore = [](const OrderLine *a, const OrderLine *b) {
        return isServedBefore(*a, *b);
    };
    if (!std::ranges::is_sorted(lines, isBefore))
        std::ranges::sort(lines, isBefore);
    return lines;
}

/// The line that would be entered next, for asking what it would get.
[[nodiscard]] inline OrderLine unenteredLine(const Stock &stock, Quantity quantity,
                                             const OrderTerms &terms) {
    return {stock.header().nextLine, Order{OrderId{"?"}, terms}, {Part{quantity}}};
}

} // namespace allot::detail
