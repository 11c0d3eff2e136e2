#pragma once

#include "app/use_case.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace allot {

struct ChangeProducts {
    std::vector<Sku> skus;
    std::optional<std::string> name;
    std::optional<bool> splitsLines;
    Clearable<Quantity> orderLimit;
    std::optional<std::vector<Barcode>> barcodes; ///< All of them; for one product.
    Clearable<AllocationRule> rule = {};          ///< Cleared, the product follows the warehouse's.
    std::optional<int> shelfLifeDays = {};

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const ChangeProducts &command, UnitOfWork &work);

} // namespace allot
