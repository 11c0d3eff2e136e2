#pragma once

#include "app/use_case.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace allot {

/// What a product is counted in, and how it is bought. What is not given stays.
struct TradeChange {
    std::optional<std::string> unit;
    bool dropsPacks = false;
    std::vector<Pack> packs; ///< Each takes the place of one of the same name.
    std::optional<std::string> supplier;
    std::optional<int> leadDays;
    Clearable<Quantity> reorderPoint;
    Clearable<Quantity> reorderTo;

    void applyTo(ProductSettings &settings) const;
};

/// A product that has no stock yet.
struct AddProduct {
    Sku sku;
    std::string name = {};
    std::vector<Barcode> barcodes = {};
    TradeChange trade = {};

    [[nodiscard]] Act act() const { return {.action = Action::AddProduct, .sku = sku}; }
};
Result<Outcome> handle(const AddProduct &command, UnitOfWork &work);

struct ChangeProducts {
    std::vector<Sku> skus;
    std::optional<std::string> name;
    std::optional<bool> splitsLines;
    Clearable<Quantity> orderLimit;
    std::optional<std::vector<Barcode>> barcodes; ///< All of them; for one product.
    Clearable<AllocationRule> rule = {};          ///< Cleared, the product follows the warehouse's.
    std::optional<int> shelfLifeDays = {};
    TradeChange trade = {};

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const ChangeProducts &command, UnitOfWork &work);

/// The old code goes on naming the product, so no other can have it.
struct RenameProduct {
    Sku sku;
    Sku newSku;

    [[nodiscard]] Act act() const {
        return {Action::RenameProduct, {}, sku, {}, {}, newSku.text()};
    }
};
Result<Outcome> handle(const RenameProduct &command, UnitOfWork &work);

struct RetireProduct {
    Sku sku;
    bool isRetired = true; ///< False brings it back.

    [[nodiscard]] Act act() const {
        return {.action = isRetired ? Action::RetireProduct : Action::RestoreProduct, .sku = sku};
    }
};
Result<Outcome> handle(const RetireProduct &command, UnitOfWork &work);

} // namespace allot
