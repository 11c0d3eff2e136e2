#pragma once

#include "ui/desktop/framework/forms/fields.h"

#include <QWidget>

class QCheckBox;

namespace allot::desktop {

class ImportPresenter;

/// Asks for one reference, order or ETA for all rows, where the file has no such column.
class ValuesBar final : public QWidget {
    Q_OBJECT

public:
    ValuesBar(ImportPresenter &presenter, Date today, QWidget *parent);

    [[nodiscard]] QWidget *lastTabStop() const;

private:
    void showReview();
    void editEta();

    ImportPresenter &m_presenter;
    Label *m_ownerLabel = nullptr;
    QLineEdit *m_owner = nullptr;
    QCheckBox *m_inWarehouse = nullptr;
    Label *m_etaLabel = nullptr;
    Field<std::optional<Date>> *m_eta = nullptr;
};

} // namespace allot::desktop
