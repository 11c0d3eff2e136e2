#include "domain/warehouse/balances.h"

#include "domain/text.h"

#include <algorithm>

namespace allot {

bool isSameLocation(std::string_view a, std::string_view b) {
    return a == b || foldedKey(a) == foldedKey(b);
}

Quantity sumOf(const Balances &balances) {
    Quantity sum;
    for (const Balance &balance : balances)
        sum += balance.quantity;
    return sum;
}

Quantity unitsAt(const Balances &balances, std::string_view location) {
    Quantity units;
    for (const Balance &balance : balances) {
        if (isSameLocation(balance.location, location))
            units += balance.quantity;
    }
    return units;
}

void addAt(Balances &balances, std::string_view location, Quantity rise) {
    const auto known = std::ranges::find_if(
        balances, [&](const Balance &each) { return isSameLocation(each.location, location); });
    if (known != balances.end())
        known->quantity += rise;
    else
        balances.push_back({std::string{trimmed(location)}, rise});
    std::erase_if(balances, [](const Balance &each) { return each.quantity <= Quantity{}; });
}

Balances with(Balances balances, const Balances &more) {
    for (const auto &[location, quantity] : more)
        addAt(balances, location, quantity);
    return balances;
}

Balances without(Balances balances, const Balances &taken) {
    for (const auto &[location, quantity] : taken)
        addAt(balances, location, Quantity{} - quantity);
    return balances;
}

Balances firstUnits(const Balances &balances, Quantity quantity) {
    Balances first;
    for (const Balance &balance : balances) {
        const Quantity share = std::min(quantity, balance.quantity);
        addAt(first, balance.location, share);
        quantity -= share;
    }
    return first;
}

Balances fewestLocations(Balances stock, Quantity wanted) {
    std::ranges::stable_sort(stock, {}, &Balance::quantity);
    Balances chosen;
    while (wanted > Quantity{} && !stock.empty()) {
        const Quantity share = std::min(wanted, stock.back().quantity);
        const auto smallest = std::ranges::lower_bound(stock, share, {}, &Balance::quantity);
        chosen.push_back({smallest->location, share});
        stock.erase(smallest);
        wanted -= share;
    }
    return chosen;
}

Balances followRoute(const Balances &route, Balances stock, Quantity wanted) {
    Balances taken;
    for (const Balance &stop : route) {
        const auto there = std::ranges::find_if(stock, [&](const Balance &each) {
            return isSameLocation(each.location, stop.location);
        });
        if (there == stock.end())
            continue;
        const Quantity share = std::min({wanted, stop.quantity, there->quantity});
        addAt(taken, there->location, share);
        addAt(stock, stop.location, Quantity{} - share);
        wanted -= share;
    }
    return with(std::move(taken), fewestLocations(std::move(stock), wanted));
}

} // namespace allot
