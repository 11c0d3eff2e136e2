#pragma once

#include "domain/batch.h"
#include "domain/order_line.h"
#include "domain/planning/allocation_policy.h"
#include "domain/warehouse/buying.h"
#include "domain/warehouse/held_lots.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace allot {

/// How many changes a product has had; 0 until it is first saved.
enum class Version : std::int64_t {};

struct ProductSettings {
    std::string name;
    bool splitsLines = false;
    std::optional<Quantity> orderLimit;
    std::vector<Barcode> barcodes;           ///< Sorted.
    std::optional<AllocationRule> rule = {}; ///< None: the warehouse's.
    int shelfLifeDays = 0; ///< For how long stock must still be good once the customer has it.
    Measures measures = {};
    BuyingTerms buying = {};
    bool isRetired = false;           ///< It takes no new lines, and is not bought.
    std::vector<Sku> formerSkus = {}; ///< They still name it.

    /// Its own and those of its packs.
    [[nodiscard]] std::vector<Barcode> allBarcodes() const {
        std::vector<Barcode> all = barcodes;
        for (const Pack &pack : measures.packs) {
            if (pack.barcode)
                all.push_back(*pack.barcode);
        }
        return all;
    }

    friend bool operator==(const ProductSettings &, const ProductSettings &) = default;
};

/// A product, apart from its batches and lines.
struct ProductHeader {
    Sku sku;
    Version version{};
    ProductSettings settings;
    BatchNumber nextBatch{1};
    LineNumber nextLine{1};
};

/// A product as plain data. Finished batches and lines may be left out.
struct ProductState {
    ProductHeader header;
    std::vector<Batch> batches;
    std::vector<OrderLine> lines;
    AllocationPolicy policy = {}; ///< The warehouse's; it is not saved with the product.
    std::shared_ptr<const HeldLots> heldLots = {}; ///< Likewise.
};

struct ProductTotals {
    Quantity inWarehouse;
    Quantity inTransit;
    Quantity allocated;
    Quantity backordered;
    std::int64_t backorders = 0; ///< Lines.

    friend bool operator==(const ProductTotals &, const ProductTotals &) = default;
};

} // namespace allot
