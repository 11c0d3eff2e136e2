#pragma once

#include "ui/desktop/features/dispatching/bench_presenter.h"
#include "ui/desktop/framework/forms/fields.h"

#include <QDialog>

class QPushButton;

namespace allot::desktop {

class FixedModel;
class Label;
class ScanBar;
class Shell;

/// The view of a BenchPresenter. It opens when it is made, and deletes itself when it closes.
class BenchDialog final : public QDialog, private BenchView {
    Q_OBJECT

public:
    explicit BenchDialog(Shell &shell);

private:
    [[nodiscard]] QWidget *makeButtons();

    [[nodiscard]] std::string carrier() const override;
    void showFeedback(const Message &message) override;
    void showParcel(CellRows rows) override;
    void showSentCount(int orders) override;
    void askToDispatch(const OrderId &order) override;

    Shell &m_shell;
    BenchPresenter m_presenter;
    Label *m_count;
    ScanBar *m_scans;
    Field<std::string> *m_carrier;
    FixedModel *m_parcel;
    QPushButton *m_send = nullptr;
    QList<QPushButton *> m_slipButtons;
};

} // namespace allot::desktop
