#pragma once

#include "domain/refusal.h"

#include <string>
#include <variant>
#include <vector>

namespace allot {

/// Why a rule about locations, lots or a product's own data says no.
struct StockRefusal {
    enum class Cause : std::uint8_t {
        NotThere,         ///< The location `name` holds only `quantity` of the batch.
        NotSoMany,        ///< The batch holds only `quantity`.
        SeveralLocations, ///< The units could come from any of `choices`.
        SeveralLots,      ///< The count could be of any of `choices`.
        LotHeld,          ///< The batch is held with all of the lot `name`.
        StillInUse,       ///< The product has stock, batches in transit or open lines.
        CodeTaken,        ///< The code `name` is, or was, that of `sku`.
        BadPackName,      ///< `name` is empty, is taken, or begins like a number.
        BadPackSize,      ///< Of the pack `name`.
        LevelBelowPoint,  ///< The order-up-to level is below the reorder point, `quantity`.
    };

    Cause cause;
    Sku sku;
    std::optional<BatchRef> batch = {};
    std::string name = {};
    Quantity quantity = {};
    std::vector<std::string> choices = {};
};

/// A Ruling that may also be a StockRefusal.
template <class T = void>
using Decision = tl::expected<T, std::variant<Refusal, StockRefusal>>;

} // namespace allot
