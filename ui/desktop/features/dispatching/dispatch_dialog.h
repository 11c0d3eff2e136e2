#pragma once

#include "ui/desktop/framework/forms/command_dialog.h"

class QCheckBox;
class QComboBox;

namespace allot {
struct PickList;
}

namespace allot::desktop {

class FixedModel;

/// Shows what of an order leaves and what stays, dispatches it, and puts out its packing slip.
class DispatchDialog final : public CommandDialog {
    Q_OBJECT

public:
    /// Opens at once. `unticked` is how many of its lines a pick list has not seen yet.
    DispatchDialog(Shell &shell, const OrderId &order, QWidget *parent, int unticked = 0);

private:
    void refresh();
    void showLines(const PickList &list);
    void putOutSlip();

    Shell &m_shell;
    OrderId m_order;
    FixedModel *m_model;
    QCheckBox *m_partial;
    QComboBox *m_slip;
    Latest m_reading;
};

} // namespace allot::desktop
