#include "ui/desktop/framework/tables/paged_model.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/wording/wording.h"

#include <algorithm>
#include <limits>
#include <map>

namespace allot::desktop {

namespace {

constexpr std::size_t pagesWanted = 3;
constexpr int mostRowsInView = 60;
constexpr int mostLookUps = 20;
/// From this row on, it is quicker to count the rows first than to skip to the page.
constexpr std::int64_t deepRow = 20'000;

} // namespace

/// The pages around a Place, gathered on a worker thread.
struct PagedModel::Reading {
    std::map<int, Page> pages;
    std::optional<std::int64_t> total;

    static Reading around(const Place &place, const RowSource &source, JobContext &context) {
        Reading reading;
        reading.addView(place.row, source, context);
        if (place.row >= pageSize && reading.pages.begin()->second.empty()) {
            reading.total = source.count(context.database.queries(), context.today);
            reading.addView(std::max<std::int64_t>(*reading.total - mostRowsInView, 0), source,
                            context);
        }
        int lookUps = 0;
        for (const std::any &key : place.keys) {
            if (reading.isWhole() || reading.has(key, source))
                continue;
            if (++lookUps > mostLookUps)
                break;
            if (const auto row = source.positionOf(context.database.queries(), context.today, key))
                reading.addView(*row, source, context);
        }
        return reading;
    }

    void addView(std::int64_t row, const RowSource &source, JobContext &context) {
        Queries &queries = context.database.queries();
        if (row >= deepRow && !total)
            total = source.count(queries, context.today);
        for (auto page = row / pageSize; page <= (row + mostRowsInView) / pageSize; ++page) {
            const std::int64_t offset = page * pageSize;
            const auto [entry, isNew] = pages.try_emplace(static_cast<int>(page));
            if (isNew)
                entry->second = source.rows(queries, context.today, {offset, pageSize, total});
            const auto size = std::ssize(entry->second);
            if (size < pageSize) {
                if (size > 0 || page == 0)
                    total = offset + size;
                return;
            }
        }
    }

    [[nodiscard]] bool isWhole() const { return total && *total < pageSize; }

    [[nodiscard]] bool has(const std::any &key, const RowSource &source) const {
        return std::ranges::any_of(pages, [&](const auto &page) {
            return std::ranges::any_of(
                page.second, [&](const TableRow &row) { return source.isSameKey(row.key, key); });
        });
    }

    [[nodiscard]] std::int64_t rowsKnown() const {
        std::int64_t known = 0;
        for (const auto &[number, page] : pages) {
            if (!page.empty())
                known = std::int64_t{number} * pageSize + std::ssize(page);
        }
        return known;
    }
};

PagedModel::PagedModel(Backend &backend, std::vector<Column> columns, QObject *parent)
    : CellModel(std::move(columns), parent), m_backend(backend) {}

void PagedModel::load(std::shared_ptr<const RowSource> source, Place place) {
    m_source = std::move(source);
    m_counting.cancel();
    read(std::move(place));
}

void PagedModel::refresh(Place place) {
    if (m_source)
        read(std::move(place));
}

void PagedModel::clear() {
    m_reading.cancel();
    m_paging.cancel();
    m_counting.cancel();
    beginResetModel();
    m_source = m_shown = nullptr;
    m_pages.clear();
    m_wantedPages.clear();
    m_rowCount = 0;
    m_isCounted = false;
    endResetModel();
}

void PagedModel::read(Place place) {
    m_paging.cancel();
    m_reading = m_backend.run(
        JobQueue::Reads, this,
        [source = m_source, place = std::move(place)](JobContext &context) {
            return Reading::around(place, *source, context);
        },
        [this](Result<Reading> reading) {
            if (reading)
                return replaceRows(std::move(*reading));
            // After a failed refresh the old rows stay, which helps in an outage. Rows of another
            // source would mislead, and are cleared.
            if (const auto source = m_source; source != m_shown) {
                clear();
                m_source = source;
            }
            emit failed(wording::describe(reading.error()));
        });
}

void PagedModel::replaceRows(Reading &&reading) {
    emit aboutToReplaceRows();
    const bool isNewSource = std::exchange(m_shown, m_source) != m_source;
    const std::int64_t rows = reading.total.value_or(
        std::max<std::int64_t>(reading.rowsKnown(), isNewSource ? 0 : m_rowCount));
    if (isNewSource)
        beginResetModel();
    m_paging.cancel();
    m_pages.clear();
    m_wantedPages.clear();
    m_askedPages.clear();
    for (auto &[number, page] : reading.pages)
        m_pages.insert(number, new Page(std::move(page)));
    m_isCounted = reading.total.has_value();
    if (isNewSource) {
        m_rowCount = static_cast<int>(rows);
        endResetModel();
    } else {
        setRowCount(rows);
        if (m_rowCount > 0)
            emit dataChanged(index(0, 0), index(m_rowCount - 1, columnCount() - 1));
    }
    if (m_isCounted)
        m_counting.cancel();
    else
        count();
    emit rowsReplaced(isNewSource);
}

void PagedModel::setRowCount(std::int64_t count) {
    const auto rows =
        static_cast<int>(std::min<std::int64_t>(count, std::numeric_limits<int>::max()));
    if (rows > m_rowCount) {
        beginInsertRows({}, m_rowCount, rows - 1);
        m_rowCount = rows;
        endInsertRows();
    } else if (rows < m_rowCount) {
        beginRemoveRows({}, rows, m_rowCount - 1);
        m_rowCount = rows;
        endRemoveRows();
    }
}

void PagedModel::count() {
    // A count in progress is not restarted, or on a busy database none would ever finish.
    m_needsRecount = m_counting.isPending();
    if (m_needsRecount)
        return;
    m_counting = m_backend.run(
        JobQueue::Background, this,
        [source = m_shown](JobContext &context) {
            return source->count(context.database.queries(), context.today);
        },
        [this](const Result<std::int64_t> &total) {
            if (!total)
                return emit failed(wording::describe(total.error()));
            setRowCount(*total);
            m_isCounted = !m_needsRecount;
            emit counted();
            if (m_needsRecount)
                count();
        });
}

void PagedModel::fetchWantedPage() {
    if (m_wantedPages.empty() || m_paging.isPending() || m_reading.isPending())
        return;
    const int number = m_wantedPages.back();
    m_wantedPages.pop_back();
    m_askedPages.insert(number);
    RowRange window{std::int64_t{number} * pageSize, pageSize};
    if (m_isCounted)
        window.total = m_rowCount;
    m_paging = m_backend.run(
        JobQueue::Reads, this,
        [source = m_shown, window](JobContext &context) {
            return source->rows(context.database.queries(), context.today, window);
        },
        [this, number](Result<Page> page) {
            if (!page)
                return emit failed(wording::describe(page.error()));
            m_askedPages.erase(number);
            m_pages.insert(number, new Page(std::move(*page)));
            const int first = number * pageSize;
            if (first < m_rowCount) {
                emit dataChanged(index(first, 0), index(std::min(first + pageSize, m_rowCount) - 1,
                                                        columnCount() - 1));
            }
            emit pageArrived();
            fetchWantedPage();
        });
}

const TableRow *PagedModel::rowAt(int row) const {
    const Page *page = row >= 0 && row < m_rowCount ? m_pages.object(row / pageSize) : nullptr;
    if (!page || row % pageSize >= std::ssize(*page))
        return nullptr;
    return &(*page)[static_cast<std::size_t>(row % pageSize)];
}

std::optional<int> PagedModel::rowOf(const std::any &key) const {
    for (const int number : m_pages.keys()) {
        const Page &page = *m_pages.object(number);
        const auto found = std::ranges::find_if(
            page, [&](const TableRow &row) { return m_shown->isSameKey(row.key, key); });
        if (found != page.end())
            return number * pageSize + static_cast<int>(found - page.begin());
    }
    return std::nullopt;
}

const Cell *PagedModel::cellAt(int row, int column) const {
    if (const TableRow *found = rowAt(row))
        return &found->cells[static_cast<std::size_t>(column)];

    const int number = row / pageSize;
    if (!m_pages.contains(number) && !m_askedPages.contains(number) &&
        std::ranges::find(m_wantedPages, number) == m_wantedPages.end()) {
        // Pages that the user has scrolled past are forgotten.
        m_wantedPages.push_back(number);
        if (m_wantedPages.size() > pagesWanted)
            m_wantedPages.pop_front();
        const_cast<PagedModel *>(this)->fetchWantedPage();
    }
    return nullptr;
}

int PagedModel::rowCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : m_rowCount;
}

} // namespace allot::desktop
