#pragma once

#include "app/commands/command.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace allot {

/// Creates the product if it is new.
struct AddBatch {
    Sku sku;
    Advice advice;
    std::string productName; ///< For a product that has no name yet.

    [[nodiscard]] Act act() const {
        return {Action::AddBatch, advice.reference.text(), sku, advice.quantity, advice.eta};
    }
};
Result<Outcome> handle(const AddBatch &command, UnitOfWork &work);

struct ChangeBatch {
    struct Seen {
        Quantity quantity;
        std::optional<Date> eta;
    };
    BatchRef reference;
    Sku sku;
    std::optional<Quantity> quantity;
    std::optional<Date> eta;
    std::optional<Seen> seen;

    [[nodiscard]] Act act() const {
        return {Action::ChangeBatch, reference.text(), sku, quantity, eta};
    }
};
Result<Outcome> handle(const ChangeBatch &command, UnitOfWork &work);

struct CancelBatch {
    BatchRef reference;
    Sku sku;

    [[nodiscard]] Act act() const { return {Action::CancelBatch, reference.text(), sku}; }
};
Result<Outcome> handle(const CancelBatch &command, UnitOfWork &work);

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

/// Receives batches as counted, all or none.
struct ReceiveBatches {
    struct Item {
        BatchRef reference;
        Sku sku;
        Receipt receipt;
    };
    BatchRef shipment; ///< For the history.
    std::vector<Item> items;

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const ReceiveBatches &command, UnitOfWork &work);

struct CountBatch {
    BatchRef reference;
    Sku sku;
    Quantity onShelf;
    std::string reason;
    std::optional<Quantity> seen; ///< On the shelf.

    [[nodiscard]] Act act() const {
        return {Action::Count, reference.text(), sku, onShelf, {}, reason};
    }
};
Result<Outcome> handle(const CountBatch &command, UnitOfWork &work);

struct RelocateBatch {
    BatchRef reference;
    Sku sku;
    std::string location;

    [[nodiscard]] Act act() const {
        return {Action::Relocate, reference.text(), sku, {}, {}, location};
    }
};
Result<Outcome> handle(const RelocateBatch &command, UnitOfWork &work);

struct HoldBatch {
    BatchRef reference;
    Sku sku;
    std::string reason;

    [[nodiscard]] Act act() const { return {Action::Hold, reference.text(), sku, {}, {}, reason}; }
};
Result<Outcome> handle(const HoldBatch &command, UnitOfWork &work);

struct ReleaseBatch {
    BatchRef reference;
    Sku sku;

    [[nodiscard]] Act act() const { return {Action::Release, reference.text(), sku}; }
};
Result<Outcome> handle(const ReleaseBatch &command, UnitOfWork &work);

using BatchCommands =
    std::variant<AddBatch, ChangeBatch, CancelBatch, MoveShipment, ReceiveShipment, ReceiveBatches,
                 CountBatch, RelocateBatch, HoldBatch, ReleaseBatch>;

} // namespace allot
