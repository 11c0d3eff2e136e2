#include "benchmarks.h"
#include "tests/e2e/support/cli_runner.h"

#include <QDate>
#include <QElapsedTimer>
#include <QFile>

#include <algorithm>
#include <cstdio>
#include <random>

namespace allot::test {
namespace {

constexpr int rounds = 3;
constexpr int linesPerSku = 100;
constexpr int batchesPerSku = 20;
constexpr int linesPerOrder = 4;

struct Files {
    QByteArray shipments = "ref,sku,qty,eta\n";
    QByteArray orders = "orderid,sku,qty\n";
};

Files filesFor(int lines) {
    const int skus = std::max(lines / linesPerSku, linesPerOrder);
    std::mt19937 random{1};
    const auto upTo = [&](int most) { return std::uniform_int_distribution{1, most}(random); };
    Files files;
    for (int batch = 0; batch < skus * batchesPerSku; ++batch) {
        const int shipment = batch / skus;
        const QString eta =
            shipment < 5 ? QString{} : QDate{2099, 1, 1}.addDays(shipment).toString(Qt::ISODate);
        files.shipments += QString{"SH-%1,SKU-%2,%3,%4\n"}
                               .arg(shipment)
                               .arg(batch % skus)
                               .arg(upTo(60))
                               .arg(eta)
                               .toUtf8();
    }
    for (int line = 0, sku = 0; line < lines; ++line) {
        sku = line % linesPerOrder == 0 ? upTo(skus) : sku + upTo(skus / linesPerOrder);
        files.orders += QString{"SO-%1,SKU-%2,%3\n"}
                            .arg(line / linesPerOrder)
                            .arg(sku % skus)
                            .arg(upTo(10))
                            .toUtf8();
    }
    return files;
}

QByteArray contentsOf(const QString &path) {
    QFile file{path};
    require(file.open(QIODevice::ReadOnly), "Could not read " + path.toStdString());
    return file.readAll();
}

struct Timing {
    double seconds;
    QString allocations;
};

/// From starting allot-cli to its exit. With no `database`, on SQLite.
Timing timeImport(const Files &files, const QString &database) {
    const CliRunner cli{database};
    const auto run = [&](const QStringList &arguments) {
        const CliResult result = cli.run(arguments);
        require(result.code == 0, result.err.toStdString());
        return result.out;
    };
    run({"import-shipments", cli.write("shipments.csv", files.shipments)});
    const QString orders = cli.write("orders.csv", files.orders);
    QElapsedTimer timer;
    timer.start();
    run({"import-orders", orders});
    const double seconds = static_cast<double>(timer.nsecsElapsed()) / 1e9;
    run({"check"});
    return {seconds, run({"export", "allocations"})};
}

} // namespace

void measureImport(const PostgresServer &server, const QString &input) {
    const Files files = input.toInt() > 0 ? filesFor(input.toInt())
                                          : Files{contentsOf(input + "/batches.csv"),
                                                  contentsOf(input + "/orders.csv")};
    const auto lines = static_cast<int>(files.orders.count('\n') - 1);
    std::vector<double> sqlite;
    std::vector<double> postgres;
    for (int round = 0; round < rounds; ++round) {
        const Timing file = timeImport(files, {});
        const Timing shared =
            timeImport(files, QString::fromStdString(newWarehouse(server).location));
        require(file.allocations == shared.allocations, "The engines allocated differently");
        sqlite.push_back(file.seconds);
        postgres.push_back(shared.seconds);
    }
    std::ranges::sort(sqlite);
    std::ranges::sort(postgres);
    std::printf("import-orders of %d lines, median of %d: SQLite %.2f s, PostgreSQL %.2f s, %.2f "
                "times as long\n",
                lines, rounds, sqlite[rounds / 2], postgres[rounds / 2],
                postgres[rounds / 2] / sqlite[rounds / 2]);
}

} // namespace allot::test
