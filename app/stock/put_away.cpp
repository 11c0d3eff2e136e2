#include "app/stock/put_away.h"

#include "app/ports/queries.h"
#include "app/stock/ledger_queries.h"

#include <algorithm>

namespace allot {

Balances placesOf(Queries &queries, const Sku &sku, Date today) {
    Balances places;
    const StockQuery query{.sort = StockQuery::Sort::Location, .sku = sku};
    for (const StockRow &row : queries.list(query, today)->all()) {
        if (!row.hold && !row.place.location.empty())
            addAt(places, row.place.location, row.quantity);
    }
    std::ranges::stable_sort(places, std::greater{}, &Balance::quantity);
    return places;
}

} // namespace allot
