#pragma once

#include "app/use_case.h"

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
    BatchCorrection correction;

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const ChangeBatch &command, UnitOfWork &work);

struct CancelBatch {
    BatchRef reference;
    Sku sku;

    [[nodiscard]] Act act() const { return {Action::CancelBatch, reference.text(), sku}; }
};
Result<Outcome> handle(const CancelBatch &command, UnitOfWork &work);

struct CountBatch {
    BatchRef reference;
    Sku sku;
    Quantity onShelf;
    std::string reason;
    std::optional<Quantity> seen;             ///< On the shelf.
    std::optional<std::string> location = {}; ///< None: all its locations together.

    [[nodiscard]] Act act() const {
        return {Action::Count, reference.text(), sku, onShelf, {}, reason};
    }
};
Result<Outcome> handle(const CountBatch &command, UnitOfWork &work);

struct RelocateBatch {
    BatchRef reference;
    Sku sku;
    std::string location;
    std::optional<Quantity> quantity = {}; ///< None: all that is at `from`.
    std::optional<std::string> from = {};

    [[nodiscard]] Act act() const {
        return {Action::Relocate, reference.text(), sku, quantity, {}, location};
    }
};
Result<Outcome> handle(const RelocateBatch &command, UnitOfWork &work);

struct HoldBatch {
    BatchRef reference;
    Sku sku;
    std::string reason;
    std::optional<Quantity> quantity = {};    ///< So many are set aside, as a further batch.
    std::optional<std::string> location = {}; ///< Where those lie.

    [[nodiscard]] Act act() const {
        return {Action::Hold, reference.text(), sku, quantity, {}, reason};
    }
};
Result<Outcome> handle(const HoldBatch &command, UnitOfWork &work);

struct ReleaseBatch {
    BatchRef reference;
    Sku sku;

    [[nodiscard]] Act act() const { return {Action::Release, reference.text(), sku}; }
};
Result<Outcome> handle(const ReleaseBatch &command, UnitOfWork &work);

/// Holds every batch of a lot, in every product, and each that comes later.
struct HoldLot {
    std::string lot;
    std::string reason;

    [[nodiscard]] Act act() const {
        return {.action = Action::HoldLot, .subject = std::string{trimmed(lot)}, .note = reason};
    }
};
Result<Outcome> handle(const HoldLot &command, UnitOfWork &work);

/// A batch that has a hold of its own keeps that.
struct ReleaseLot {
    std::string lot;

    [[nodiscard]] Act act() const { return {Action::ReleaseLot, std::string{trimmed(lot)}}; }
};
Result<Outcome> handle(const ReleaseLot &command, UnitOfWork &work);

} // namespace allot
