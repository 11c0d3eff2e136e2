#pragma once

#include "app/use_case.h"

#include <string>
#include <variant>
#include <vector>

namespace allot {

/// Puts these orders on one pick list, gives that to the user, and marks what is ready of them as
/// being picked. Ticks that they have are kept, as far as their lines still hold that stock.
/// Refused if nothing is ready.
struct StartPicking {
    std::vector<OrderId> orders;
    bool takesOver = false; ///< Otherwise an order that somebody else has is a refusal.

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const StartPicking &command, UnitOfWork &work);

/// Says how many units have been picked for a line. It makes an entry in the history only if it
/// changes the stock: by starting the order's list, by naming another batch, or by `isRestMissing`.
struct RecordPick {
    struct AsListed {};
    struct AtLocation {
        std::string location;
        std::optional<BatchRef> batch = {}; ///< None: whichever lie there.
    };

    OrderId order;
    Sku sku;
    Quantity quantity; ///< From `source`, in all. What was picked elsewhere stays.
    std::variant<AsListed, BatchRef, AtLocation> source = {};
    bool isRestMissing = false; ///< What the list wants beyond that is not there.
    bool needsOwnList = false;  ///< Otherwise the user takes the order from whoever has it.

    [[nodiscard]] Act act() const {
        return {isRestMissing ? Action::PickShort : Action::Pick, order.text(), sku, quantity};
    }
};
Result<Outcome> handle(const RecordPick &command, UnitOfWork &work);

/// Leaves those of the orders that the user has, with their ticks, for anyone to finish.
struct PutDown {
    std::vector<OrderId> orders;

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const PutDown &command, UnitOfWork &work);

/// Ends the picking of an order, and clears any warning that a line moved meanwhile.
struct PutBack {
    OrderId order;

    [[nodiscard]] Act act() const { return {Action::PutBack, order.text()}; }
};
Result<Outcome> handle(const PutBack &command, UnitOfWork &work);

} // namespace allot
