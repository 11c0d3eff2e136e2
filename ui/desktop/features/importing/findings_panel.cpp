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
    m_tabs->addTab(m_moves = new PreviewPanel, tr("Order lines that move"));
    m_moves->setContentsMargins(6, 6, 0, 0);
    m_notes = named(new QPlainTextEdit, "notesText", tr("Notes on how the file was read"));
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    m_notes->setPlaceholderText(tr("Anything that Allot decides about the file is noted here."));

    auto *panes = new QWidget;
    panes->setFixedHeight(fontMetrics().height() * 11);
    auto *row = new QHBoxLayout(panes);
    row->setContentsMargins({});
    row->addWidget(m_tabs, 5);
    row->addWidget(m_notes, 3);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addWidget(m_summary = named(Label::heading({}, 1), "summaryLabel", {}));
    layout->addWidget(panes);

    hide();
    connect(&presenter, &ImportPresenter::reviewed, this, &FindingsPanel::showReview);
}

QWidgetList FindingsPanel::tabStops() const {
    return {m_tabs->tabBar(), m_problems, m_moves->findChild<CellView *>(), m_notes};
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
    m_tabs->setCurrentIndex(review.problems.empty() ? 1 : 0);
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
}

void FindingsPanel::choose(const QModelIndex &problem) {
    const auto &review = m_presenter.review();
    if (!problem.isValid() || !review || problem.row() >= std::ssize(review->problems))
        return;
    const wording::RowProblem &found = review->problems.at(problem.row());
    emit badCellChosen({found.row, found.column.value_or(0)});
}

} // namespace allot::desktop
