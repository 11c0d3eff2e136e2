#pragma once

#include "adapters/sql/queries/fragment.h"
#include "app/ports/listing.h"

#include <vector>

namespace allot::sql {

/// Which rows a listing has, and in what order. It touches as few tables as it can: what is only
/// shown is joined afterwards, to one range's rows (see Projection).
struct Selection {
    Fragment carried; ///< The named columns that find a row again.
    Fragment from;
    Fragment joins; ///< Needed for `carried` or `order`, but not for counting.
    std::vector<Fragment> where;
    Fragment groupBy;
    /// Never NULL, as engines sort that differently, and together unique to a row.
    std::vector<Fragment> order;
    Fragment quickCount;   ///< A statement that counts the rows sooner than the clauses above.
    bool isCostly = false; ///< Finding one row takes as long as finding all of them.

    /// Has SQLite go through the products, and then each one's rows of the table. In SKU order the
    /// first rows then end the work. To PostgreSQL it is a join like any other.
    void goByProduct(const char *table, const char *alias) {
        from = {"products p CROSS JOIN ? ?", {Fragment{table}, Fragment{alias}}};
        where.push_back({"?.product_id = p.id", {Fragment{alias}}});
        joins = {};
    }

    /// Puts these terms before those that it has, which then break ties.
    void orderFirstBy(std::initializer_list<Fragment> terms) { order.insert(order.begin(), terms); }
};

/// What to read of a selection's rows, whose carried columns go by the name `w`.
struct Projection {
    Fragment columns;
    Fragment joins;
    bool addsUp = false; ///< The columns are aggregates over the joined rows.
};

[[nodiscard]] Fragment countStatement(const Selection &selection);
/// Gives one row, with the position, if the condition on `w` matches one of the selection's.
[[nodiscard]] Fragment positionStatement(const Selection &selection, Direction direction,
                                         const Fragment &isRow);
/// Every row, unless there is a range.
[[nodiscard]] Fragment rowsStatement(const Selection &selection, const Projection &projection,
                                     Direction direction, const std::optional<RowRange> &range);

/// The rows of selections that carry the same columns, as `u`, in an order yet to be given.
[[nodiscard]] Selection unionOf(const std::vector<Selection> &selections);

} // namespace allot::sql
