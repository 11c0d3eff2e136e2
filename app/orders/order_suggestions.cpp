#include "app/orders/order_suggestions.h"

#include "app/ports/queries.h"
#include "domain/orders/order_numbering.h"

namespace allot {

std::optional<OrderId> suggestOrderId(Queries &queries) {
    const std::string series = [&] {
        const auto last = queries.lastTypedOrder();
        return (last ? seriesOf(*last) : std::nullopt).value_or("SO-");
    }();
    return nextInSeries(series, queries.highestOrderIn(series));
}

} // namespace allot
