#include "domain/warehouse/stock_list.h"

#include <algorithm>

namespace allot {
namespace {

/// Units of a batch in one location that no row has accounted for yet.
struct Unlisted {
    const Batch *batch;
    Balance balance;
};

bool isOfListedLot(const Batch &batch, const ListedStock &row) {
    return (row.lot.empty() || foldedKey(row.lot) == foldedKey(batch.lot)) &&
           (!row.expiry || row.expiry == batch.expiry);
}

/// Held stock comes first: a list that is short must not make it seem fit to sell.
std::vector<Unlisted> shelvesOf(const Stock &stock) {
    std::vector<Unlisted> shelves;
    for (const Batch *batch : stock.batchesByPreference()) {
        for (const Balance &balance : batch->inWarehouse() ? batch->balances() : Balances{})
            shelves.push_back({batch, balance});
    }
    std::ranges::stable_partition(
        shelves, [](const Unlisted &each) { return each.batch->hold.has_value(); });
    return shelves;
}

/// More than the books have joins a batch only if that is surely the one.
StockDifference surplusOf(const ListedStock &row, const std::vector<Unlisted> &shelves) {
    for (const auto &[batch, balance] : shelves) {
        const bool isSure = !row.lot.empty() || (batch->lot.empty() && batch->expiry == row.expiry);
        if (isSure && isOfListedLot(*batch, row) && !batch->hold)
            return {batch->reference, row.location.empty() ? batch->location : row.location,
                    row.quantity};
    }
    return {{}, row.location, row.quantity, row.lot, row.expiry};
}

} // namespace

std::vector<StockDifference> differencesFrom(const Stock &stock, std::span<const ListedStock> list,
                                             bool isWhole) {
    std::vector<ListedStock> rows{list.begin(), list.end()};
    std::ranges::stable_sort(rows, {}, [](const ListedStock &row) {
        return std::tuple{row.lot.empty(), !row.expiry, row.location.empty()};
    });
    std::vector<Unlisted> shelves = shelvesOf(stock);
    std::vector<StockDifference> differences;

    for (const bool hasMoved : {false, true}) {
        for (ListedStock &row : rows) {
            for (auto &[batch, balance] : shelves) {
                const Quantity units = std::min(row.quantity, balance.quantity);
                const bool isThere =
                    row.location.empty() || isSameLocation(row.location, balance.location);
                if (units.isZero() || !isOfListedLot(*batch, row) ||
                    (!isThere && !(hasMoved && isWhole)))
                    continue;
                row.quantity -= units;
                balance.quantity -= units;
                if (!isThere) {
                    differences.push_back({batch->reference, balance.location, Quantity{} - units});
                    differences.push_back({batch->reference, row.location, units});
                }
            }
        }
    }
    for (const ListedStock &row : rows) {
        if (!row.quantity.isZero())
            differences.push_back(surplusOf(row, shelves));
    }
    for (const auto &[batch, balance] : shelves) {
        if (isWhole && !balance.quantity.isZero())
            differences.push_back(
                {batch->reference, balance.location, Quantity{} - balance.quantity});
    }
    return differences;
}

} // namespace allot
