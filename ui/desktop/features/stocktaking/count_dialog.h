#pragma once

#include "ui/desktop/features/stocktaking/count_presenter.h"
#include "ui/desktop/framework/forms/fields.h"

#include <QDialog>

namespace allot::desktop {

class CheckList;
class ScanBar;
class Shell;

/// The view of a CountPresenter. It opens itself, and deletes itself when it closes.
class CountDialog final : public QDialog, private CountView {
    Q_OBJECT

public:
    CountDialog(Shell &shell, const Stocktake &stocktake,
                const std::optional<std::string> &location = {});

    void reject() override { m_presenter.close(); }

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    [[nodiscard]] CheckListView &list() override;
    [[nodiscard]] std::optional<Quantity> counted() const override {
        return m_counted->read().value_or(std::nullopt);
    }
    void showLocation(const QString &location) override;
    void showFeedback(const Message &message) override;
    void finish() override { accept(); }

    CountPresenter m_presenter;
    ScanBar *m_scans;
    CheckList *m_list;
    Field<std::string> *m_location;
    Field<std::string> *m_item;
    Field<std::optional<Quantity>> *m_counted;
};

} // namespace allot::desktop
