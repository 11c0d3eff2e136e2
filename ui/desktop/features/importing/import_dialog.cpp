#include "ui/desktop/features/importing/import_dialog.h"

#include "ui/desktop/features/importing/file_grid.h"
#include "ui/desktop/features/importing/findings_panel.h"
#include "ui/desktop/features/importing/format_bar.h"
#include "ui/desktop/features/importing/options_bar.h"
#include "ui/desktop/features/importing/prompts.h"
#include "ui/desktop/features/importing/values_bar.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QProgressBar>
#include <QPushButton>

#include <utility>

namespace allot::desktop {

using importing::ImportKind;
using importing::Request;
using Stage = ImportPresenter::Stage;

namespace {

constexpr int progressSteps = 1000;

} // namespace

ImportDialog::ImportDialog(Shell &shell, Request request, const QString &fileName)
    : QDialog(shell.window()), m_shell(shell), m_fileName(fileName),
      m_presenter(shell.backend(), std::move(request), fileName), m_inputs(new QWidget),
      m_title(Label::heading(tr("Import %1").arg(fileName), 1.3)),
      m_takenFor(named(new Label, "takenForLabel", {})), m_prompt(new MessageBar("prompt")),
      m_values(new ValuesBar(m_presenter, shell.backend().today(), m_inputs)),
      m_grid(new FileGrid(m_presenter)), m_findings(new FindingsPanel(m_presenter)),
      m_options(new OptionsBar(m_presenter)), m_notice(new MessageBar("notice")) {
    setObjectName("importDialog");
    setWindowTitle(tr("Import"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_title->setMinimumWidth(1);
    m_title->setWordWrap(false);
    m_takenFor->setWordWrap(false);

    auto *inputs = new QVBoxLayout(m_inputs);
    inputs->setContentsMargins({});
    inputs->setSpacing(6);
    inputs->addWidget(new FormatBar(m_presenter));
    inputs->addWidget(m_prompt);
    inputs->addWidget(m_values);
    inputs->addWidget(m_grid, 1);
    inputs->addWidget(m_findings);
    inputs->addWidget(m_options);
    connect(m_findings, &FindingsPanel::badCellChosen, m_grid, &FileGrid::goTo);
    connect(m_findings, &FindingsPanel::correctionWanted, m_grid, &FileGrid::edit);

    auto *layout = new QVBoxLayout(this);
    auto *heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(m_takenFor);
    layout->addLayout(heading);
    layout->addWidget(m_inputs, 1);
    layout->addWidget(m_notice);
    layout->addLayout(makeButtons());
    resize(shell.window()->size() * 0.96);

    listenToPresenter();
    connect(&shell.backend(), &Backend::opened, this, [this] { QDialog::reject(); });
    showStage();
}

void ImportDialog::reject() {
    if (m_presenter.stage() == Stage::Importing)
        m_presenter.stop();
    else
        QDialog::reject();
}

/// Enter ends the correction of a cell, and must not go on to start the import.
void ImportDialog::keyPressEvent(QKeyEvent *event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QDialog::keyPressEvent(event);
    else if (auto *focused = qobject_cast<QPushButton *>(focusWidget()))
        focused->click();
}

QLayout *ImportDialog::makeButtons() {
    m_template = makeButton<QPushButton>("templateButton", tr("Save a &template…"));
    connect(m_template, &QPushButton::clicked, this, [this] {
        const importing::Layout *layout = m_presenter.layout();
        const auto kind = layout ? layout->kind : m_presenter.request().kind;
        emit templateWanted(kind.value_or(ImportKind::Shipments));
    });
    m_saveRejects = makeButton<QPushButton>("saveRejectsButton", tr("&Save the bad rows…"));
    connect(m_saveRejects, &QPushButton::clicked, this, [this] {
        m_shell.chooseFile({tr("Save the bad rows"),
                            {tr("Excel workbook (*.xlsx)"), tr("CSV file (*.csv)")},
                            tr("%1 bad rows").arg(QFileInfo(m_fileName).completeBaseName())},
                           this, [this](const QString &path) { m_presenter.saveRejects(path); });
    });
    m_saveRejects->hide();
    m_progress = named(new QProgressBar, "progressBar", tr("Progress"));

    m_confirm = makeButton<QPushButton>("confirmButton", tr("&Import"));
    auto *buttons = new QDialogButtonBox;
    buttons->addButton(m_confirm, QDialogButtonBox::AcceptRole);
    auto *dismiss = makeButton<QPushButton>("dismissButton", tr("Cancel"));
    buttons->addButton(dismiss, QDialogButtonBox::RejectRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::confirm);
    connect(buttons, &QDialogButtonBox::rejected, this, &ImportDialog::reject);
    for (QPushButton *other : {m_template, m_saveRejects, dismiss})
        other->setAutoDefault(false);

    auto *layout = new QHBoxLayout;
    layout->addWidget(m_template);
    layout->addWidget(m_saveRejects);
    layout->addWidget(m_progress, 1);
    layout->addWidget(buttons, 1);
    return layout;
}

void ImportDialog::listenToPresenter() {
    connect(&m_presenter, &ImportPresenter::reviewed, this, [this] {
        m_saveRejects->setVisible(m_presenter.review() && m_presenter.review()->badRows > 0);
        m_takenFor->setText(m_presenter.layout() ? wording::takenFor(*m_presenter.review()->reading)
                                                 : QString());
    });
    connect(&m_presenter, &ImportPresenter::stageChanged, this, &ImportDialog::showStage);
    connect(&m_presenter, &ImportPresenter::progressed, this,
            [this](std::int64_t done, std::int64_t total) {
                m_progress->setValue(total > 0 ? static_cast<int>(done * progressSteps / total)
                                               : 0);
            });
    connect(&m_presenter, &ImportPresenter::rejectsSaved, this,
            [this](const QString &path, const importing::SavedRejects &saved) {
                const QString text =
                    tr("Saved %Ln row(s) to %1.", nullptr, static_cast<int>(saved.rows))
                        .arg(QFileInfo(path).fileName());
                m_notice->showMessage({wording::paragraph({text, wording::describe(saved.cut)}),
                                       saved.cut.count > 0 ? Tone::Warning : Tone::Good,
                                       {},
                                       true});
            });
    connect(&m_presenter, &ImportPresenter::rejectsFailed, this, [this](const QString &cause) {
        m_notice->showMessage({cause, Tone::Bad, {}, true});
    });
    connect(&m_presenter, &ImportPresenter::profileFailed, this, [this](const Error &error) {
        const QString text =
            tr("The profile could not be changed. %1").arg(wording::describe(error));
        m_shell.showBanner("profile", {text, Tone::Warning, {}, true});
    });
    connect(&m_presenter, &ImportPresenter::finished, this, [this](bool imported) {
        if (!imported)
            m_shell.showResult({tr("The import was cancelled. Nothing was changed.")});
        done(imported ? Accepted : Rejected);
    });
}

void ImportDialog::showStage() {
    const Stage stage = m_presenter.stage();
    m_inputs->setEnabled(stage != Stage::Importing);
    m_saveRejects->setEnabled(stage == Stage::Reviewing);
    // A button that is disabled passes the focus on, and Enter would then cancel.
    m_confirmAwaitsFocus = m_confirmAwaitsFocus || m_confirm->hasFocus();
    m_confirm->setEnabled(m_presenter.canImport());
    m_progress->setVisible(stage != Stage::Reviewing);
    m_progress->setRange(0, progressSteps);
    m_progress->setValue(0);
    m_progress->setFormat(stage == Stage::Importing ? tr("Importing… %p%") : tr("Checking… %p%"));
    if (stage != Stage::Reviewing)
        return;

    m_prompt->showMessage(promptOf(m_presenter, m_fileName));
    orderTabs();
    if (std::exchange(m_confirmAwaitsFocus, false) && m_confirm->isEnabled())
        m_confirm->setFocus();
}

/// Adds the choosers and the tabs' pages to the tab order, which follows only layouts.
void ImportDialog::orderTabs() {
    orderTabsByLayout(this);
    const QWidgetList stops = m_grid->tabStops() + m_findings->tabStops();
    QWidget *previous = m_values->lastTabStop();
    for (QWidget *stop : stops)
        setTabOrder(std::exchange(previous, stop), stop);
}

void ImportDialog::confirm() {
    if (m_options->wantsProfile() && !m_options->profileName()) {
        m_notice->showMessage({tr("Give the profile a name."), Tone::Bad, {}, true});
        return m_options->focusProfileName();
    }
    m_notice->clear();
    m_presenter.confirm(m_options->wantsProfile() ? m_options->profileName() : std::nullopt);
}

} // namespace allot::desktop
