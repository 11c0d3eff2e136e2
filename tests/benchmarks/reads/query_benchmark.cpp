// Times every filter and sort of every listing on a database, without a window.
//
// Usage: reads_query_benchmark DATABASE [PART-OF-A-NAME [--sql]]

#include "adapters/sql/sql_database.h"
#include "app/admin/finding.h"
#include "app/attention/todo_queries.h"
#include "app/history/history_queries.h"
#include "app/orders/order_queries.h"
#include "app/ports/queries.h"
#include "app/products/product_queries.h"
#include "app/scanning/match.h"
#include "app/stock/batch_queries.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cstdio>
#include <functional>
#include <string>

using namespace allot;

namespace {

constexpr std::int64_t page = 100;

double millisecondsOf(const std::function<void()> &call) {
    QElapsedTimer timer;
    timer.start();
    call();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

class Benchmark {
public:
    Benchmark(Queries &queries, std::string only) : m_queries(queries), m_only(std::move(only)) {}

    [[nodiscard]] Date today() const { return m_today; }

    template <class Query>
    void time(const std::string &name, const Query &query) {
        if (name.find(m_only) == std::string::npos)
            return;
        const auto listing = m_queries.list(query, m_today);
        std::int64_t total = 0;
        std::vector<typename Query::Row> rows;
        const double first = millisecondsOf([&] { rows = listing->rows({0, page}); });
        const double count = millisecondsOf([&] { total = listing->count(); });
        const RowRange end{std::max<std::int64_t>(total - page, 0), page, total};
        const double last = millisecondsOf([&] { rows = listing->rows(end); });
        const double position = millisecondsOf([&] {
            if (!rows.empty())
                std::ignore = listing->positionOf(rows.back().key());
        });
        std::printf("%-30s %9lld %9.1f %9.1f %9.1f %9.1f\n", name.c_str(),
                    static_cast<long long>(total), first, count, last, position);
        std::fflush(stdout);
    }

    /// The query as it is, with a search, and with each filter and sort up to the last given.
    template <class Query>
    void timeAll(const std::string &name, const Query &plain, typename Query::Filter lastFilter,
                 typename Query::Sort lastSort) {
        time(name + " as opened", plain);
        Query query = plain;
        query.search = "77";
        time(name + " search", query);
        for (int filter = 1; filter <= static_cast<int>(lastFilter); ++filter) {
            query = plain;
            query.filter = static_cast<typename Query::Filter>(filter);
            time(name + " filter " + std::to_string(filter), query);
        }
        for (int sort = 1; sort <= static_cast<int>(lastSort); ++sort) {
            query = plain;
            query.sort = static_cast<typename Query::Sort>(sort);
            time(name + " sort " + std::to_string(sort), query);
        }
    }

    void timeCall(const std::string &name, const std::function<std::size_t()> &call) const {
        if (name.find(m_only) == std::string::npos)
            return;
        std::size_t found = 0;
        const double taken = millisecondsOf([&] { found = call(); });
        std::printf("%-30s %9zu %9.1f\n", name.c_str(), found, taken);
    }

private:
    Queries &m_queries;
    std::string m_only;
    Date m_today = std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now());
};

void run(Queries &queries, const std::string &only) {
    Benchmark context{queries, only};
    const Date today = context.today();
    const LineRow line = queries.list(LineQuery{}, today)->rows({0, 1}).at(0);
    const EntryId import =
        queries.list(HistoryQuery{.search = "import-orders"}, today)->rows({0, 1}).at(0).key();

    std::printf("%-30s %9s %9s %9s %9s %9s\n", "milliseconds", "rows", "first", "count", "last",
                "position");
    context.timeAll("attention", TodoQuery{}, TodoQuery::Filter::Stock, TodoQuery::Sort::Quantity);
    context.timeAll("orders", OrderQuery{}, OrderQuery::Filter::Cancelled,
                    OrderQuery::Sort::Priority);
    context.timeAll("batches", BatchQuery{}, BatchQuery::Filter::Expired,
                    BatchQuery::Sort::Location);
    context.timeAll("shipments", ShipmentQuery{.countsCompleted = true},
                    ShipmentQuery::Filter::WithinAWeek, ShipmentQuery::Sort::Completes);
    context.timeAll("products", ProductQuery{}, ProductQuery::Filter::Backordered,
                    ProductQuery::Sort::Backordered);
    context.timeAll("shortages", ShortageQuery{.countsCompleted = true},
                    ShortageQuery::Filter::Dated, ShortageQuery::Sort::Completes);
    context.timeAll("history", HistoryQuery{}, HistoryQuery::Filter::Undos,
                    HistoryQuery::Sort::Subject);
    context.timeAll("import's lines", MoveQuery{.entry = import}, MoveQuery::Filter::Backordered,
                    MoveQuery::Sort::To);

    context.time("one order by its id", OrderQuery{.search = line.order.text()});
    context.time("one order's lines", LineQuery{.orders = {{line.order}}});
    context.time("one product by its SKU", ProductQuery{.search = line.sku.text()});
    context.time("one product's batches", BatchQuery{.search = line.sku.text()});
    context.time("one product's lines", LineQuery{.sku = line.sku});
    context.time("one line's history", MoveQuery{.order = line.order, .sku = line.sku});
    context.timeCall("one code", [&] { return queries.lookUp(line.order.text()).size(); });
    context.timeCall("one letter in Ctrl+K", [&] { return queries.suggest("s", 6).size(); });
    context.timeCall("one letter of a SKU",
                     [&] { return queries.completeSku("7", today, 20).size(); });
    context.timeCall("rebalance candidates",
                     [&] { return queries.rebalanceCandidates(today, 20).size(); });
    context.timeCall("check", [&] { return queries.check().size(); });
}

} // namespace

int main(int argc, char **argv) {
    const QCoreApplication application{argc, argv};
    if (argc < 2) {
        std::fputs("Usage: reads_query_benchmark DATABASE [PART-OF-A-NAME [--sql]]\n", stderr);
        return 2;
    }
    try {
        sql::SqlDatabase database{{argv[1]}, OpenMode::Existing};
        if (argc > 3) {
            database.connection().setTracer(
                [](std::string_view sql) { std::printf("%s;\n", std::string{sql}.c_str()); });
        }
        run(database.queries(), argc > 2 ? argv[2] : "");
    } catch (const std::exception &error) {
        std::fprintf(stderr, "It needs a database with imported orders: %s\n", error.what());
        return 1;
    }
}
