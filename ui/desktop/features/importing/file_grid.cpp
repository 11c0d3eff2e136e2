#include "ui/desktop/features/importing/file_grid.h"

#include "ui/desktop/features/importing/chooser_strip.h"
#include "ui/desktop/features/importing/grid_model.h"
#include "ui/desktop/features/importing/import_presenter.h"
#include "ui/desktop/framework/look/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QStyledItemDelegate>
#include <QTableView>

#include <algorithm>

namespace allot::desktop {

using importing::CellPlace;
using importing::Request;

namespace {

/// Keeps an open editor's text when the review of an earlier correction arrives.
class PatientDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setEditorData(QWidget *editor, const QModelIndex &index) const override {
        if (const auto *line = qobject_cast<QLineEdit *>(editor); !line || !line->isModified())
            QStyledItemDelegate::setEditorData(editor, index);
    }
};

} // namespace

FileGrid::FileGrid(ImportPresenter &presenter) : m_presenter(presenter) {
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

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_choosers);
    layout->addWidget(m_grid);

    connect(&presenter, &ImportPresenter::reviewed, this, &FileGrid::showReview);
    showReview();
}

void FileGrid::goTo(CellPlace place) {
    const QModelIndex cell = m_gridModel->indexOf(place);
    m_grid->setCurrentIndex(cell);
    m_grid->scrollTo(cell);
}

void FileGrid::edit() {
    if (m_grid->currentIndex().flags().testFlag(Qt::ItemIsEditable))
        m_grid->edit(m_grid->currentIndex());
}

QWidgetList FileGrid::tabStops() const {
    QWidgetList stops{m_choosers->choosers().begin(), m_choosers->choosers().end()};
    return stops << m_grid;
}

void FileGrid::showReview() {
    const importing::Layout *layout = m_presenter.layout();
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

} // namespace allot::desktop
