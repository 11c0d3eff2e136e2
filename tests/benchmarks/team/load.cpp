#include "benchmarks.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/postgres_server.h"

#include <QElapsedTimer>
#include <QFile>
#include <QRegularExpression>

#include <algorithm>
#include <cstdio>
#include <future>
#include <latch>
#include <random>

namespace allot::test {
namespace {

constexpr int clients = 16;
constexpr int manySkus = 1000;
constexpr int plenty = 1'000'000;
constexpr double secondsPerHour = 3600;

/// The SKUs are the numbers from 1, with one batch each.
DatabaseAddress stockedWarehouse(const PostgresServer &server, int skus, int units) {
    const DatabaseAddress address = newWarehouse(server);
    auto rows = std::make_shared<ShipmentRows>();
    for (int sku = 1; sku <= skus; ++sku)
        rows->add(
            {RowNumber{sku + 1}, Sku{std::to_string(sku)}, {BatchRef{"BAY"}, Quantity{units}}});
    const auto outcome = Desk{address}.send(ImportShipments{rows});
    require(outcome.has_value(), problemOf(outcome));
    return address;
}

struct ClientRun {
    std::vector<double> milliseconds;
    int retries = 0;
    std::string problem; ///< Of the last command that failed.
};

ClientRun runClient(Desk &desk, int client, int skus, int allocations) {
    std::mt19937 random{static_cast<unsigned>(client)};
    ClientRun run;
    for (int line = 0; line < allocations; ++line) {
        const std::string sku = std::to_string(std::uniform_int_distribution{1, skus}(random));
        QElapsedTimer timer;
        timer.start();
        if (const auto outcome = desk.allocate(std::to_string(client * allocations + line), sku, 1);
            !outcome)
            run.problem = problemOf(outcome);
        run.milliseconds.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    run.retries = desk.retries();
    return run;
}

void verify(const DatabaseAddress &address, int lines, int units) {
    Desk desk{address};
    require(desk.number("SELECT count(*) FROM lines") == lines, "A line was lost or doubled");
    require(desk.number("SELECT count(*) FROM (SELECT FROM lines GROUP BY product_id HAVING "
                        "count(batch_number) <> least(count(*), " +
                        std::to_string(units) + ")) wrong") == 0,
            "A product is oversold, or has stock left beside a backorder");
    require(desk.isSound(), "check has findings");
}

/// Returns the allocations a second.
double measureAllot(const PostgresServer &server, const char *title, int skus, int units,
                    int allocations) {
    const DatabaseAddress address = stockedWarehouse(server, skus, units);
    std::latch connected{clients + 1};
    std::vector<std::future<ClientRun>> running;
    running.reserve(clients);
    for (int client = 0; client < clients; ++client) {
        running.push_back(std::async(std::launch::async, [&, client] {
            std::optional<Desk> desk;
            const bool failed = thrownBy([&] { desk.emplace(address); }).has_value();
            connected.arrive_and_wait();
            require(!failed, "A client could not connect");
            return runClient(*desk, client, skus, allocations);
        }));
    }
    connected.arrive_and_wait();
    QElapsedTimer timer;
    timer.start();
    ClientRun all;
    for (auto &client : running) {
        const ClientRun run = client.get();
        require(run.problem.empty(), "A user was shown: " + run.problem);
        all.milliseconds.insert(all.milliseconds.end(), run.milliseconds.begin(),
                                run.milliseconds.end());
        all.retries += run.retries;
    }
    const int lines = clients * allocations;
    const double rate = lines * 1e9 / static_cast<double>(timer.nsecsElapsed());

    verify(address, lines, units);
    std::ranges::sort(all.milliseconds);
    const std::size_t count = all.milliseconds.size();
    std::printf("  %-32s %7d %12.0f %9.1f %9.1f %8d\n", title, lines, rate * secondsPerHour,
                all.milliseconds[count / 2], all.milliseconds[count * 99 / 100], all.retries);
    return rate;
}

std::vector<std::string> statementsOfAnAllocation(const PostgresServer &server) {
    std::vector<std::string> statements;
    Desk desk{stockedWarehouse(server, 1, plenty)};
    desk.connection().setTracer(
        [&](std::string_view statement) { statements.emplace_back(statement); });
    require(desk.allocate("1", "1", 1).has_value(), "The traced allocation failed");
    return statements;
}

double measurePgbench(const PostgresServer &server, int allocations) {
    QFile script{server.folder() + "/allocate.sql"};
    require(script.open(QIODevice::WriteOnly), "Could not write the script");
    script.write(pgbenchScript(statementsOfAnAllocation(server), manySkus).toUtf8());
    script.close();

    // What Allot sets in the same round trip as BEGIN, which a prepared statement cannot.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PGOPTIONS",
                       "-c jit=off -c plan_cache_mode=force_generic_plan -c enable_seqscan=off "
                       "-c enable_hashjoin=off -c enable_mergejoin=off");
    const DatabaseAddress address = stockedWarehouse(server, manySkus, plenty);
    QProcess pgbench;
    pgbench.setProcessEnvironment(environment);
    pgbench.setProcessChannelMode(QProcess::MergedChannels);
    pgbench.start(PostgresServer::program("pgbench"),
                  {"--no-vacuum", "--protocol=prepared", "--max-tries=100", "--jobs=2",
                   QString{"--client=%1"}.arg(clients),
                   QString{"--transactions=%1"}.arg(allocations), "--file=" + script.fileName(),
                   QString::fromStdString(address.location)});
    pgbench.waitForFinished(-1);
    const QString output = QString::fromUtf8(pgbench.readAll());
    const double rate =
        QRegularExpression{R"(tps = ([\d.]+))"}.match(output).captured(1).toDouble();
    require(pgbench.exitCode() == 0 && rate > 0, "pgbench failed: " + output.toStdString());

    verify(address, clients * allocations, plenty); // It must have done the same work.
    std::printf("  %-32s %7d %12.0f\n", "pgbench, the same statements", clients * allocations,
                rate * secondsPerHour);
    return rate;
}

} // namespace

void measureLoad(const PostgresServer &server, int allocationsPerClient) {
    std::printf("%d clients allocating single lines on PostgreSQL\n", clients);
    std::printf("  %-32s %7s %12s %9s %9s %8s\n", "", "lines", "per hour", "median ms", "p99 ms",
                "retries");
    // Each allocation reads its product's open lines, so one SKU gets fewer.
    const int few = std::max(allocationsPerClient / 10, 1);
    measureAllot(server, "1 SKU, stock for half", 1, clients * few / 2, few);
    measureAllot(server, "1,000 SKUs, stock for half", manySkus,
                 std::max(clients * allocationsPerClient / manySkus / 2, 1), allocationsPerClient);
    const double ours =
        measureAllot(server, "1,000 SKUs, stock for all", manySkus, plenty, allocationsPerClient);
    const double theirs = measurePgbench(server, allocationsPerClient);
    std::printf("  Allot reaches %.2f of pgbench's rate. No unit oversold, no line lost, no "
                "conflict shown, check clean.\n",
                ours / theirs);
}

} // namespace allot::test
