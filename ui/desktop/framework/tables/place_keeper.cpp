#include "ui/desktop/framework/tables/place_keeper.h"

#include <QScrollBar>

#include <algorithm>

namespace allot::desktop {

namespace {

constexpr int mostRowsFollowed = 500;

std::any keyOf(const TableRow *row) {
    return row ? row->key : std::any();
}

} // namespace

PlaceKeeper::PlaceKeeper(PagedModel &model, CellView &view)
    : QObject(&view), m_model(model), m_view(view) {
    connect(&model, &PagedModel::aboutToReplaceRows, this, &PlaceKeeper::remember);
    connect(&model, &PagedModel::rowsReplaced, this, &PlaceKeeper::restore);
    connect(&model, &PagedModel::pageArrived, this, &PlaceKeeper::announce);
    connect(&model, &PagedModel::modelReset, this, &PlaceKeeper::announce);
    connect(view.selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &PlaceKeeper::announce);
}

PagedModel::Place PlaceKeeper::place() const {
    PagedModel::Place place{topRow()};
    if (const TableRow *top = m_model.rowAt(place.row); top && place.row > 0)
        place.keys.push_back(top->key);
    for (const TableRow *row : selectedRows().value_or(std::vector<const TableRow *>{}))
        place.keys.push_back(row->key);
    return place;
}

std::vector<std::pair<int, int>> PlaceKeeper::selectedRuns() const {
    std::vector<std::pair<int, int>> ranges;
    for (const QItemSelectionRange &range : m_view.selectionModel()->selection())
        ranges.emplace_back(range.top(), range.bottom());
    std::ranges::sort(ranges);
    std::vector<std::pair<int, int>> runs;
    for (const auto &[first, last] : ranges) {
        if (!runs.empty() && first <= runs.back().second + 1)
            runs.back().second = std::max(runs.back().second, last);
        else
            runs.emplace_back(first, last);
    }
    return runs;
}

int PlaceKeeper::selectedCount() const {
    int count = 0;
    for (const auto &[first, last] : selectedRuns())
        count += last - first + 1;
    return count;
}

std::optional<std::vector<const TableRow *>> PlaceKeeper::selectedRows() const {
    if (selectedCount() > mostRowsFollowed)
        return std::nullopt;
    std::vector<const TableRow *> rows;
    for (const auto &[first, last] : selectedRuns()) {
        for (int row = first; row <= last; ++row) {
            if (!rows.emplace_back(selectedRowAt(row)))
                return std::nullopt;
        }
    }
    return rows;
}

const TableRow *PlaceKeeper::current() const {
    const auto runs = selectedRuns();
    const int cursor = m_view.currentIndex().row();
    const bool isSelected = std::ranges::any_of(
        runs, [cursor](const auto &run) { return run.first <= cursor && cursor <= run.second; });
    return runs.empty() ? nullptr : selectedRowAt(isSelected ? cursor : runs.front().first);
}

int PlaceKeeper::topRow() const {
    // Not rowAt(0): at the end of a list, that is a row which is partly scrolled out.
    return m_view.verticalScrollBar()->value();
}

void PlaceKeeper::announce() {
    if (m_isReplacing)
        return;
    std::map<int, TableRow> held;
    if (selectedCount() <= mostRowsFollowed) {
        for (const auto &[first, last] : selectedRuns()) {
            for (int row = first; row <= last; ++row) {
                if (const TableRow *found = selectedRowAt(row))
                    held.emplace(row, *found);
            }
        }
    }
    m_held = std::move(held);
    emit selectionChanged();
}

const TableRow *PlaceKeeper::selectedRowAt(int row) const {
    const auto held = m_held.find(row);
    return held == m_held.end() ? m_model.rowAt(row) : &held->second;
}

void PlaceKeeper::remember() {
    m_isReplacing = true;
    m_wasEmpty = m_model.rowCount() == 0;
    m_top = topRow() > 0 ? keyOf(m_model.rowAt(topRow())) : std::any();
    m_current = keyOf(current());
    const auto runs = selectedRuns();
    m_firstSelectedRow = runs.empty() ? -1 : runs.front().first;
    m_selected.reset();
    if (const auto rows = selectedRows()) {
        m_selected.emplace();
        for (const TableRow *row : *rows)
            m_selected->push_back(row->key);
    }
}

void PlaceKeeper::restore(bool isNewSource) {
    const auto rowOf = [this](const std::any &key) {
        return key.has_value() ? m_model.rowOf(key) : std::nullopt;
    };
    // Lets the scroll bar learn the new number of rows.
    m_view.doItemsLayout();
    if (const auto sought = rowOf(std::exchange(m_sought, {}))) {
        select({*sought}, *sought);
        m_view.scrollTo(m_view.currentIndex(), QAbstractItemView::PositionAtCenter);
    } else {
        std::vector<int> rows;
        for (const std::any &key : m_selected.value_or(std::vector<std::any>{})) {
            if (const auto row = rowOf(key))
                rows.push_back(*row);
        }
        if (rows.empty() && (isNewSource || m_wasEmpty) && m_model.rowCount() > 0)
            rows.push_back(0);
        if (m_selectsNextRow && rows.empty() && m_firstSelectedRow >= 0 && m_model.rowCount() > 0)
            rows.push_back(std::min(m_firstSelectedRow, m_model.rowCount() - 1));
        // A selection too large to follow by key keeps its row numbers.
        if (m_selected || isNewSource)
            select(rows, rowOf(m_current).value_or(rows.empty() ? -1 : rows.front()));
        if (const auto top = isNewSource ? 0 : rowOf(m_top))
            m_view.verticalScrollBar()->setValue(*top);
    }
    m_view.fitColumns();
    m_isReplacing = false;
    m_held.clear();
    announce();
}

void PlaceKeeper::select(const std::vector<int> &rows, int current) {
    QItemSelection selection;
    for (const int row : rows)
        selection.select(m_model.index(row, 0), m_model.index(row, m_model.columnCount() - 1));
    m_view.setAutoScroll(false);
    if (current >= 0) {
        m_view.selectionModel()->setCurrentIndex(
            m_model.index(current, std::max(m_view.columnAt(0), 0)), QItemSelectionModel::NoUpdate);
    }
    m_view.selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    m_view.setAutoScroll(true);
}

} // namespace allot::desktop
