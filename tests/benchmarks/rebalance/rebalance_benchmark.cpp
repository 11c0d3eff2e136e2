// How many units rebalancing rescues from plain first fit, and how long it takes beside importing
// the same lines. Both go through the message bus to a SQLite file, commit included.
//
//   rebalance_benchmark [BATCHES [LINES [SEEDS]]]

#include "tests/sql_support/desk.h"
#include "tests/sql_support/temporary_database.h"
#include "tests/support/fakes.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <random>
#include <stdexcept>

namespace allot {
namespace {

struct Scenario {
    const char *name;
    bool inTransit; ///< Two thirds of the batches are, each due on a day of its own.
    bool dated;     ///< Half of the orders have a needed-by date.
    bool bulk;      ///< One line in a hundred is for 2,000 to 8,000 units, and not 20 to 200.
};

constexpr std::array scenarios{
    Scenario{"on the shelf", false, false, false},
    Scenario{"in transit", true, false, false},
    Scenario{"in transit, dated", true, true, false},
    Scenario{"on the shelf, bulk lines", false, false, true},
    Scenario{"in transit, bulk lines", true, false, true},
    Scenario{"in transit, dated, bulk lines", true, true, true},
};

struct Size {
    int batches;
    int lines;
    int seeds;
};

struct Figures {
    std::int64_t stranded = 0; ///< Free after first fit: the most that anything could rescue.
    std::int64_t rescued = 0;
    std::int64_t moved = 0;
    std::int64_t earlier = 0;
    std::vector<double> importMs;
    std::vector<double> rebalanceMs;
};

Outcome timed(test::Desk &desk, const Command &command, std::vector<double> &milliseconds) {
    const auto start = std::chrono::steady_clock::now();
    Result<Outcome> result = desk.send(command);
    const std::chrono::duration<double, std::milli> taken =
        std::chrono::steady_clock::now() - start;
    milliseconds.push_back(taken.count());
    if (!result)
        throw std::runtime_error{test::problemOf(result)};
    return std::move(*result);
}

/// Supply is about 97% of demand.
void measure(const Scenario &scenario, Size size, std::uint32_t seed, Figures &figures) {
    std::mt19937 random{seed};
    const auto between = [&](int least, int most) {
        return least + static_cast<int>(random() % static_cast<unsigned>(most - least + 1));
    };
    const Sku sku{"CHAIR"};
    const test::TemporaryDatabase place{test::EngineKind::Sqlite};
    test::Desk desk{place.address()};
    const Date today = test::fixedToday;

    std::vector<OrderRow> rows;
    std::int64_t demand = 0;
    for (int line = 0; line < size.lines; ++line) {
        rows.push_back({RowNumber{line + 2}, OrderId{"SO-" + std::to_string(line)}, sku,
                        Quantity{scenario.bulk && line % 100 == 99 ? between(2'000, 8'000)
                                                                   : between(20, 200)}});
        if (const int days = between(1, 60); scenario.dated && line % 2 == 0)
            rows.back().neededBy = addDays(today, days);
        demand += rows.back().quantity.units();
    }
    std::vector<double> ignored;
    for (int batch = 0; batch < size.batches; ++batch) {
        Advice advice{BatchRef{"SH-" + std::to_string(batch)},
                      Quantity{1 + demand * between(74, 120) / 100 / size.batches}};
        if (scenario.inTransit && batch >= size.batches / 3)
            advice.eta = addDays(today, 2 * batch);
        timed(desk, AddBatch{sku, advice}, ignored);
    }

    timed(desk, ImportOrders{std::make_shared<const OrderRows>(rows)}, figures.importMs);
    const std::int64_t shortBefore = desk.number("SELECT backordered FROM products");
    figures.stranded += desk.number("SELECT in_warehouse + in_transit - allocated FROM products");

    const Outcome outcome = timed(desk, Rebalance{{sku}}, figures.rebalanceMs);
    figures.rescued += shortBefore - desk.number("SELECT backordered FROM products");
    figures.moved += std::ssize(outcome.moves);
    figures.earlier += std::ranges::count_if(outcome.promises, [](const PromiseChange &change) {
        return change.after < *change.before;
    });
    if (!desk.isSound())
        throw std::runtime_error{"The database fails its check"};
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

void report(Size size) {
    std::printf("Rebalancing %d batches and %d lines. Counts are means, and times medians, over %d "
                "seeds.\n%-32s %9s %8s %6s %8s %10s %13s %6s\n",
                size.batches, size.lines, size.seeds, "", "stranded", "rescued", "moved", "earlier",
                "import ms", "rebalance ms", "ratio");
    for (const Scenario &scenario : scenarios) {
        Figures figures;
        for (int seed = 1; seed <= size.seeds; ++seed)
            measure(scenario, size, static_cast<std::uint32_t>(seed), figures);
        const auto mean = [&](std::int64_t total) {
            return static_cast<double>(total) / size.seeds;
        };
        const double import = median(figures.importMs);
        const double rebalance = median(figures.rebalanceMs);
        std::printf("%-32s %9.0f %8.0f %6.0f %8.0f %10.1f %13.1f %6.1f\n", scenario.name,
                    mean(figures.stranded), mean(figures.rescued), mean(figures.moved),
                    mean(figures.earlier), import, rebalance, rebalance / import);
    }
    std::printf(
        "Stranded: units that first fit leaves free. Rescued: backordered units filled.\n"
        "Moved, earlier: lines moved, and promises improved. The ratio must be below 10.\n");
}

} // namespace
} // namespace allot

int main(int argc, char **argv) {
    const QCoreApplication application{argc, argv};
    const QStringList words = QCoreApplication::arguments();
    const auto argument = [&](int index, int usual) {
        return index < words.size() ? std::max(words[index].toInt(), 1) : usual;
    };
    allot::report({argument(1, 20), argument(2, 2'000), argument(3, 7)});
}
