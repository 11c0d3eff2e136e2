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
    /// Opens at once. For some units of a line, it starts with `quantity`.
    DispatchDialog(Shell &shell, const DispatchScope &scope, QWidget *parent,
                   Quantity quantity = {});

private:
    [[nodiscard]] DispatchForm form() const override;
    void showForm(const DispatchForm &form) override;
    [[nodiscard]] bool isTrackingFocused() const override;
    void refuseScan() override;
    void showSubject(const QString &subject) override { setSubject(subject); }
    void showLines(CellRows rows) override;
    void offerPartial(bool isOffered) override;
    void showWarning(const Message &warning) override;
    void offerAsAllocated(bool isOffered) override;
    void outputSlips(const std::vector<DispatchNumber> &dispatches, Output output) override;

    Shell &m_shell;
    DispatchPresenter m_presenter;
    FixedModel *m_model;
    QComboBox *m_slip;
    Field<std::string> *m_carrier = textField("carrierEdit");
    Field<std::string> *m_tracking = nullptr; ///< Only for one order.
    Field<Quantity> *m_quantity = nullptr;    ///< Only for some units of a line.
    QCheckBox *m_partial;
    QCheckBox *m_asAllocated;
    MessageBar *m_warning;
};

} // namespace allot::desktop
