#include "ui/desktop/features/importing/grid_model.h"

#include "ui/desktop/features/importing/import_review.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/wording/wording.h"

#include <QFont>

#include <algorithm>

namespace allot::desktop {

using namespace importing;

namespace {

/// The entry for a row in a list that is in row order, or null.
template <class Entry>
const Entry *entryFor(const std::vector<Entry> &entries, RowNumber row) {
    const auto found = std::ranges::lower_bound(entries, row, {}, &Entry::row);
    return found != entries.end() && found->row == row ? &*found : nullptr;
}

int columnsOf(const ImportReview &review) {
    std::size_t width = review.reading->layout.headers.size();
    for (const GridRow &row : review.grid)
        width = std::max(width, row.cells.size());
    return static_cast<int>(width) + 1;
}

} // namespace

bool GridModel::showReview(std::shared_ptr<const ImportReview> review, const Request &request) {
    if (review && !review->reading)
        review.reset();
    m_corrected.clear();
    for (const auto &[place, text] : request.corrections)
        m_corrected.insert(place);

    // The model is not reset if its shape is the same, so the cursor stays on the user's cell.
    const int columns = review ? columnsOf(*review) : 0;
    const bool isSameShape =
        review && m_review && columns == m_columns &&
        std::ranges::equal(review->grid, m_review->grid, {}, &GridRow::number, &GridRow::number);
    if (!isSameShape)
        beginResetModel();
    m_review = std::move(review);
    m_columns = columns;
    if (!isSameShape)
        endResetModel();
    else if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columns - 1));
    return !isSameShape;
}

QModelIndex GridModel::indexOf(CellPlace place) const {
    if (!m_review)
        return {};
    const std::vector<GridRow> &rows = m_review->grid;
    const auto found = std::ranges::lower_bound(rows, place.row, {}, &GridRow::number);
    if (found == rows.end() || found->number != place.row)
        return {};
    return index(static_cast<int>(found - rows.begin()), static_cast<int>(place.column) + 1);
}

int GridModel::rowCount(const QModelIndex &parent) const {
    return parent.isValid() || !m_review ? 0 : static_cast<int>(m_review->grid.size());
}

int GridModel::columnCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : m_columns;
}

QVariant GridModel::data(const QModelIndex &index, int role) const {
    const Look look = index.column() == 0 ? resultOf(placeOf(index).row) : cellAt(index);
    const bool isMarked = look.tone == Tone::Bad || (look.tone == Tone::Info && index.column() > 0);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return look.text;
    case Qt::ToolTipRole:
        return look.note.isEmpty() ? QVariant() : plainToolTip(look.note);
    case Qt::AccessibleDescriptionRole:
        return look.note;
    case Qt::ForegroundRole:
        return look.tone == Tone::Plain ? QVariant() : colourOf(look.tone);
    case Qt::BackgroundRole:
        return isMarked ? washOf(look.tone) : QVariant();
    case Qt::DecorationRole:
        if (!isMarked)
            return {};
        return look.tone == Tone::Bad ? iconOf(Tone::Bad) : icon("pencil", Tone::Info);
    case Qt::FontRole: {
        QFont font;
        font.setBold(look.isBold);
        return font;
    }
    default:
        return {};
    }
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || !m_review)
        return {};
    if (orientation == Qt::Vertical)
        return QString::number(static_cast<int>(m_review->grid.at(section).number));
    return section == 0 ? tr("Result") : QString::number(section);
}

Qt::ItemFlags GridModel::flags(const QModelIndex &index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() > 0);
}

bool GridModel::setData(const QModelIndex &index, const QVariant &value, int role) {
    if (role != Qt::EditRole || value.toString() == cellAt(index).text)
        return false;
    emit corrected(placeOf(index), value.toString());
    return true;
}

CellPlace GridModel::placeOf(const QModelIndex &index) const {
    return {m_review->grid.at(index.row()).number, static_cast<std::size_t>(index.column() - 1)};
}

std::span<const wording::RowProblem> GridModel::problemsIn(RowNumber row) const {
    return std::ranges::equal_range(m_review->problems, row, {}, &wording::RowProblem::row);
}

bool GridModel::isData(RowNumber row) const {
    return row > m_review->reading->layout.headerRow && !entryFor(m_review->reading->setAside, row);
}

GridModel::Look GridModel::resultOf(RowNumber row) const {
    if (row == m_review->reading->layout.headerRow)
        return {.text = tr("Header"), .isBold = true};
    if (!isData(row))
        return {tr("Left out"), Tone::Muted};
    if (const auto problems = problemsIn(row); !problems.empty())
        return {tr("Bad"), Tone::Bad, wording::causeOf(problems.front())};

    const ImportReport *report = m_review->report();
    const Reading &reading = *m_review->reading;
    if (const FileNews *news = report ? entryFor(report->news, row) : nullptr)
        return {tr("For Attention"), Tone::Warning, wording::describe(*news)};
    if (const ClosedRow *closed = entryFor(reading.closed, row)) {
        const bool isNews = report && std::ranges::binary_search(report->changedRows, row);
        return {wording::nameOf(closed->state, *reading.layout.kind),
                isNews ? Tone::Warning : Tone::Muted};
    }
    if (!report)
        return {};
    if (const auto *added = entryFor(report->addedUp, row))
        return {tr("Added to %1").arg(static_cast<int>(added->into)), Tone::Info};
    if (std::ranges::binary_search(report->changedRows, row))
        return {tr("Changed"), Tone::Warning};
    if (std::ranges::binary_search(report->unchangedRows, row))
        return {entryFor(report->kept, row) ? tr("Kept as it is") : tr("Unchanged"), Tone::Muted};
    if (const auto *further = entryFor(report->further, row))
        return {tr("New: %1").arg(wording::text(further->reference)), Tone::Good};
    return {tr("New"), Tone::Good};
}

GridModel::Look GridModel::cellAt(const QModelIndex &index) const {
    const CellPlace place = placeOf(index);
    const Layout &layout = m_review->reading->layout;
    const std::vector<std::string> &cells = m_review->grid.at(index.row()).cells;
    Look look{.text = place.column < cells.size() ? wording::text(cells[place.column]) : QString(),
              .isBold = place.row == layout.headerRow};
    if (!look.isBold && (!isData(place.row) || entryFor(m_review->reading->closed, place.row) ||
                         !layout.fieldIn(place.column)))
        look.tone = Tone::Muted;
    if (m_corrected.contains(place)) {
        look.tone = Tone::Info;
        look.note = tr("Corrected here. The file itself stays as it is.");
    }
    for (const wording::RowProblem &problem : problemsIn(place.row)) {
        if (problem.column == place.column) {
            look.tone = Tone::Bad;
            look.note = wording::causeOf(problem);
        }
    }
    return look;
}

} // namespace allot::desktop
