#pragma once

#include "app/use_case.h"
#include "domain/warehouse/stocktake.h"

namespace allot {

struct StartStocktake {
    StocktakeName name;
    StocktakeScope scope = {};
    bool isBlind = false;

    [[nodiscard]] Act act() const { return {Action::StartStocktake, name.text()}; }
};
Result<Outcome> handle(const StartStocktake &command, UnitOfWork &work);

/// Says how many units lie in a location now. It takes the place of an earlier count, and changes
/// no stock.
struct RecordCount {
    StocktakeName name;
    Sku sku;
    Balance found;
    std::optional<std::string> lot = {}; ///< None: whatever lies there.

    [[nodiscard]] Act act() const {
        return {Action::StocktakeCount, name.text(), sku, found.quantity, {}, found.location};
    }
};
Result<Outcome> handle(const RecordCount &command, UnitOfWork &work);

/// Books every difference, as one entry, and closes the stocktake.
struct PostStocktake {
    enum class Uncounted : std::uint8_t { Keep, Zero };

    StocktakeName name;
    std::optional<Uncounted> uncounted = {}; ///< None: uncounted stock is a refusal.

    [[nodiscard]] Act act() const { return {Action::PostStocktake, name.text()}; }
};
Result<Outcome> handle(const PostStocktake &command, UnitOfWork &work);

/// Closes it, and books nothing.
struct CancelStocktake {
    StocktakeName name;

    [[nodiscard]] Act act() const { return {Action::CancelStocktake, name.text()}; }
};
Result<Outcome> handle(const CancelStocktake &command, UnitOfWork &work);

/// Takes back what the entry did to a stocktake, if it is about one.
Result<> undoInStocktake(const HistoryEntry &entry, UnitOfWork &work);

} // namespace allot
