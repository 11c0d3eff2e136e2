#pragma once

#include "ui/desktop/features/importing/import_presenter.h"

#include <QDialog>

class QLayout;
class QProgressBar;
class QPushButton;

namespace allot::desktop {

class FileGrid;
class FindingsPanel;
class Label;
class MessageBar;
class OptionsBar;
class Shell;
class ValuesBar;

/// The import wizard: a file, what Allot makes of it and what importing it would do, all on one
/// page, so that a file with no surprises takes one click. It deletes itself when it closes.
class ImportDialog final : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Shell &shell, importing::Request request, const QString &fileName);

    void reject() override;

signals:
    void templateWanted(allot::importing::ImportKind kind);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QLayout *makeButtons();
    void listenToPresenter();
    void showStage();
    void orderTabs();
    void confirm();

    Shell &m_shell;
    QString m_fileName;
    ImportPresenter m_presenter;
    bool m_confirmAwaitsFocus = true;

    QWidget *m_inputs;
    Label *m_title;
    Label *m_takenFor;
    MessageBar *m_prompt;
    ValuesBar *m_values;
    FileGrid *m_grid;
    FindingsPanel *m_findings;
    OptionsBar *m_options;
    MessageBar *m_notice;
    QPushButton *m_template = nullptr;
    QPushButton *m_saveRejects = nullptr;
    QProgressBar *m_progress = nullptr;
    QPushButton *m_confirm = nullptr;
};

} // namespace allot::desktop
