#pragma once

#include "domain/warehouse/balances.h"
#include "domain/warehouse/packs.h"

namespace allot::sql {

class Rows;

// Short lists that are always read with their row are kept in it, as JSON, and so in the history's
// copy of it. An empty list is an empty text, to be stored as NULL.

/// As [["A-1",40],["B-7",60]].
[[nodiscard]] std::string storedText(const Balances &balances);
/// As [["box",24,"4006381333931"],["tray",6]].
[[nodiscard]] std::string storedText(const std::vector<Pack> &packs);
/// As ["MUG","MUG-1"].
[[nodiscard]] std::string storedText(const std::vector<Sku> &skus);
[[nodiscard]] std::string storedText(const std::vector<BatchRef> &references);

// Each reads the row's next column.
[[nodiscard]] Balances readBalances(Rows &rows);
[[nodiscard]] std::vector<Pack> readPacks(Rows &rows);
[[nodiscard]] std::vector<Sku> readSkus(Rows &rows);
[[nodiscard]] std::vector<BatchRef> readReferences(Rows &rows);

} // namespace allot::sql
