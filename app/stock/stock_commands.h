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

} // namespace allot
