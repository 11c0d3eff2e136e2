#pragma once

#include "app/commands.h"
#include "app/orders/order_queries.h"
#include "app/outcome.h"
#include "ui/desktop/features/printing/output.h"
#include "ui/desktop/framework/backend/ticket.h"
#include "ui/desktop/framework/look/message.h"
#include "ui/desktop/framework/tables/cell.h"

#include <QObject>

#include <cstdint>
#include <string>
#include <vector>

namespace allot::desktop {

class Preferences;
class WarehouseService;

/// What a dispatch is of: one order, many, or some units of one line.
struct DispatchScope {
    std::vector<OrderId> orders; ///< At least one.
    std::optional<Sku> line = {};

    [[nodiscard]] bool isOfMany() const { return orders.size() > 1; }
};

/// What the user chooses about a dispatch.
struct DispatchForm {
    /// The values are stored in the preferences.
    enum class Slip : std::uint8_t { Print, SaveAsPdf, None };

    Slip slip = Slip::Print;
    bool partial = false;
    Carriage carriage;
    bool asAllocated = false;
    Quantity quantity = {}; ///< For some units of one line. 0 while it cannot be read.
};

class DispatchView {
public:
    virtual ~DispatchView() = default;

    [[nodiscard]] virtual DispatchForm form() const = 0;
    virtual void showForm(const DispatchForm &form) = 0;
    [[nodiscard]] virtual bool isTrackingFocused() const = 0;
    /// Alerts the user that a scan was not taken.
    virtual void refuseScan() = 0;
    virtual void showSubject(const QString &subject) = 0;
    virtual void showLines(CellRows rows) = 0;
    virtual void offerPartial(bool isOffered) = 0;
    virtual void offerAsAllocated(bool isOffered) = 0;
    /// An empty message takes the last one back.
    virtual void showWarning(const Message &warning) = 0;
    virtual void outputSlips(const std::vector<DispatchNumber> &dispatches, Output output) = 0;
};

/// Says what leaves and what stays, and makes the command that a CommandPresenter
/// sends. It follows changes made at other desks.
class DispatchPresenter final : public QObject {
    Q_OBJECT

public:
    static constexpr int orderColumn = 0;

    DispatchPresenter(WarehouseService &service, Preferences &preferences, DispatchView &view,
                      DispatchScope scope);

    [[nodiscard]] static std::vector<Column> columns();

    /// Fills the view, which must be complete by now.
    void start();
    /// A scan is taken only as the tracking number, and only while the cursor is in that field.
    void scan(const std::string &raw);
    [[nodiscard]] Command command() const;
    /// Call it when the form changes what would leave.
    void refresh();
    /// The command has gone through.
    void dispatched(const Outcome &outcome);

    /// The carrier that the user named last.
    [[nodiscard]] static std::string lastCarrier(const Preferences &preferences);
    static void rememberCarrier(Preferences &preferences, const std::string &carrier);

private:
    struct OpenOrders {
        std::vector<LineRow> parts;
        std::vector<OrderId> picked; ///< Those that have ticks.
    };

    /// The same, but for one order it lets whatever can leave do so, in order to show that.
    [[nodiscard]] Command lenientCommand() const;
    void show(OpenOrders open, const Outcome &preview);

    WarehouseService &m_service;
    Preferences &m_preferences;
    DispatchView &m_view;
    DispatchScope m_scope;
    Latest m_reading;
};

} // namespace allot::desktop
