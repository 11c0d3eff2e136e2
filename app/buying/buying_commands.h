#pragma once

#include "app/use_case.h"

#include <vector>

namespace allot {

/// Enters what has been ordered from a supplier as a shipment, all or none.
struct OrderStock {
    struct Line {
        Sku sku;
        Quantity quantity;
    };

    BatchRef reference;
    Date eta;
    std::string supplier; ///< For the history.
    std::vector<Line> lines;

    [[nodiscard]] Act act() const {
        return {Action::OrderStock, reference.text(), {}, {}, eta, supplier};
    }
};
Result<Outcome> handle(const OrderStock &command, UnitOfWork &work);

} // namespace allot
