#pragma once

#include "ui/desktop/framework/backend/ticket.h"
#include "ui/desktop/framework/tables/cell_view.h"
#include "ui/desktop/framework/tables/row_source.h"

#include <QCache>

#include <any>
#include <deque>
#include <memory>
#include <set>

namespace allot::desktop {

class Backend;

/// The one model behind every list. It never waits: it keeps a bounded number of pages, asks for
/// a missing one when a view wants it, and learns the count after the first rows.
class PagedModel final : public CellModel {
    Q_OBJECT

public:
    static constexpr int pageSize = 100;
    static constexpr int pagesKept = 50;

    /// Where the user is, so that those rows are read first.
    struct Place {
        int row = 0;
        std::vector<std::any> keys; ///< Rows to find, wherever they are now.
    };

    PagedModel(Backend &backend, std::vector<Column> columns, QObject *parent);

    /// Reads from another source. The present rows stay until the new ones are here.
    void load(std::shared_ptr<const RowSource> source, Place place);
    /// Reads the same source again.
    void refresh(Place place);
    void clear();

    [[nodiscard]] bool isReading() const { return m_reading.isPending(); }
    [[nodiscard]] bool isCounted() const { return m_isCounted; }
    /// The source of the rows that are shown.
    [[nodiscard]] std::shared_ptr<const RowSource> source() const { return m_shown; }
    // rowAt() and rowOf() know only the pages that are in memory.
    [[nodiscard]] const TableRow *rowAt(int row) const;
    [[nodiscard]] std::optional<int> rowOf(const std::any &key) const;

    [[nodiscard]] const Cell *cellAt(int row, int column) const override;
    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;

signals:
    /// The answer to load() or refresh() is here, but the old rows are still in place.
    void aboutToReplaceRows();
    void rowsReplaced(bool isNewSource);
    void pageArrived();
    void counted();
    void failed(const QString &reason);

private:
    using Page = std::vector<TableRow>;
    struct Reading;

    void read(Place place);
    void replaceRows(Reading &&reading);
    void setRowCount(std::int64_t count);
    void count();
    void fetchWantedPage();

    Backend &m_backend;
    std::shared_ptr<const RowSource> m_source;
    std::shared_ptr<const RowSource> m_shown;
    QCache<int, Page> m_pages{pagesKept};
    int m_rowCount = 0;
    bool m_isCounted = false;
    bool m_needsRecount = false;
    mutable std::deque<int> m_wantedPages; ///< The newest last.
    std::set<int> m_askedPages;            ///< Being read, or failed.
    Latest m_reading;
    Latest m_paging;
    Latest m_counting;
};

} // namespace allot::desktop
