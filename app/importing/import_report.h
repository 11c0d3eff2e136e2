#pragma once

#include "app/importing/import_rows.h"
#include "domain/refusal.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <variant>
#include <vector>

namespace allot {

/// What a file did, or would do. Its lists are in row order.
struct ImportReport {
    /// A row that a rule refuses. Rows that were added up are refused together.
    struct Refused {
        RowNumber row;
        Refusal refusal;
    };
    struct AddedUp {
        RowNumber row;
        RowNumber into;
    };
    /// A row that became a further batch, such as REF/2.
    struct Further {
        RowNumber row;
        BatchRef reference;
    };
    struct Kept {
        RowNumber row;
        KeptBecause because;
    };
    /// An open line or batch in transit of one of the file's own orders or shipments, for which
    /// the file has no row.
    struct LeftOut {
        std::variant<OrderId, BatchRef> owner;
        Sku sku;
        Quantity quantity;
    };

    // Lines or batches, after repeated rows were added up.
    std::int64_t added = 0;
    std::int64_t changed = 0;
    std::int64_t unchanged = 0;
    Quantity units; ///< Of all three.
    std::int64_t newProducts = 0;
    // The added lines of an orders file.
    std::int64_t placed = 0;
    std::int64_t backordered = 0;

    std::vector<RowNumber> changedRows;
    std::vector<RowNumber> unchangedRows;
    std::vector<Refused> refused;
    std::vector<AddedUp> addedUp;
    std::vector<Further> further;
    std::vector<Kept> kept;
    std::vector<LeftOut> leftOut;
    std::vector<RowNumber> overdueRows; ///< New or changed, and due before today.
    std::int64_t skippedRows = 0;       ///< Refused, or not read at all.
};

template <class Reason>
[[nodiscard]] std::int64_t countRefused(std::span<const ImportReport::Refused> rows) {
    return std::ranges::count_if(rows, [](const ImportReport::Refused &row) {
        return std::holds_alternative<Reason>(row.refusal);
    });
}

} // namespace allot
