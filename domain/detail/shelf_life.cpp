#include "domain/detail/shelf_life.h"

#include <algorithm>

namespace allot::detail {

bool lastsUntil(const Stock &stock, const Batch &batch, Date day) {
    const std::optional<Date> lastDay = stock.lastDayOf(batch);
    return !lastDay || *lastDay >= std::max(day, arrivalOf(batch, stock.today()));
}

Date leavingDayOf(const Stock &stock, const OrderLine &line) {
    Date day = line.order.terms.neededOn(stock.today());
    for (const Part &part : line.parts) {
        if (part.isPlaced())
            day = std::max(day, arrivalOf(*stock.find(*part.batch), stock.today()));
    }
    return day;
}

bool isExpired(const Stock &stock, const Part &part) {
    return part.isPlaced() && stock.find(*part.batch)->isExpired(stock.today());
}

bool isOnExpiredStock(const Stock &stock, const OrderLine &line) {
    return std::ranges::any_of(line.parts,
                               [&](const Part &part) { return isExpired(stock, part); });
}

bool isOnShortDatedStock(const Stock &stock, const OrderLine &line) {
    const Date day = leavingDayOf(stock, line);
    return std::ranges::any_of(line.parts, [&](const Part &part) {
        return part.isPlaced() && !lastsUntil(stock, *stock.find(*part.batch), day);
    });
}

} // namespace allot::detail
