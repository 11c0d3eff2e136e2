#pragma once

#include "app/importing/import_report.h"
#include "app/importing/reading/request.h"

#include <QWidget>

class QPlainTextEdit;
class QTabWidget;

namespace allot::desktop {

class CellView;
class FixedModel;
class Label;
class PreviewPanel;
class ImportPresenter;
struct ImportReview;

/// What importing the file would do: its totals, bad rows, the lines that move, and notes.
class FindingsPanel final : public QWidget {
    Q_OBJECT

public:
    explicit FindingsPanel(ImportPresenter &presenter);

    [[nodiscard]] QWidgetList tabStops() const;

signals:
    void badCellChosen(allot::importing::CellPlace place);
    /// The user wants to correct the bad cell that was chosen last.
    void correctionWanted();

private:
    void showReview();
    void showStock(const ImportReport *report);
    void fitToFindings(const ImportReview &review, qsizetype notes);
    void choose(const QModelIndex &problem);

    ImportPresenter &m_presenter;
    Label *m_summary = nullptr;
    QTabWidget *m_tabs = nullptr;
    FixedModel *m_problemModel = nullptr;
    CellView *m_problems = nullptr;
    FixedModel *m_stockModel = nullptr;
    CellView *m_stock = nullptr;
    QWidget *m_panes = nullptr;
    PreviewPanel *m_moves = nullptr;
    QPlainTextEdit *m_notes = nullptr;
};

} // namespace allot::desktop
