#pragma once

#include "app/use_case.h"

#include <string>
#include <vector>

namespace allot {

/// Gives the batches of a shipment that are in transit a new ETA.
struct MoveShipment {
    BatchRef shipment;
    std::optional<Date> due; ///< Which of them, if they have different ETAs.
    Date eta;

    [[nodiscard]] Act act() const {
        return {.action = Action::MoveShipment, .subject = shipment.text(), .date = eta};
    }
};
Result<Outcome> handle(const MoveShipment &command, UnitOfWork &work);

/// Receives a shipment as advised.
struct ReceiveShipment {
    BatchRef shipment;
    std::optional<Date> due; ///< Which batches came, if they have different ETAs.
    std::optional<std::string> location;
    std::optional<Date> expiry;

    [[nodiscard]] Act act() const { return {Action::Receive, shipment.text()}; }
};
Result<Outcome> handle(const ReceiveShipment &command, UnitOfWork &work);

/// The reason of the hold that damaged goods go into. It is a code, which each desk puts into its
/// own words.
inline constexpr std::string_view damagedReason = "damaged";

/// Receives batches as counted, all or none.
struct ReceiveBatches {
    struct Item {
        BatchRef reference;
        Sku sku;
        Receipt receipt;
        bool isUnadvised = false; ///< Then `reference` is the shipment that it came with.
    };
    BatchRef shipment; ///< For the history.
    std::vector<Item> items;

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const ReceiveBatches &command, UnitOfWork &work);

} // namespace allot
