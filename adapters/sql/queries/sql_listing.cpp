#include "adapters/sql/queries/sql_listing.h"

#include <algorithm>

namespace allot::sql {

Sections::Sections(Connection &connection, std::vector<Selection> selections, Projection projection,
                   Direction direction)
    : m_connection(connection), m_selections(std::move(selections)),
      m_projection(std::move(projection)), m_direction(direction) {
    if (direction == Direction::Descending)
        std::ranges::reverse(m_selections);
}

void Sections::read(RowRange range, const Reader &reader) {
    for (const Selection &selection : m_selections) {
        if (range.limit <= 0)
            return;
        // Only a range that starts further on needs to know how long a section is.
        std::optional<std::int64_t> size;
        if (range.offset > 0)
            size = &selection == &m_selections.back() ? range.total : count(selection);

        std::int64_t taken = 0;
        if (!size || range.offset < *size) {
            const RowRange part{range.offset, range.limit, size};
            Rows rows = rowsStatement(selection, m_projection, m_direction, part).run(m_connection);
            for (; rows.next(); ++taken) {
                if (!reader(rows))
                    return;
            }
        }
        const std::int64_t passed = size.value_or(taken);
        range.offset = std::max<std::int64_t>(range.offset - passed, 0);
        range.limit -= taken;
        if (range.total)
            *range.total -= passed;
    }
}

void Sections::readAll(const Reader &reader) {
    std::optional<SqlTransaction> snapshot; // One statement is a snapshot by itself.
    if (m_selections.size() > 1)
        snapshot.emplace(m_connection, Access::Snapshot);
    for (const Selection &selection : m_selections) {
        Rows rows = rowsStatement(selection, m_projection, m_direction, {}).stream(m_connection);
        while (rows.next()) {
            if (!reader(rows))
                return;
        }
    }
}

std::int64_t Sections::count() {
    std::int64_t total = 0;
    for (const Selection &selection : m_selections)
        total += count(selection);
    return total;
}

std::int64_t Sections::count(const Selection &selection) {
    Rows rows = countStatement(selection).run(m_connection);
    return rows.next() ? rows.read<std::int64_t>() : 0;
}

std::optional<std::int64_t> Sections::positionOf(const Fragment &isRow) {
    const auto positionIn = [&](const Selection &selection) {
        Rows rows = positionStatement(selection, m_direction, isRow).run(m_connection);
        return rows.next() ? rows.readOptional<std::int64_t>() : std::nullopt;
    };
    for (std::size_t index = 0; index < m_selections.size(); ++index) {
        if (auto position = positionIn(m_selections[index])) {
            for (std::size_t earlier = 0; earlier < index; ++earlier)
                *position += count(m_selections[earlier]);
            return position;
        }
    }
    return std::nullopt;
}

} // namespace allot::sql
