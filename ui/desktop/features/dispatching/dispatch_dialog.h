#pragma once

#include "ui/desktop/features/dispatching/dispatch_presenter.h"
#include "ui/desktop/framework/forms/command_dialog.h"

class QCheckBox;
class QComboBox;

namespace allot::desktop {

class FixedModel;

/// The view of a DispatchPresenter.
class DispatchDialog final : public CommandDialog, private DispatchView {
    Q_OBJECT

public:
    /// Opens at once. `unticked` are the order's lines that the picker has not ticked off.
    DispatchDialog(Shell &shell, const OrderId &order, QWidget *parent,
                   std::vector<LineRow> unticked = {});

private:
    [[nodiscard]] DispatchForm form() const override;
    void showForm(const DispatchForm &form) override;
    [[nodiscard]] bool isTrackingFocused() const override;
    void refuseScan() override;
    void showCustomer(const QString &customer) override { setSubject(customer); }
    void showLines(CellRows rows) override;
    void offerPartial(bool isOffered) override;
    void showWarning(const Message &warning) override;
    void outputSlip(const OrderId &order, Output output) override;

    Shell &m_shell;
    DispatchPresenter m_presenter;
    FixedModel *m_model;
    QComboBox *m_slip;
    Field<std::string> *m_carrier = textField("carrierEdit");
    Field<std::string> *m_tracking = textField("trackingEdit");
    QCheckBox *m_partial;
    MessageBar *m_warning;
};

} // namespace allot::desktop
