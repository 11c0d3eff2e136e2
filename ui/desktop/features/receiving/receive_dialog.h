#pragma once

#include "ui/desktop/features/receiving/receive_presenter.h"
#include "ui/desktop/framework/forms/command_dialog.h"

namespace allot::desktop {

class CheckList;
class ScanBar;

/// The view of a ReceivePresenter.
class ReceiveDialog final : public CommandDialog, private ReceiveView {
    Q_OBJECT

public:
    /// Reads the shipment, then opens the dialog.
    static void start(Shell &shell, const ShipmentKey &shipment);

    /// For a delivery that nobody advised.
    static void startUnadvised(Shell &shell);

    void reject() override;

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    ReceiveDialog(Shell &shell, const Delivery &delivery);
    void askForReference(const BatchRef &suggested);
    void layOutList();
    [[nodiscard]] wording::Typed<std::optional<Quantity>>
    readDamaged(const QString &typed, const Measures &measures) const;

    /// Null for Input::Other.
    [[nodiscard]] FieldBase *fieldOf(Input input) const;

    [[nodiscard]] CheckListView &list() override;
    [[nodiscard]] Delivery::Entry entry() const override;
    [[nodiscard]] std::string commonLocation() const override { return m_commonLocation->value(); }
    [[nodiscard]] Input focusedInput() const override;
    void focusOn(Input input) override;
    void enter(Input input, const QString &text) override;
    void offerRestEta(bool isOffered) override { m_restEta->setEnabled(isOffered); }
    void showCountProblem(const QString &problem) override { m_counted->showProblem(problem); }
    void showProgress(const QString &progress, Counted counted) override;
    void showFeedback(const Message &message) override;

    ReceivePresenter m_presenter;
    ScanBar *m_scans;
    CheckList *m_list;
    Field<std::string> *m_commonLocation;
    Field<std::optional<Quantity>> *m_counted;
    Field<std::optional<Date>> *m_restEta;
    Field<std::string> *m_location;
    Field<std::string> *m_lot;
    Field<std::optional<Date>> *m_expiry;
    Field<std::optional<Quantity>> *m_damaged;
    Field<Sku> *m_item;
    QPushButton *m_asAdvised;
};

} // namespace allot::desktop
