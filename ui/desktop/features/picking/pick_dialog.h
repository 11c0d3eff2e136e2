#pragma once

#include "ui/desktop/features/picking/pick_presenter.h"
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

/// The view of a PickPresenter. It deletes itself when it closes.
class PickDialog final : public QDialog, private PickView {
    Q_OBJECT

public:
    /// Gives the user a list of these orders, then opens the dialog. If somebody else has one of
    /// them, it asks first.
    static void start(Shell &shell, const std::vector<OrderId> &orders, bool takesOver = false);

    void reject() override;

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    PickDialog(Shell &shell, Picking picking);

    [[nodiscard]] QDialogButtonBox *makeButtons();

    [[nodiscard]] CheckListView &list() override;
    [[nodiscard]] std::optional<Quantity> picked() const override;
    [[nodiscard]] bool isPickedBlank() const override { return m_picked->isBlank(); }
    void showPickedProblem(const QString &problem) override { m_picked->showProblem(problem); }
    void showCurrentOrder(const std::optional<OrderId> &order) override;
    void showProgress(const QString &progress) override;
    void showFeedback(const Message &message) override;
    void showNotReady(const Message &message) override;
    void outputList(const PickList &list, Output output) override;
    void askToDispatch(const OrderId &order) override;
    void askForOtherBatch(const OtherBatch &question) override;
    void finish() override { accept(); }

    Shell &m_shell;
    PickPresenter m_presenter;
    Label *m_progress;
    ScanBar *m_scans;
    CheckList *m_list;
    Field<Quantity> *m_picked;
    MessageBar *m_notReady;
    QPushButton *m_dispatch = nullptr;
};

} // namespace allot::desktop
