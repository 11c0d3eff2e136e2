#include "ui/desktop/importing/import_dialog.h"

#include "ui/desktop/backend/backend.h"
#include "ui/desktop/dialogs/preview_panel.h"
#include "ui/desktop/importing/chooser_strip.h"
#include "ui/desktop/importing/format_bar.h"
#include "ui/desktop/importing/grid_model.h"
#include "ui/desktop/importing/prompts.h"
#include "ui/desktop/shell/shell.h"
#include "ui/desktop/tables/cell_view.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>
#include <utility>

namespace allot::desktop {

using intake::CellPlace;
using intake::Decisions;
using intake::ImportKind;
using intake::Layout;
using intake::Request;
using Stage = ImportPresenter::Stage;

namespace {

constexpr std::size_t mostProblemsListed = 1000;
constexpr int longestName = maxCodeBytes / 4;
constexpr int progressSteps = 1000;

/// The review of one correction may arrive while the next is being typed.
class PatientDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setEditorData(QWidget *editor, const QModelIndex &index) const override {
        if (const auto *line = qobject_cast<QLineEdit *>(editor); !line || !line->isModified())
            QStyledItemDelegate::setEditorData(editor, index);
    }
};

template <class Button>
Button *button(const QString &name, const QString &text) {
    return named(new Button(text), name, plainTitle(text));
}

Label *caption(const QString &text, QWidget *buddy) {
    auto *label = new Label(text);
    label->setWordWrap(false);
    label->setBuddy(buddy);
    return label;
}

} // namespace

ImportDialog::ImportDialog(Shell &shell, Request request, const QString &fileName)
    : QDialog(shell.window()), m_shell(shell), m_fileName(fileName),
      m_presenter(shell.backend(), std::move(request), fileName), m_inputs(new QWidget),
      m_title(Label::heading(tr("Import %1").arg(fileName), 1.3)),
      m_prompt(new MessageBar("prompt")), m_notice(new MessageBar("notice")) {
    setObjectName("importDialog");
    setWindowTitle(tr("Import"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_title->setMinimumWidth(1);

    auto *inputs = new QVBoxLayout(m_inputs);
    inputs->setContentsMargins({});
    inputs->setSpacing(8);
    inputs->addWidget(new FormatBar(m_presenter));
    inputs->addWidget(m_prompt);
    inputs->addLayout(makeSingleValues());
    inputs->addLayout(makeGrid(), 1);
    inputs->addWidget(m_summary = named(Label::heading({}, 1), "summaryLabel", {}));
    inputs->addWidget(m_findings = makeFindings());
    inputs->addLayout(makeOptions());

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_title);
    layout->addWidget(m_inputs, 1);
    layout->addWidget(m_notice);
    layout->addLayout(makeButtons());
    resize(shell.window()->size() * 0.92);

    listenToPresenter();
    connect(&shell.backend(), &Backend::opened, this, [this] { QDialog::reject(); });
    showReview();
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

QLayout *ImportDialog::makeSingleValues() {
    m_owner = named(new QLineEdit, "ownerEdit", {});
    m_owner->setMaxLength(longestName);
    m_owner->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 24);
    connect(m_owner, &QLineEdit::textEdited, this, [this](const QString &text) {
        m_presenter.change([&](Request &request) { request.owner = text.toStdString(); });
    });
    m_inWarehouse = button<QCheckBox>("inWarehouseCheck", tr("Already in the &warehouse"));
    m_eta = optionalDateField("etaEdit", m_shell.backend().today());
    m_eta->editor()->setAccessibleName(tr("ETA for all rows"));
    connect(m_inWarehouse, &QCheckBox::clicked, this, &ImportDialog::editEta);
    connect(m_eta, &FieldBase::edited, this, &ImportDialog::editEta);

    auto *layout = new QHBoxLayout;
    layout->setSpacing(12);
    layout->addWidget(m_ownerLabel = caption({}, m_owner));
    layout->addWidget(m_owner);
    layout->addWidget(m_inWarehouse);
    layout->addWidget(m_etaLabel = caption(tr("&ETA for all rows"), m_eta->editor()));
    layout->addWidget(m_eta, 1);
    layout->addStretch();
    return layout;
}

QLayout *ImportDialog::makeGrid() {
    m_gridModel = new GridModel(this);
    m_grid = named(new QTableView, "gridTable", tr("The file's cells"));
    m_choosers = new ChooserStrip(m_grid);
    m_grid->horizontalHeader()->setResizeContentsPrecision(40);
    m_grid->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_grid->setModel(m_gridModel);
    m_grid->setItemDelegate(new PatientDelegate(m_grid));
    m_grid->setSelectionMode(QAbstractItemView::SingleSelection);
    m_grid->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_grid->setTabKeyNavigation(false);
    m_grid->setCornerButtonEnabled(false);
    m_grid->setWordWrap(false);
    m_grid->verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    m_grid->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_grid->verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);

    connect(m_choosers, &ChooserStrip::chosen, &m_presenter, &ImportPresenter::assign);
    connect(m_gridModel, &GridModel::corrected, this, [this](CellPlace place, const QString &text) {
        m_presenter.change(
            [&](Request &request) { request.corrections[place] = text.toStdString(); });
    });

    auto *layout = new QVBoxLayout;
    layout->setSpacing(3);
    layout->addWidget(m_choosers);
    layout->addWidget(m_grid);
    return layout;
}

QWidget *ImportDialog::makeFindings() {
    m_problemModel = new FixedModel({{tr("Row"), Column::Kind::Number},
                                     {tr("Column")},
                                     {tr("Value"), Column::Kind::Elastic},
                                     {tr("Problem"), Column::Kind::Elastic}},
                                    this);
    m_problems = named(new CellView(m_problemModel), "problemTable", tr("Bad rows"));
    connect(m_problems->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &current) { goToProblem(current.row()); });
    connect(m_problems, &QAbstractItemView::activated, this, [this](const QModelIndex &index) {
        goToProblem(index.row());
        if (m_grid->currentIndex().flags().testFlag(Qt::ItemIsEditable))
            m_grid->edit(m_grid->currentIndex());
    });

    m_tabs = named(new QTabWidget, "findingTabs", tr("Findings"));
    m_tabs->setFocusProxy(nullptr); // It would be a second Tab stop.
    m_tabs->setFocusPolicy(Qt::NoFocus);
    named(m_tabs->tabBar(), "findingTabBar", tr("Findings"));
    m_tabs->addTab(m_problems, {});
    m_tabs->addTab(m_moves = new PreviewPanel, tr("Order lines that move"));
    m_moves->setContentsMargins(6, 6, 0, 0);
    m_notes = named(new QPlainTextEdit, "notesText", tr("Notes on how the file was read"));
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    m_notes->setPlaceholderText(tr("Anything that Allot decides about the file is noted here."));

    auto *findings = new QWidget;
    findings->setFixedHeight(fontMetrics().height() * 11);
    auto *layout = new QHBoxLayout(findings);
    layout->setContentsMargins({});
    layout->addWidget(m_tabs, 5);
    layout->addWidget(m_notes, 3);
    return findings;
}

QLayout *ImportDialog::makeOptions() {
    m_skip = button<QCheckBox>("skipBadRowsCheck", tr("Import only the &good rows"));
    connect(m_skip, &QCheckBox::clicked, &m_presenter, &ImportPresenter::setSkipsBadRows);
    m_createProducts = button<QCheckBox>("createProductsCheck", tr("&Backorder unknown SKUs"));
    connect(m_createProducts, &QCheckBox::clicked, this, [this](bool checked) {
        m_presenter.decide([&](Decisions &decisions) { decisions.createProducts = checked; });
    });
    m_cancelLeftOut =
        button<QCheckBox>("cancelLeftOutCheck", tr("Cancel what the file &leaves out"));
    connect(m_cancelLeftOut, &QCheckBox::clicked, this, [this](bool checked) {
        m_presenter.decide(
            [&](Decisions &decisions) { decisions.options.cancelLeftOut = checked; });
    });

    m_remember = button<QCheckBox>("rememberCheck", tr("Re&member as profile"));
    m_profileName = named(new QLineEdit, "profileNameEdit", tr("The profile's name"));
    m_profileName->setMaxLength(longestName);
    m_profileName->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 28);
    m_profileName->setEnabled(false);
    connect(m_remember, &QCheckBox::toggled, m_profileName, &QWidget::setEnabled);
    connect(m_remember, &QCheckBox::clicked, this, [this] { m_hasChosenToRemember = true; });

    auto *layout = new QHBoxLayout;
    layout->setSpacing(12);
    for (QCheckBox *option : {m_createProducts, m_skip, m_cancelLeftOut})
        layout->addWidget(option);
    layout->addStretch();
    layout->addWidget(m_remember);
    layout->addWidget(m_profileName);
    return layout;
}

QLayout *ImportDialog::makeButtons() {
    m_template = button<QPushButton>("templateButton", tr("Save a &template…"));
    connect(m_template, &QPushButton::clicked, this, [this] {
        const auto &review = m_presenter.review();
        const auto kind =
            review && review->reading ? review->reading->layout.kind : m_presenter.request().kind;
        emit templateWanted(kind.value_or(ImportKind::Shipments));
    });
    m_saveRejects = button<QPushButton>("saveRejectsButton", tr("&Save the bad rows…"));
    connect(m_saveRejects, &QPushButton::clicked, this, [this] {
        m_shell.chooseFile({tr("Save the bad rows"),
                            {tr("Excel workbook (*.xlsx)"), tr("CSV file (*.csv)")},
                            tr("%1 bad rows").arg(QFileInfo(m_fileName).completeBaseName())},
                           this, [this](const QString &path) { m_presenter.saveRejects(path); });
    });
    m_progress = named(new QProgressBar, "progressBar", tr("Progress"));

    m_confirm = button<QPushButton>("confirmButton", tr("&Import"));
    auto *buttons = new QDialogButtonBox;
    buttons->addButton(m_confirm, QDialogButtonBox::AcceptRole);
    auto *dismiss = button<QPushButton>("dismissButton", tr("Cancel"));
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
    connect(&m_presenter, &ImportPresenter::reviewed, this, &ImportDialog::showReview);
    connect(&m_presenter, &ImportPresenter::stageChanged, this, &ImportDialog::showStage);
    connect(&m_presenter, &ImportPresenter::progressed, this,
            [this](std::int64_t done, std::int64_t total) {
                m_progress->setValue(total > 0 ? static_cast<int>(done * progressSteps / total)
                                               : 0);
            });
    connect(&m_presenter, &ImportPresenter::rejectsSaved, this,
            [this](const QString &path, std::int64_t rows) {
                const QString text = tr("Saved %Ln row(s) to %1.", nullptr, static_cast<int>(rows));
                m_notice->showMessage({text.arg(QFileInfo(path).fileName()), Tone::Good, {}, true});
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

void ImportDialog::showReview() {
    static const ImportReview nothing;
    const ImportReview &review = m_presenter.review() ? *m_presenter.review() : nothing;
    const Layout *layout = review.reading ? &review.reading->layout : nullptr;
    showGrid(layout);
    showSingleValues(layout);
    showFindings(review);
    showOptions(review);
}

void ImportDialog::showGrid(const Layout *layout) {
    const bool isReshaped = m_gridModel->showReview(m_presenter.review(), m_presenter.request());
    const std::size_t choosersBefore = m_choosers->choosers().size();
    m_choosers->showLayout(layout);
    if (!isReshaped && choosersBefore == m_choosers->choosers().size())
        return;
    const int character = fontMetrics().horizontalAdvance(u'0');
    const int least = std::max(character * 16, m_choosers->leastColumnWidth());
    m_grid->resizeColumnsToContents();
    for (int column = 0; column < m_gridModel->columnCount(); ++column)
        m_grid->setColumnWidth(
            column, std::max(least, std::min(m_grid->columnWidth(column), character * 40)));
    if (layout && isReshaped)
        m_grid->scrollTo(m_gridModel->indexOf({layout->headerRow, 0}).siblingAtColumn(0),
                         QAbstractItemView::PositionAtTop);
}

void ImportDialog::showSingleValues(const Layout *layout) {
    const bool isKnown = layout && layout->kind;
    const bool isOrders = isKnown && layout->kind == ImportKind::Orders;
    const bool lacksOwner = isKnown && !layout->columnOf(intake::ownerField(*layout->kind));
    const bool lacksEta = isKnown && !isOrders && !layout->columnOf(intake::Field::Eta);
    m_ownerLabel->setText(isOrders ? tr("&Order for all rows") : tr("&Reference for all rows"));
    m_owner->setAccessibleName(plainTitle(m_ownerLabel->text()));
    m_ownerLabel->setVisible(lacksOwner);
    m_owner->setVisible(lacksOwner);
    m_etaLabel->setVisible(lacksEta);
    m_eta->setVisible(lacksEta);
    m_inWarehouse->setVisible(lacksEta);
    m_inWarehouse->setChecked(lacksEta && layout->eta && !*layout->eta);
    m_eta->setEnabled(!m_inWarehouse->isChecked());

    // A column that was chosen has taken their place.
    if (isKnown && !lacksOwner)
        m_owner->clear();
    if (isKnown && !isOrders && !lacksEta) {
        const QSignalBlocker silence{m_eta};
        m_eta->editor()->clear();
    }
}

void ImportDialog::showFindings(const ImportReview &review) {
    std::vector<std::vector<Cell>> rows;
    for (std::size_t at = 0; at < std::min(review.problems.size(), mostProblemsListed); ++at) {
        const wording::RowProblem &problem = review.problems[at];
        const Layout &layout = review.reading->layout;
        rows.push_back({QString::number(static_cast<int>(problem.row)),
                        problem.column ? wording::nameOfColumn(layout, *problem.column) : QString(),
                        problem.value, wording::causeOf(problem)});
    }
    m_problemModel->setRows(std::move(rows));
    m_tabs->setTabText(0, tr("Bad rows (%1)").arg(wording::number(review.badRows)));
    m_tabs->setCurrentIndex(review.problems.empty() ? 1 : 0);
    m_moves->showOutcome(review.preview ? &*review.preview : nullptr);
    m_summary->setText(summaryOf(review));
    m_summary->setVisible(review.preview.has_value());
    // Until there is something to report, the room is better spent on the file.
    m_findings->setVisible(review.preview || !review.problems.empty());

    QStringList notes = review.notices;
    if (review.isGridAbridged)
        notes << tr("The table shows the first rows, then only bad and changed ones. All rows "
                    "are imported.");
    if (review.problems.size() > mostProblemsListed)
        notes << tr("The list shows the first bad rows. Save them to see all.");
    m_notes->setPlainText(notes.isEmpty() ? QString() : "• " + notes.join("\n• "));
}

void ImportDialog::showOptions(const ImportReview &review) {
    const ImportReport *report = review.report();
    m_skip->setVisible(report && review.badRows > 0);
    m_saveRejects->setVisible(review.badRows > 0);
    m_createProducts->setVisible(
        report && review.reading->orders &&
        (m_createProducts->isChecked() || review.firstRefused<UnknownSku>()));
    m_cancelLeftOut->setVisible(report && !report->leftOut.empty() &&
                                review.reading->mayCancelLeftOut());
    m_remember->setVisible(report != nullptr);
    m_profileName->setVisible(report != nullptr);
    if (!m_hasChosenToRemember)
        m_remember->setChecked(m_presenter.isWorthRemembering());
    if (!m_profileName->isModified()) {
        m_profileName->setText(m_presenter.suggestedProfileName());
        m_profileName->setCursorPosition(0);
    }
}

void ImportDialog::showStage() {
    const Stage stage = m_presenter.stage();
    m_inputs->setEnabled(stage != Stage::Importing);
    m_saveRejects->setEnabled(stage == Stage::Reviewing);
    m_confirm->setEnabled(m_presenter.canImport());
    m_progress->setVisible(stage != Stage::Reviewing);
    m_progress->setRange(0, progressSteps);
    m_progress->setValue(0);
    m_progress->setFormat(stage == Stage::Importing ? tr("Importing… %p%") : tr("Checking… %p%"));
    if (stage != Stage::Reviewing)
        return;

    m_prompt->showMessage(promptOf(m_presenter, m_fileName));
    orderTabs();
    if (std::exchange(m_isFirstReview, false) && m_confirm->isEnabled())
        m_confirm->setFocus();
}

/// The choosers and the pages of the tabs are in no layout, so they are put in their places here.
void ImportDialog::orderTabs() {
    orderTabsByLayout(this);
    QWidgetList stops{m_eta->editor()};
    for (QComboBox *chooser : m_choosers->choosers())
        stops << chooser;
    stops << m_grid << m_tabs->tabBar() << m_problems << m_moves->findChild<CellView *>()
          << m_notes;
    for (qsizetype at = 1; at < stops.size(); ++at)
        setTabOrder(stops[at - 1], stops[at]);
}

void ImportDialog::editEta() {
    const wording::Typed<std::optional<Date>> typed = m_eta->read();
    const bool inWarehouse = m_inWarehouse->isChecked();
    m_presenter.change([&](Request &request) {
        request.eta.reset();
        if (inWarehouse)
            request.eta.emplace();
        else if (typed && *typed)
            request.eta = *typed;
        // This also overrules a profile that puts everything in the warehouse.
        request.columns[intake::Field::Eta] = {};
    });
}

void ImportDialog::goToProblem(int problem) {
    if (problem < 0 || !m_presenter.review() ||
        problem >= std::ssize(m_presenter.review()->problems))
        return;
    const wording::RowProblem &found = m_presenter.review()->problems.at(problem);
    const QModelIndex cell = m_gridModel->indexOf({found.row, found.column.value_or(0)});
    m_grid->setCurrentIndex(cell);
    m_grid->scrollTo(cell);
}

void ImportDialog::confirm() {
    std::optional<intake::ProfileName> name;
    if (m_remember->isChecked()) {
        name = intake::ProfileName::parse(m_profileName->text().toStdString());
        if (!name) {
            m_notice->showMessage({tr("Give the profile a name."), Tone::Bad, {}, true});
            m_profileName->setFocus();
            return;
        }
    }
    m_notice->clear();
    m_presenter.confirm(name);
}

} // namespace allot::desktop
