#pragma once

#include "adapters/sql/queries/selection.h"

#include <functional>
#include <memory>
#include <vector>

namespace allot::sql {

/// One or more selections, listed one after the other: the first rows then cost no more than the
/// first selection's do.
class Sections {
public:
    /// Reads the current row, and returns false to stop.
    using Reader = std::function<bool(Rows &)>;

    Sections(Connection &connection, std::vector<Selection> selections, Projection projection,
             Direction direction);

    void read(RowRange range, const Reader &reader);
    void readAll(const Reader &reader);
    [[nodiscard]] std::int64_t count();
    [[nodiscard]] std::optional<std::int64_t> positionOf(const Fragment &isRow);

private:
    [[nodiscard]] std::int64_t count(const Selection &selection);

    Connection &m_connection;
    std::vector<Selection> m_selections; ///< In the order listed.
    Projection m_projection;
    Direction m_direction;
};

/// Gives Sections a row type.
template <class Row>
class SqlListing final : public Listing<Row> {
public:
    using RowReader = Row (*)(Rows &, Date today);
    /// The condition on `w` that finds a key's row.
    using KeyCondition = Fragment (*)(const typename Row::Key &);

    SqlListing(Sections sections, RowReader readRow, KeyCondition isRow, Date today)
        : m_sections(std::move(sections)), m_readRow(readRow), m_isRow(isRow), m_today(today) {}

    std::vector<Row> rows(const RowRange &range) override {
        std::vector<Row> result;
        m_sections.read(range, [&](Rows &rows) {
            result.push_back(m_readRow(rows, m_today));
            return true;
        });
        return result;
    }

    std::int64_t count() override { return m_sections.count(); }

    std::optional<std::int64_t> positionOf(const typename Row::Key &key) override {
        return m_sections.positionOf(m_isRow(key));
    }

    void forEach(const typename Listing<Row>::Visitor &visit) override {
        m_sections.readAll([&](Rows &rows) { return visit(m_readRow(rows, m_today)); });
    }

private:
    Sections m_sections;
    RowReader m_readRow;
    KeyCondition m_isRow;
    Date m_today;
};

} // namespace allot::sql
