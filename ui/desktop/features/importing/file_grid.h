#pragma once

#include "app/importing/reading/request.h"

#include <QWidget>

class QTableView;

namespace allot::desktop {

class ChooserStrip;
class GridModel;
class ImportPresenter;

/// The file's cells, which can be corrected, under a choice of field for each column.
class FileGrid final : public QWidget {
    Q_OBJECT

public:
    explicit FileGrid(ImportPresenter &presenter);

    void goTo(importing::CellPlace place);
    /// Opens an editor on the current cell, if that cell can be corrected.
    void edit();
    [[nodiscard]] QWidgetList tabStops() const;

private:
    void showReview();

    ImportPresenter &m_presenter;
    GridModel *m_gridModel = nullptr;
    QTableView *m_grid = nullptr;
    ChooserStrip *m_choosers = nullptr;
};

} // namespace allot::desktop
