#pragma once

#include "app/ports/queries.h"
#include "ui/desktop/framework/tables/table_panel.h"

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace allot::desktop {

/// How the rows of a query are shown.
template <class Query>
struct TableSpec {
    struct Field {
        Column column;
        std::optional<typename Query::Sort> sort;
        std::function<Cell(const typename Query::Row &)> cell; ///< Runs on a worker thread.
    };
    struct Filter {
        QString text;
        typename Query::Filter filter;
    };

    TableLook look;
    std::vector<Field> fields;
    std::vector<Filter> filters; ///< At least one. The first is the default.
    /// The query's sort is the default one. Without a query, the table is empty until setQuery().
    std::optional<Query> query = Query{};
};

/// A TablePanel for one type of query, with typed access to its rows.
template <class Query>
class Table final : public TablePanel {
public:
    using Row = typename Query::Row;
    using Key = typename Row::Key;
    using Spec = TableSpec<Query>;

    Table(Shell &shell, const Spec &spec)
        : TablePanel(shell, spec.look, shapeOf(spec)), m_spec(std::make_shared<Spec>(spec)),
          m_query(spec.query) {}

    /// Lists other rows, as a detail pane does when its selection changes.
    void setQuery(std::optional<Query> query) {
        m_query = std::move(query);
        clearRows();
        reload();
    }
    /// Selects a row and scrolls to it, lifting the search and filter if they hide it.
    void reveal(const Key &key) { revealKey(key); }
    /// Null if no row is selected. The pointer is valid until the event loop runs again.
    [[nodiscard]] const Row *current() const {
        const TableRow *row = currentRow();
        return row ? std::any_cast<Row>(&row->record) : nullptr;
    }
    [[nodiscard]] std::optional<Key> currentKey() const {
        return current() ? std::optional(current()->key()) : std::nullopt;
    }

private:
    class Source final : public RowSource {
    public:
        Source(std::shared_ptr<const Spec> spec, Query query)
            : m_spec(std::move(spec)), m_query(std::move(query)) {}

        std::vector<TableRow> rows(Queries &queries, Date today,
                                   const RowRange &window) const override {
            std::vector<TableRow> rows;
            for (Row &row : queries.list(m_query, today)->rows(window))
                rows.push_back(present(std::move(row)));
            return rows;
        }
        std::int64_t count(Queries &queries, Date today) const override {
            return queries.list(m_query, today)->count();
        }
        std::optional<std::int64_t> positionOf(Queries &queries, Date today,
                                               const std::any &key) const override {
            return queries.list(m_query, today)->positionOf(std::any_cast<const Key &>(key));
        }
        void forEach(Queries &queries, Date today,
                     const std::function<bool(const TableRow &)> &visit) const override {
            queries.list(m_query, today)->forEach([&](Row &&row) {
                return visit(present(std::move(row)));
            });
        }
        [[nodiscard]] bool isSameKey(const std::any &a, const std::any &b) const override {
            return std::any_cast<const Key &>(a) == std::any_cast<const Key &>(b);
        }

    private:
        [[nodiscard]] TableRow present(Row row) const {
            TableRow result{row.key()};
            result.cells.reserve(m_spec->fields.size());
            for (const auto &field : m_spec->fields)
                result.cells.push_back(field.cell(row));
            result.record = std::move(row);
            return result;
        }

        std::shared_ptr<const Spec> m_spec;
        Query m_query;
    };

    static Shape shapeOf(const Spec &spec) {
        const Query query = spec.query.value_or(Query{});
        Shape shape{typeid(Row)};
        shape.request.direction = query.direction;
        for (const auto &field : spec.fields) {
            if (field.sort == query.sort && shape.request.sortColumn < 0 && !field.column.hidden)
                shape.request.sortColumn = static_cast<int>(shape.columns.size());
            shape.columns.push_back(field.column);
            shape.sortable.push_back(field.sort.has_value());
        }
        for (const auto &[text, filter] : spec.filters) {
            if (filter == Query::Filter::All)
                shape.widestFilter = static_cast<int>(shape.filters.size());
            shape.filters << text;
        }
        return shape;
    }

    [[nodiscard]] std::shared_ptr<const RowSource>
    sourceFor(const TableRequest &request) const override {
        if (!m_query)
            return nullptr;
        Query query = *m_query;
        query.search = request.search.toStdString();
        query.filter = m_spec->filters.at(static_cast<std::size_t>(request.filter)).filter;
        if (request.sortColumn >= 0) {
            query.sort = *m_spec->fields[static_cast<std::size_t>(request.sortColumn)].sort;
            query.direction = request.direction;
        }
        return std::make_shared<const Source>(m_spec, std::move(query));
    }

    std::shared_ptr<const Spec> m_spec;
    std::optional<Query> m_query;
};

} // namespace allot::desktop
