#pragma once

#include "app/commands.h"
#include "app/orders/order_queries.h"
#include "ui/desktop/features/printing/output.h"
#include "ui/desktop/framework/backend/ticket.h"
#include "ui/desktop/framework/look/message.h"
#include "ui/desktop/framework/tables/cell.h"

#include <QObject>

#include <cstdint>
#include <string>
#include <vector>

namespace allot {
struct PickList;
}

namespace allot::desktop {

class Preferences;
class WarehouseService;

/// What the user chooses about a dispatch.
struct DispatchForm {
    /// The values are stored in the preferences.
    enum class Slip : std::uint8_t { Print, SaveAsPdf, None };

    Slip slip = Slip::Print;
    bool partial = false;
    Carriage carriage;
};

class DispatchView {
public:
    virtual ~DispatchView() = default;

    [[nodiscard]] virtual DispatchForm form() const = 0;
    virtual void showForm(const DispatchForm &form) = 0;
    [[nodiscard]] virtual bool isTrackingFocused() const = 0;
    /// Alerts the user that a scan was not taken.
    virtual void refuseScan() = 0;
    virtual void showCustomer(const QString &customer) = 0;
    virtual void showLines(CellRows rows) = 0;
    virtual void offerPartial(bool isOffered) = 0;
    /// An empty message takes the last one back.
    virtual void showWarning(const Message &warning) = 0;
    virtual void outputSlip(const OrderId &order, Output output) = 0;
};

/// Says what of an order leaves and what stays, and makes the command that a CommandPresenter
/// sends. It follows changes made at other desks.
class DispatchPresenter final : public QObject {
    Q_OBJECT

public:
    /// `unticked` are the order's lines that the picker has not ticked off.
    DispatchPresenter(WarehouseService &service, Preferences &preferences, DispatchView &view,
                      OrderId order, std::vector<LineRow> unticked = {});

    [[nodiscard]] static std::vector<Column> columns();

    /// Fills the view, which must be complete by now.
    void start();
    /// A scan is taken only as the tracking number, and only while the cursor is in that field.
    void scan(const std::string &raw);
    [[nodiscard]] Command command() const;
    /// The command has gone through.
    void dispatched();

private:
    void refresh();
    void showOrder(const PickList &list);
    [[nodiscard]] static Cell whyItStays(const LineRow &line);

    WarehouseService &m_service;
    Preferences &m_preferences;
    DispatchView &m_view;
    OrderId m_order;
    std::vector<LineRow> m_unticked;
    Latest m_reading;
};

} // namespace allot::desktop
