#include "domain/batch.h"

#include <algorithm>
#include <tuple>

namespace allot {

Balances Batch::balances() const {
    if (!spread.empty() || isFinished())
        return spread;
    return {{location, remaining()}};
}

void Batch::setBalances(Balances balances) {
    std::ranges::sort(balances, {}, &Balance::location);
    const auto most = std::ranges::max_element(balances, {}, [this](const Balance &each) {
        return std::pair{each.quantity, each.location == location};
    });
    if (most != balances.end())
        location = most->location;
    spread = balances.size() > 1 ? std::move(balances) : Balances{};
}

Balances routeOf(const Routes &routes, const BatchRef &batch) {
    const auto found = routes.find(batch);
    return found == routes.end() ? Balances{} : found->second;
}

bool isPreferred(const Batch &a, const Batch &b) {
    // An empty optional sorts first: right for the ETA, but stock that never expires goes last.
    const auto rank = [](const Batch &batch) {
        return std::tuple{batch.eta, !batch.expiry, batch.expiry, batch.number};
    };
    return rank(a) < rank(b);
}

} // namespace allot
