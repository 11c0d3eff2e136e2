#pragma once

#include "ui/desktop/features/stock/move_presenter.h"
#include "ui/desktop/framework/forms/command_dialog.h"

class QComboBox;

namespace allot::desktop {

class ScanBar;

/// The view of a MovePresenter. It opens itself.
class MoveDialog final : public CommandDialog, private MoveView {
    Q_OBJECT

public:
    explicit MoveDialog(Shell &shell, const std::optional<std::string> &from = {},
                        const std::optional<BatchKey> &batch = {});

private:
    [[nodiscard]] Form form() const override;
    void enterFrom(const QString &location) override;
    void offerItems(const QStringList &items, int chosen) override;
    void enterTo(const QString &location) override;
    void showAboutItem(const Measures &measures, const QString &suggestion) override;
    void showFeedback(const Message &message) override;
    void confirmMove() override { confirm(); }

    MovePresenter m_presenter;
    ScanBar *m_scans;
    Field<std::string> *m_from;
    QComboBox *m_items;
    Field<std::optional<Quantity>> *m_quantity;
    Field<std::string> *m_to;
};

} // namespace allot::desktop
