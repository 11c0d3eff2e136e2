#pragma once

#include "ui/desktop/dialogs/fields.h"
#include "ui/desktop/importing/import_presenter.h"

#include <QDialog>

class QCheckBox;
class QLayout;
class QLineEdit;
class QPlainTextEdit;
class QProgressBar;
class QPushButton;
class QTableView;
class QTabWidget;

namespace allot::desktop {

class CellView;
class ChooserStrip;
class FixedModel;
class GridModel;
class Label;
class MessageBar;
class PreviewPanel;
class Shell;

/// The import wizard: a file, what Allot makes of it and what importing it would do, all on one
/// page, so that a file with no surprises takes one click. It deletes itself when it closes.
class ImportDialog final : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Shell &shell, intake::Request request, const QString &fileName);

    void reject() override;

signals:
    void templateWanted(allot::intake::ImportKind kind);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QLayout *makeSingleValues();
    QLayout *makeGrid();
    QWidget *makeFindings();
    QLayout *makeOptions();
    QLayout *makeButtons();
    void listenToPresenter();

    void showReview();
    void showGrid(const intake::Layout *layout);
    void showSingleValues(const intake::Layout *layout);
    void showFindings(const ImportReview &review);
    void showOptions(const ImportReview &review);
    void showStage();
    void orderTabs();

    void editEta();
    void goToProblem(int problem);
    void confirm();

    Shell &m_shell;
    QString m_fileName;
    ImportPresenter m_presenter;
    bool m_isFirstReview = true;
    bool m_hasChosenToRemember = false;

    QWidget *m_inputs;
    Label *m_title;
    MessageBar *m_prompt;
    MessageBar *m_notice;
    Label *m_ownerLabel = nullptr;
    QLineEdit *m_owner = nullptr;
    Label *m_etaLabel = nullptr;
    Field<std::optional<Date>> *m_eta = nullptr;
    QCheckBox *m_inWarehouse = nullptr;
    GridModel *m_gridModel = nullptr;
    QTableView *m_grid = nullptr;
    ChooserStrip *m_choosers = nullptr;
    Label *m_summary = nullptr;
    QWidget *m_findings = nullptr;
    QTabWidget *m_tabs = nullptr;
    FixedModel *m_problemModel = nullptr;
    CellView *m_problems = nullptr;
    PreviewPanel *m_moves = nullptr;
    QPlainTextEdit *m_notes = nullptr;
    QCheckBox *m_skip = nullptr;
    QCheckBox *m_createProducts = nullptr;
    QCheckBox *m_cancelLeftOut = nullptr;
    QCheckBox *m_remember = nullptr;
    QLineEdit *m_profileName = nullptr;
    QPushButton *m_template = nullptr;
    QPushButton *m_saveRejects = nullptr;
    QProgressBar *m_progress = nullptr;
    QPushButton *m_confirm = nullptr;
};

} // namespace allot::desktop
