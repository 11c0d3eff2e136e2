#pragma once

#include "app/picking/picking.h"
#include "ui/desktop/features/printing/output.h"
#include "ui/desktop/framework/backend/warehouse_service.h"
#include "ui/desktop/framework/forms/check_list_view.h"
#include "ui/desktop/framework/look/message.h"

#include <QObject>

#include <optional>
#include <string>
#include <vector>

namespace allot::desktop {

class PickView {
public:
    virtual ~PickView() = default;

    /// Its one field holds the quantity picked.
    [[nodiscard]] virtual CheckListView &list() = 0;
    /// Zero if the field is blank, and nothing if it cannot be read.
    [[nodiscard]] virtual std::optional<Quantity> picked() const = 0;
    [[nodiscard]] virtual bool isPickedBlank() const = 0;
    virtual void showPickedProblem(const QString &problem) = 0;
    /// Nothing: no line is left, so there is nothing to tick or dispatch.
    virtual void showCurrentOrder(const std::optional<OrderId> &order) = 0;
    virtual void showProgress(const QString &progress) = 0;
    /// What came of the last scan or step.
    virtual void showFeedback(const Message &message) = 0;
    /// An empty message takes the last one back.
    virtual void showNotReady(const Message &message) = 0;
    virtual void outputList(const PickList &list, Output output) = 0;
    /// If the order leaves, the view calls PickPresenter::dispatched().
    virtual void askToDispatch(const OrderId &order, std::vector<LineRow> unticked) = 0;
    virtual void finish() = 0;
};

/// Leads a picker through the list of one order or many. It follows changes made at other desks.
class PickPresenter final : public QObject {
    Q_OBJECT

public:
    static constexpr int orderColumn = 3;

    /// Marks what is ready of the orders as being picked, then reads their list.
    static void beginPicking(WarehouseService &service, const std::vector<OrderId> &orders,
                             QObject *receiver, Reply<Picking> reply);

    PickPresenter(WarehouseService &service, PickView &view, std::vector<OrderId> orders,
                  Picking picking);

    [[nodiscard]] static std::vector<Column> columns();
    [[nodiscard]] bool isForMany() const { return m_isForMany; }
    [[nodiscard]] QString title() const;

    /// Fills the view, which must be complete by now.
    void start();
    void scan(const std::string &raw);
    void showCurrentLine();
    void pickedEdited();
    /// Ticks the current line and goes on to the next. False once every line is ticked.
    bool tickAndAdvance();
    void output(Output output) { m_view.outputList(m_picking.list(), output); }
    void dispatchCurrentOrder();
    void dispatched(const OrderId &order);
    void putBack();
    /// The first request is refused, with a warning, while there are ticks to lose.
    [[nodiscard]] bool requestClose();

private:
    void refresh();
    void follow(Picking picking);
    void dispatch(const OrderId &order);
    void goTo(std::size_t line);
    void showLines();
    void showNotReady();
    [[nodiscard]] Cell stateOf(std::size_t line) const;
    [[nodiscard]] const LineRow *currentRow() const;

    WarehouseService &m_service;
    PickView &m_view;
    std::vector<OrderId> m_orders; ///< The orders that have not left yet.
    bool m_isForMany;
    Picking m_picking;
    Latest m_reading;
    bool m_mayDiscard = true;
};

} // namespace allot::desktop
