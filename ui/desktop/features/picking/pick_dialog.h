#pragma once

#include "app/picking/picking.h"
#include "ui/desktop/framework/backend/ticket.h"
#include "ui/desktop/framework/forms/fields.h"

#include <QDialog>

#include <vector>

class QDialogButtonBox;
class QPushButton;

namespace allot::desktop {

class CheckList;
class Label;
class MessageBar;
class ScanBar;
class Shell;

/// The pick list of one order or many, on screen. It follows changes made at other desks.
class PickDialog final : public QDialog {
    Q_OBJECT

public:
    /// Marks what is ready as being picked, then opens the dialog.
    static void start(Shell &shell, const std::vector<OrderId> &orders);

    void reject() override;

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    PickDialog(Shell &shell, std::vector<OrderId> orders, Picking picking);

    [[nodiscard]] QDialogButtonBox *makeButtons();
    void scan(const std::string &raw);
    void readField();
    void showField();
    void showLines();
    void showNotReady();
    void refresh();
    void dispatch(const OrderId &order);
    void dispatched(const OrderId &order);

    Shell &m_shell;
    std::vector<OrderId> m_orders; ///< Those that have not left yet.
    bool m_isForMany;
    Picking m_picking;
    Label *m_progress;
    ScanBar *m_scans;
    CheckList *m_list;
    Field<Quantity> *m_picked;
    MessageBar *m_notReady;
    QPushButton *m_dispatch = nullptr;
    Latest m_reading;
    bool m_isShowingField = false;
    bool m_mayDiscard = true;
};

} // namespace allot::desktop
