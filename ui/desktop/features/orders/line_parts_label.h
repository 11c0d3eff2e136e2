#pragma once

#include "domain/code.h"
#include "ui/desktop/framework/backend/ticket.h"
#include "ui/desktop/framework/look/widgets.h"

#include <optional>

namespace allot::desktop {

class WarehouseService;

/// Sums up those lines of an order that come in parts: "OAK-CHAIR: 40 here, 5 on 7 Jan 2027". It
/// hides if there are none.
class LinePartsLabel final : public Label {
    Q_OBJECT

public:
    explicit LinePartsLabel(WarehouseService &service);

    /// Reads the order again each time that it is called.
    void showOrder(const std::optional<OrderId> &order);

private:
    WarehouseService &m_service;
    Latest m_reading;
};

} // namespace allot::desktop
