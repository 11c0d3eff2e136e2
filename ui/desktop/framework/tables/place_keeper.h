#pragma once

#include "ui/desktop/framework/tables/paged_model.h"

#include <QObject>

#include <any>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace allot::desktop {

/// Keeps the user's place in a view of a PagedModel: the same rows stay selected, and the same
/// row stays at the top, wherever a refresh puts them.
class PlaceKeeper final : public QObject {
    Q_OBJECT

public:
    PlaceKeeper(PagedModel &model, CellView &view);

    /// The rows that a refresh must read for the user to keep their place.
    [[nodiscard]] PagedModel::Place place() const;
    /// Selects this row, and scrolls to it, when the next rows arrive.
    void seek(std::any key) { m_sought = std::move(key); }
    /// Whether a selected row that leaves the list passes the selection to the next one.
    void setSelectsNextRow(bool selects) { m_selectsNextRow = selects; }

    /// The selected rows, as ascending runs of first and last.
    [[nodiscard]] std::vector<std::pair<int, int>> selectedRuns() const;
    [[nodiscard]] int selectedCount() const;
    /// Nothing unless all selected rows are in memory, and few enough to follow by key.
    [[nodiscard]] std::optional<std::vector<const TableRow *>> selectedRows() const;
    /// The selected row that has the cursor, or else the first.
    [[nodiscard]] const TableRow *current() const;

signals:
    /// Other rows are selected, or the selected ones were read again.
    void selectionChanged();

private:
    void announce();
    [[nodiscard]] const TableRow *selectedRowAt(int row) const;
    void remember();
    void restore(bool isNewSource);
    void select(const std::vector<int> &rows, int current);
    [[nodiscard]] int topRow() const;

    PagedModel &m_model;
    CellView &m_view;
    std::map<int, TableRow> m_held; ///< Copies of the selected rows, whose pages may be dropped.
    std::any m_sought;
    std::any m_top;
    std::any m_current;
    int m_firstSelectedRow = -1;
    std::optional<std::vector<std::any>> m_selected;
    bool m_selectsNextRow = false;
    bool m_wasEmpty = true;
    bool m_isReplacing = false;
};

} // namespace allot::desktop
