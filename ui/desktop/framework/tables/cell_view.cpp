#include "ui/desktop/framework/tables/cell_view.h"

#include "ui/desktop/framework/look/flat_style.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/look/widgets.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <algorithm>

namespace allot::desktop {

namespace {

constexpr int padding = 8;
constexpr int barWidth = 36;
constexpr int widestColumn = 420;
constexpr int narrowestElasticColumn = 72;
constexpr int rowsMeasured = 40;

Qt::Alignment alignmentOf(const Column &column) {
    return Qt::AlignVCenter |
           (column.kind == Column::Kind::Number ? Qt::AlignRight : Qt::AlignLeft);
}

int widthOf(const Cell &cell, const QFontMetrics &metrics) {
    const int text = metrics.horizontalAdvance(cell.text.left(200)) + 2 * padding + 2;
    if (cell.look == Cell::Look::FillBar)
        return text + barWidth + padding;
    return cell.look == Cell::Look::Status ? text + 2 * padding : text;
}

class CellDelegate final : public QStyledItemDelegate {
public:
    CellDelegate(const CellModel &model, QObject *parent)
        : QStyledItemDelegate(parent), m_model(model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        paintBackground(painter, option, index, isSelected);
        const Cell *cell = m_model.cellAt(index.row(), index.column());
        QRect rect = option.rect.adjusted(padding, 0, -padding, -1);
        if (!cell)
            return drawPanel(painter, rect.adjusted(0, 11, -padding, -11), washOf(Tone::Muted));

        if (cell->look == Cell::Look::FillBar) {
            QRectF bar(rect.right() - barWidth, rect.center().y() - 2, barWidth, 6);
            drawPanel(painter, bar, borderColour());
            bar.setWidth(std::max(3.0, barWidth * std::min(cell->fill, 1.0)));
            if (cell->fill > 0)
                drawPanel(painter, bar,
                          colourOf(cell->tone == Tone::Plain ? Tone::Good : cell->tone));
            rect.adjust(0, 0, -barWidth - padding, 0);
        } else if (cell->look == Cell::Look::Status && !cell->text.isEmpty()) {
            rect.setWidth(std::min(rect.width(), widthOf(*cell, option.fontMetrics) - 2 * padding));
            drawPanel(painter, rect.adjusted(0, 4, 0, -4),
                      isSelected ? option.palette.base().color() : washOf(cell->tone));
            rect.adjust(padding, 0, -padding, 0);
        }
        const Column &column = m_model.columns()[static_cast<std::size_t>(index.column())];
        painter->setPen(colourOf(cell->tone));
        painter->drawText(rect, static_cast<int>(alignmentOf(column)) | Qt::TextSingleLine,
                          option.fontMetrics.elidedText(cell->text, Qt::ElideRight, rect.width()));
    }

private:
    static void paintBackground(QPainter *painter, const QStyleOptionViewItem &option,
                                const QModelIndex &index, bool isSelected) {
        const QRect rect = option.rect;
        const auto *view = qobject_cast<const QTableView *>(option.widget);
        if (isSelected)
            painter->fillRect(rect, washOf(Tone::Info));
        painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, washOf(Tone::Muted));
        if (isSelected && rect.left() <= 0)
            painter->fillRect(0, rect.top(), 3, rect.height(), option.palette.highlight());
        if (view && view->hasFocus() && view->currentIndex().row() == index.row()) {
            for (const int y : {rect.top(), rect.bottom()})
                painter->fillRect(rect.left(), y, rect.width(), 1, option.palette.highlight());
        }
    }

    const CellModel &m_model;
};

bool isUsuallyHidden(const Column &column, const FeaturesInUse &features) {
    return column.hidden || (column.needs && !(features.*column.needs)) ||
           (column.givesWayTo && features.*column.givesWayTo);
}

} // namespace

CellModel::CellModel(std::vector<Column> columns, QObject *parent)
    : QAbstractTableModel(parent), m_columns(std::move(columns)) {}

int CellModel::columnCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant CellModel::data(const QModelIndex &index, int role) const {
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const Cell *cell = index.isValid() ? cellAt(index.row(), index.column()) : nullptr;
    if (!cell)
        return {};
    return role == Qt::DisplayRole ? cell->text : plainToolTip(cell->text);
}

QVariant CellModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    const Column &column = m_columns[static_cast<std::size_t>(section)];
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(alignmentOf(column));
    return role == Qt::DisplayRole ? column.title : QVariant();
}

void FixedModel::setRows(std::vector<std::vector<Cell>> rows) {
    beginResetModel();
    m_rows = std::move(rows);
    endResetModel();
}

const Cell *FixedModel::cellAt(int row, int column) const {
    return &m_rows.at(static_cast<std::size_t>(row)).at(static_cast<std::size_t>(column));
}

int FixedModel::rowCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

CellView::CellView(CellModel *model, QWidget *parent)
    : QTableView(parent), m_model(model), m_neededWidths(model->columns().size()) {
    setModel(model);
    setItemDelegate(new CellDelegate(*model, this));
    setSelectionBehavior(SelectRows);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerItem);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 13);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(2 * padding);
    setColumnLayout({});

    connect(horizontalHeader(), &QHeaderView::sectionResized, this,
            [this](int column, int before, int width) {
                if (m_isSharingWidth || before == 0 || width == 0)
                    return;
                m_hasChosenLayout = true;
                m_chosenWidths[column] = width;
                emit columnLayoutChanged();
            });
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &CellView::fitColumns);
    connect(model, &QAbstractItemModel::dataChanged, this, &CellView::fitColumns);
    connect(model, &QAbstractItemModel::modelReset, this, [this] {
        if (m_model->rowCount() > 0)
            std::ranges::fill(m_neededWidths, 0);
        fitColumns();
    });
}

void CellView::fitColumns() {
    const int first =
        verticalScrollBar()->value() < m_model->rowCount() ? verticalScrollBar()->value() : 0;
    const int end = std::min(first + rowsMeasured, m_model->rowCount());
    const QFontMetrics metrics = fontMetrics();
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const auto index = static_cast<std::size_t>(column);
        const bool isSorted = horizontalHeader()->isSortIndicatorShown() &&
                              horizontalHeader()->sortIndicatorSection() == column;
        int width = widthOf(m_model->columns()[index].title, metrics) +
                    (isSorted ? horizontalHeader()->sizeHint().height() : 0);
        for (int row = first; row < end; ++row) {
            if (const Cell *cell = m_model->cellAt(row, column))
                width = std::max(width, widthOf(*cell, metrics));
        }
        m_neededWidths[index] = std::min(std::max(m_neededWidths[index], width), widestColumn);
    }
    shareWidth();
}

void CellView::shareWidth() {
    struct Share {
        int column;
        int width;
        int give; ///< How much narrower the column may become.
    };
    std::vector<Share> shares;
    int spare = viewport()->width();
    int give = 0;
    const QScopedValueRollback sharing(m_isSharingWidth, true);
    for (int column = 0; column < m_model->columnCount(); ++column) {
        if (isColumnHidden(column))
            continue;
        if (const auto chosen = m_chosenWidths.find(column); chosen != m_chosenWidths.end()) {
            setColumnWidth(column, chosen->second);
            spare -= chosen->second;
            continue;
        }
        const auto index = static_cast<std::size_t>(column);
        const int width = m_neededWidths[index];
        const bool isElastic = m_model->columns()[index].kind == Column::Kind::Elastic;
        shares.push_back(
            {column, width, isElastic ? std::max(width - narrowestElasticColumn, 0) : 0});
        spare -= width;
        give += shares.back().give;
    }
    auto remaining = static_cast<int>(shares.size());
    for (const Share &share : shares) {
        const int change = spare >= 0
                               ? spare / remaining
                               : std::max(-share.give, spare * share.give / std::max(give, 1));
        setColumnWidth(share.column, share.width + change);
        spare -= change;
        give -= share.give;
        --remaining;
    }
}

QVariantList CellView::columnLayout() const {
    // Per column: -1 if it is hidden, 0 if it fits itself, or else its width.
    QVariantList layout;
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const auto chosen = m_chosenWidths.find(column);
        layout << (isColumnHidden(column)           ? -1
                   : chosen == m_chosenWidths.end() ? 0
                                                    : chosen->second);
    }
    return layout;
}

void CellView::setColumnLayout(const QVariantList &layout) {
    m_chosenWidths.clear();
    const bool fits = layout.size() == m_model->columnCount();
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const int width = fits ? layout[column].toInt() : 0;
        const Column &usual = m_model->columns()[static_cast<std::size_t>(column)];
        setColumnHidden(column, fits ? width < 0 : isUsuallyHidden(usual, m_features));
        if (width > 0)
            m_chosenWidths[column] = width;
    }
    m_hasChosenLayout = fits;
    fitColumns();
    emit columnLayoutChanged();
}

void CellView::setFeatures(const FeaturesInUse &features) {
    const FeaturesInUse before = std::exchange(m_features, features);
    if (m_hasChosenLayout || features == before)
        return;
    for (int column = 0; const Column &usual : m_model->columns())
        setColumnHidden(column++, isUsuallyHidden(usual, features));
    fitColumns();
}

void CellView::setColumnShown(int column, bool shown) {
    m_hasChosenLayout = true;
    setColumnHidden(column, !shown);
    shareWidth();
    emit columnLayoutChanged();
}

/// The focus lines span a whole row, but QTableView repaints only the two cells.
void CellView::currentChanged(const QModelIndex &current, const QModelIndex &previous) {
    QTableView::currentChanged(current, previous);
    viewport()->update();
}

void CellView::resizeEvent(QResizeEvent *event) {
    // A banner that appears above the table must not push the current row out of sight.
    const int row = currentIndex().row();
    const int bottom = row < 0 ? 0 : rowViewportPosition(row) + rowHeight(row);
    const bool getsHidden = bottom <= event->oldSize().height() && bottom > event->size().height();
    QTableView::resizeEvent(event);
    if (getsHidden)
        scrollTo(m_model->index(row, std::max(columnAt(0), 0)));
    shareWidth();
}

void CellView::keyPressEvent(QKeyEvent *event) {
    // Whole rows are selected, so Home and End go to the first and last of them.
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End) {
        const int last = m_model->rowCount() - 1;
        const int row = event->key() == Qt::Key_Home ? 0 : last;
        const int anchor = currentIndex().row();
        const int column = std::max(columnAt(0), 0);
        selectionModel()->setCurrentIndex(m_model->index(row, column),
                                          QItemSelectionModel::NoUpdate);
        const int from =
            event->modifiers().testFlag(Qt::ShiftModifier) && anchor >= 0 ? anchor : row;
        selectionModel()->select(QItemSelection(m_model->index(std::min(from, row), 0),
                                                m_model->index(std::max(from, row), 0)),
                                 QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        return;
    }
    QTableView::keyPressEvent(event);
}

} // namespace allot::desktop
