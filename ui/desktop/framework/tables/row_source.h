#pragma once

#include "app/ports/listing.h"
#include "ui/desktop/framework/tables/cell.h"

#include <any>
#include <functional>
#include <memory>
#include <vector>

namespace allot {
class Queries;
}

namespace allot::desktop {

/// A row of any query, with its cells. Only Table<Query> looks inside `key` and `record`.
struct TableRow {
    std::any key;
    std::any record;
    std::vector<Cell> cells;
};

/// What the user asked of a table.
struct TableRequest {
    QString search;
    int filter = 0;
    int sortColumn = -1; ///< -1 is the query's own order.
    Direction direction = Direction::Ascending;
};

/// One query with its search, filter and sort. It never changes, so any thread may use it.
class RowSource {
public:
    virtual ~RowSource() = default;

    [[nodiscard]] virtual std::vector<TableRow> rows(Queries &queries, Date today,
                                                     const RowRange &window) const = 0;
    [[nodiscard]] virtual std::int64_t count(Queries &queries, Date today) const = 0;
    [[nodiscard]] virtual std::optional<std::int64_t> positionOf(Queries &queries, Date today,
                                                                 const std::any &key) const = 0;
    virtual void forEach(Queries &queries, Date today,
                         const std::function<bool(const TableRow &)> &visit) const = 0;
    [[nodiscard]] virtual bool isSameKey(const std::any &a, const std::any &b) const = 0;
};

} // namespace allot::desktop
