#pragma once

#include "app/picking/picking.h"
#include "ui/desktop/features/printing/output.h"
#include "ui/desktop/framework/backend/warehouse_service.h"
#include "ui/desktop/framework/forms/check_list_view.h"
#include "ui/desktop/framework/look/message.h"

#include <QObject>

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace allot::desktop {

/// A picker has taken, or wants to take, units of a line from another batch than the list says.
struct OtherBatch {
    LineRow line; ///< With the quantity that it still lacks.
    // What the last scan said of that batch, if anything.
    std::vector<BatchKey> scanned;
    std::optional<std::string> lot;
};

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
    virtual void askToDispatch(const OrderId &order) = 0;
    virtual void askForOtherBatch(const OtherBatch &question) = 0;
    virtual void finish() = 0;
};

/// Leads a picker through the list of one order or many. It saves each tick, and follows
/// changes made at other desks.
class PickPresenter final : public QObject {
    Q_OBJECT

public:
    static constexpr int orderColumn = 3;

    /// Gives the user a list of these orders, then reads it. One order stands for the whole list
    /// that it is on already, if any.
    static void beginPicking(WarehouseService &service, const StartPicking &command,
                             QObject *receiver, Reply<Picking> reply);

    PickPresenter(WarehouseService &service, PickView &view, Picking picking);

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
    /// What the current line lacks is not on its shelf.
    void reportMissing();
    void pickElsewhere();
    void output(Output output) { m_view.outputList(m_picking.list(), output); }
    void dispatchCurrentOrder();
    void dispatched(const OrderId &order);
    void putBack();
    /// Leaves the list for anyone to finish. This goes through even if the presenter is gone.
    void putDown();

private:
    void send(const Command &command, std::function<void(const Outcome &)> then = {});
    void saveTicks();
    void refresh();
    void follow(Picking picking);
    void showWhatChanged(bool isNews);
    void dispatch(const OrderId &order);
    void goTo(std::size_t line);
    void showLines();
    void showNotReady();
    [[nodiscard]] std::vector<OrderId> openOrders() const;
    [[nodiscard]] Cell stateOf(std::size_t line) const;
    [[nodiscard]] const LineRow *currentRow() const;

    WarehouseService &m_service;
    PickView &m_view;
    Picking m_picking;
    std::vector<OrderId> m_orders; ///< The orders that have not left yet.
    bool m_isForMany;
    std::string m_user;
    Latest m_reading;
    int m_unanswered = 0;                ///< Commands. A reading would lack their ticks.
    std::optional<OrderId> m_toDispatch; ///< As soon as they are answered.
    std::optional<Scan> m_refusedScan;
};

} // namespace allot::desktop
