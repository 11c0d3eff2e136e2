#pragma once

#include "app/use_case.h"
#include "domain/orders/sales_order.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace allot {

struct Allocate {
    OrderId order;
    Sku sku;
    Quantity quantity;
    TermsChange terms; ///< For the whole order.

    [[nodiscard]] Act act() const { return {Action::Allocate, order.text(), sku, quantity}; }
};
Result<Outcome> handle(const Allocate &command, UnitOfWork &work);

/// Enters several lines, all or none. Lines of one SKU are added up.
struct EnterOrder {
    struct Line {
        Sku sku;
        Quantity quantity;
    };
    OrderId order;
    std::vector<Line> lines;
    TermsChange terms;

    [[nodiscard]] Act act() const { return {Action::EnterOrder, order.text()}; }
};
Result<Outcome> handle(const EnterOrder &command, UnitOfWork &work);

struct ChangeOrder {
    OrderId order;
    TermsChange terms;

    [[nodiscard]] Act act() const { return {Action::ChangeOrder, order.text()}; }
};
Result<Outcome> handle(const ChangeOrder &command, UnitOfWork &work);

/// Puts a mistyped id right. The order keeps its lines and their places; its past dispatches keep
/// the id that was on their slips.
struct RenameOrder {
    OrderId order;
    OrderId newId;

    [[nodiscard]] Act act() const {
        return {Action::RenameOrder, order.text(), {}, {}, {}, newId.text()};
    }
};
Result<Outcome> handle(const RenameOrder &command, UnitOfWork &work);

struct CancelOrder {
    OrderId order;

    [[nodiscard]] Act act() const { return {Action::CancelOrder, order.text()}; }
};
Result<Outcome> handle(const CancelOrder &command, UnitOfWork &work);

struct AmendLine {
    OrderId order;
    Sku sku;
    Quantity quantity;
    std::optional<Quantity> seen;

    [[nodiscard]] Act act() const { return {Action::AmendLine, order.text(), sku, quantity}; }
};
Result<Outcome> handle(const AmendLine &command, UnitOfWork &work);

struct Reallocate {
    OrderId order;
    Sku sku;

    [[nodiscard]] Act act() const { return {Action::Reallocate, order.text(), sku}; }
};
Result<Outcome> handle(const Reallocate &command, UnitOfWork &work);

struct CancelLine {
    OrderId order;
    Sku sku;

    [[nodiscard]] Act act() const { return {Action::CancelLine, order.text(), sku}; }
};
Result<Outcome> handle(const CancelLine &command, UnitOfWork &work);

struct PlaceLine {
    OrderId order;
    Sku sku;
    BatchRef reference;

    [[nodiscard]] Act act() const {
        return {Action::PlaceLine, order.text(), sku, {}, {}, reference.text()};
    }
};
Result<Outcome> handle(const PlaceLine &command, UnitOfWork &work);

struct TakePlace {
    OrderId order;
    Sku sku;
    OrderId other;

    [[nodiscard]] Act act() const {
        return {Action::TakePlace, order.text(), sku, {}, {}, other.text()};
    }
};
Result<Outcome> handle(const TakePlace &command, UnitOfWork &work);

} // namespace allot
