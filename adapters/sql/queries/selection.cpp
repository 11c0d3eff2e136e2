#include "adapters/sql/queries/selection.h"

#include <algorithm>

namespace allot::sql {
namespace {

Direction opposite(Direction direction) {
    return direction == Direction::Ascending ? Direction::Descending : Direction::Ascending;
}

Fragment select(const Fragment &columns, const Selection &selection, const Fragment &joins) {
    Fragment statement{"SELECT ? FROM ? ?", {columns, selection.from, joins}};
    if (!selection.where.empty())
        statement += {" WHERE (?)", {Fragment::join(selection.where, ") AND (")}};
    if (!selection.groupBy.isEmpty())
        statement += {" GROUP BY ?", {selection.groupBy}};
    return statement;
}

/// The selection with its sort terms as columns s0, s1... They come first: PostgreSQL groups by
/// the first column that fits, and reads an index backwards only if that is the sorted one.
Fragment ranked(const Selection &selection, const Fragment &carried) {
    std::vector<Fragment> columns;
    columns.reserve(selection.order.size() + 1);
    for (std::size_t index = 0; index < selection.order.size(); ++index)
        columns.push_back({"? AS ?", {selection.order[index], Fragment::numbered("s", index)}});
    if (!carried.isEmpty())
        columns.push_back(carried);
    return select(Fragment::join(columns, ", "), selection, selection.joins);
}

Fragment terms(const Selection &selection, const char *stem,
               Direction direction = Direction::Ascending) {
    std::vector<Fragment> names;
    for (std::size_t index = 0; index < selection.order.size(); ++index) {
        names.push_back(Fragment::numbered(stem, index));
        if (direction == Direction::Descending)
            names.back() += " DESC";
    }
    return Fragment::join(names, ", ");
}

/// Skipping rows takes time, so a range in the second half is read from the other end.
Fragment cut(const Selection &selection, Direction direction, RowRange range) {
    range.offset = std::max<std::int64_t>(range.offset, 0);
    if (range.total && range.offset > *range.total / 2) {
        range.limit = std::min(range.limit, *range.total - range.offset);
        range.offset = *range.total - range.offset - range.limit;
        direction = opposite(direction);
    }
    return {
        " ORDER BY ? LIMIT ? OFFSET ?",
        {terms(selection, "s", direction), std::max<std::int64_t>(range.limit, 0), range.offset}};
}

} // namespace

Fragment countStatement(const Selection &selection) {
    if (!selection.quickCount.isEmpty())
        return selection.quickCount;
    if (selection.groupBy.isEmpty())
        return select("COUNT(*)", selection, {});
    return {"SELECT COUNT(*) FROM (?) counted", {select("1", selection, {})}};
}

Fragment positionStatement(const Selection &selection, Direction direction, const Fragment &isRow) {
    const Fragment before = direction == Direction::Ascending ? "<" : ">";
    const auto position = [&](const Fragment &others, const Fragment &rows) -> Fragment {
        return {"SELECT (SELECT COUNT(*) FROM ? r WHERE (?) ? (?)) FROM ? w WHERE ? LIMIT 1",
                {others, terms(selection, "r.s"), before, terms(selection, "w.s"), rows, isRow}};
    };
    const Fragment rows = ranked(selection, selection.carried);
    if (selection.isCostly)
        return {"WITH listed AS MATERIALIZED (?) ?", {rows, position("listed", "listed")}};
    return position({"(?)", {ranked(selection, {})}}, {"(?)", {rows}});
}

Fragment rowsStatement(const Selection &selection, const Projection &projection,
                       Direction direction, const std::optional<RowRange> &range) {
    Fragment chosen = ranked(selection, selection.carried);
    if (range)
        chosen += cut(selection, direction, *range);

    Fragment statement{"SELECT ? FROM (?) w ?", {projection.columns, chosen, projection.joins}};
    if (projection.addsUp)
        statement += {" GROUP BY ?", {terms(selection, "w.s")}};
    statement += {" ORDER BY ?", {terms(selection, "w.s", direction)}};
    return statement;
}

Selection unionOf(const std::vector<Selection> &selections) {
    std::vector<Fragment> parts;
    std::vector<Fragment> counts;
    for (const Selection &selection : selections) {
        parts.push_back(select(selection.carried, selection, selection.joins));
        counts.push_back(countStatement(selection));
    }
    return {
        .carried = "u.*",
        .from = {"(?) u", {Fragment::join(parts, " UNION ALL ")}},
        .quickCount = {"SELECT (?)", {Fragment::join(counts, ") + (")}},
    };
}

} // namespace allot::sql
