#pragma once

#include "app/importing/file_news.h"
#include "app/importing/import_rows.h"
#include "domain/refusal.h"
#include "domain/warehouse/stock_refusal.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <variant>
#include <vector>

namespace allot {

/// A row's quantity cannot be put in its product's unit.
struct UnitRefusal {
    enum class Cause : std::uint8_t {
        NoPack,   ///< The product is counted in `own`, and has no pack named `unit`.
        NotWhole, ///< So much of `unit` is no whole number of `own`.
        InUse,    ///< A product list gives it `unit`, but its stock and lines are in `own`.
    };

    Cause cause;
    Sku sku;
    std::string unit; ///< Either is empty for pieces.
    std::string own;
};

/// A product list gives a product the barcode of another.
struct BarcodeInUse {
    Barcode barcode;
    Sku owner;
};

using RowRefusal = std::variant<Refusal, UnitRefusal, StockRefusal, BarcodeInUse>;

/// What a file did, or would do. Its lists are in row order.
struct ImportReport {
    /// A row that a rule refuses. Rows that were added up are refused together.
    struct Refused {
        RowNumber row;
        RowRefusal refusal;

        /// Null unless it is this kind of Refusal.
        template <class Reason>
        [[nodiscard]] const Reason *as() const {
            const auto *rule = std::get_if<Refusal>(&refusal);
            return rule ? std::get_if<Reason>(rule) : nullptr;
        }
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

    /// What a stock list makes of all that a product has on the shelves.
    struct Shelved {
        Sku sku;
        Quantity before;
        Quantity after;
    };

    // Lines or batches, or the products of a list, after repeated rows were added up.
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
    std::vector<FileNews> news;         ///< Not applied, and not settled yet.
    std::vector<Shelved> shelved;       ///< By SKU.
    std::vector<RowNumber> overdueRows; ///< New or changed, and due before today.
    std::int64_t skippedRows = 0;       ///< Refused, or not read at all.
};

template <class Reason>
[[nodiscard]] std::int64_t countRefused(std::span<const ImportReport::Refused> rows) {
    return std::ranges::count_if(
        rows, [](const ImportReport::Refused &row) { return row.as<Reason>() != nullptr; });
}

} // namespace allot
