#include "ui/desktop/features/importing/findings_panel.h"

#include "ui/desktop/features/importing/import_presenter.h"
#include "ui/desktop/features/importing/prompts.h"
#include "ui/desktop/framework/forms/preview_panel.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/tables/cell_view.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QPlainTextEdit>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>

namespace allot::desktop {

namespace {

constexpr std::size_t mostProblemsListed = 1000;

} // namespace

FindingsPanel::FindingsPanel(ImportPresenter &presenter) : m_presenter(presenter) {
    m_problemModel = new FixedModel({{tr("Row"), Column::Kind::Number},
                                     {tr("Column")},
                                     {tr("Value"), Column::Kind::Elastic},
                                     {tr("Problem"), Column::Kind::Elastic}},
                                    this);
    m_problems = named(new CellView(m_problemModel), "problemTable", tr("Bad rows"));
    connect(m_problems->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &FindingsPanel::choose);
    connect(m_problems, &QAbstractItemView::activated, this, [this](const QModelIndex &index) {
        choose(index);
        emit correctionWanted();
    });

    m_tabs = named(new QTabWidget, "findingTabs", tr("Findings"));
    m_tabs->setFocusProxy(nullptr); // A proxy would be a second Tab stop.
    m_tabs->setFocusPolicy(Qt::NoFocus);
    named(m_tabs->tabBar(), "findingTabBar", tr("Findings"));
    m_tabs->addTab(m_problems, {});
    m_stockModel = new FixedModel({{tr("SKU"), Column::Kind::Elastic},
                                   {tr("On the shelf"), Column::Kind::Number},
                                   {tr("In the list"), Column::Kind::Number},
                                   {tr("Difference"), Column::Kind::Number}},
                                  this);
    m_stock = named(new CellView(m_stockModel), "stockTable", tr("Stock"));
    m_tabs->addTab(m_stock, tr("Stock"));
    m_tabs->addTab(m_moves = new PreviewPanel, tr("Order lines that move"));
    m_moves->setContentsMargins(6, 6, 0, 0);
    m_notes = named(new QPlainTextEdit, "notesText", tr("Notes on how the file was read"));
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);

    m_panes = new QWidget;
    auto *row = new QHBoxLayout(m_panes);
    row->setContentsMargins({});
    row->addWidget(m_tabs, 5);
    row->addWidget(m_notes, 3);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_summary = named(Label::heading({}, 1), "summaryLabel", {}));
    layout->addWidget(m_panes);

    hide();
    connect(&presenter, &ImportPresenter::reviewed, this, &FindingsPanel::showReview);
}

QWidgetList FindingsPanel::tabStops() const {
    return {m_tabs->tabBar(), m_problems, m_stock, m_moves->findChild<CellView *>(), m_notes};
}

void FindingsPanel::showReview() {
    if (!m_presenter.review())
        return hide();
    const ImportReview &review = *m_presenter.review();
    std::vector<std::vector<Cell>> rows;
    for (std::size_t at = 0; at < std::min(review.problems.size(), mostProblemsListed); ++at) {
        const wording::RowProblem &problem = review.problems[at];
        const importing::Layout &layout = review.reading->layout;
        rows.push_back({QString::number(static_cast<int>(problem.row)),
                        problem.column ? wording::nameOfColumn(layout, *problem.column) : QString(),
                        wording::valueOf(problem), wording::causeOf(problem)});
    }
    m_problemModel->setRows(std::move(rows));
    m_tabs->setTabText(0, tr("Bad rows (%1)").arg(wording::number(review.badRows)));
    showStock(review.report());
    m_moves->showOutcome(review.preview ? &*review.preview : nullptr);
    m_summary->setText(summaryOf(review));
    m_summary->setVisible(review.preview.has_value());
    // The panel stays hidden until it has findings, which leaves more room for the file.
    setVisible(review.preview || !review.problems.empty());

    QStringList notes = review.notices;
    if (review.isGridAbridged)
        notes << tr("The table shows the first rows, then only bad and changed ones. The whole "
                    "file was read.");
    if (review.problems.size() > mostProblemsListed)
        notes << tr("The list shows the first bad rows. Save them to see all.");
    m_notes->setPlainText(notes.isEmpty() ? QString() : "• " + notes.join("\n• "));
    fitToFindings(review, notes.size());
}

/// The largest differences come first.
void FindingsPanel::showStock(const ImportReport *report) {
    std::vector<ImportReport::Shelved> shelved =
        report ? report->shelved : std::vector<ImportReport::Shelved>{};
    std::ranges::stable_sort(shelved, std::greater{}, [](const auto &each) {
        return std::abs((each.after - each.before).units());
    });
    std::vector<std::vector<Cell>> rows;
    for (const auto &[sku, before, after] :
         std::span{shelved}.first(std::min(shelved.size(), mostProblemsListed)))
        rows.push_back({wording::text(sku), before, after,
                        (after > before ? "+" : "") + wording::text(after - before)});
    m_stockModel->setRows(std::move(rows));
}

/// Whatever has nothing to show leaves its room to the file.
void FindingsPanel::fitToFindings(const ImportReview &review, qsizetype notes) {
    const std::array hasRows{
        !review.problems.empty(), m_stockModel->rowCount() > 0,
        review.preview && (!review.preview->moves.empty() || !review.preview->promises.empty())};
    for (int tab = 0; tab < m_tabs->count(); ++tab)
        m_tabs->setTabVisible(tab, hasRows.at(tab));
    const auto *const first = std::ranges::find(hasRows, true);
    const bool hasTable = first != hasRows.end();
    if (hasTable)
        m_tabs->setCurrentIndex(static_cast<int>(first - hasRows.begin()));
    m_tabs->setVisible(hasTable);
    m_notes->setVisible(notes > 0);
    m_panes->setVisible(hasTable || notes > 0);
    const auto lines = static_cast<int>(hasTable ? 9 : std::min<qsizetype>(notes, 5) + 1);
    m_panes->setFixedHeight(fontMetrics().lineSpacing() * lines);
}

void FindingsPanel::choose(const QModelIndex &problem) {
    const auto &review = m_presenter.review();
    if (!problem.isValid() || !review || problem.row() >= std::ssize(review->problems))
        return;
    const wording::RowProblem &found = review->problems.at(problem.row());
    emit badCellChosen({found.row, found.column.value_or(0)});
}

} // namespace allot::desktop
