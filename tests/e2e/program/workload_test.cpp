#include "tests/e2e/support/cli_runner.h"
#include "tests/support/paths.h"

#include <QFile>
#include <QTest>

#include <algorithm>
#include <map>

namespace allot::test {

/// Imports a generated workload, and compares every line's batch with a plain first fit.
class WorkloadTest : public QObject {
    Q_OBJECT

private slots:
    void everyLineIsWhereTheRulesPutIt_data() {
        QTest::addColumn<QString>("options");
        QTest::newRow("tight") << "--lines 5000 --supply 1";
        QTest::newRow("short, on one SKU") << "--lines 5000 --skus 1 --supply 0.5 --seed 2";
    }

    void everyLineIsWhereTheRulesPutIt() {
        QFETCH(QString, options);
        const auto generator = sharedPath("workload");
        if (!generator)
            QSKIP("There is no shared/workload beside the checkout");
        const CliRunner cli;
        const QStringList arguments{QString::fromStdString(*generator), cli.path(".")};
        QCOMPARE(QProcess::execute("python3", arguments + options.split(u' ')), 0);

        QCOMPARE(cli("import-shipments batches.csv").code, 0);
        QCOMPARE(cli("import-orders orders.csv").code, 0);

        const auto [placed, waiting] = firstFit(cli.path("batches.csv"), cli.path("orders.csv"));
        QVERIFY(!placed.isEmpty() && !waiting.isEmpty());
        QCOMPARE(sorted(cli("export allocations").rows(), 4), sorted(placed, 4));
        QCOMPARE(sorted(cli("export backorders").rows(), 3), sorted(waiting, 3));
        QCOMPARE(cli("check").code, 0);
    }

private:
    static QStringList rowsOf(const QString &path) {
        QFile file{path};
        return file.open(QIODevice::ReadOnly) ? CliResult{0, file.readAll()}.rows() : QStringList{};
    }

    static QStringList sorted(QStringList rows, int columns) {
        for (QString &row : rows)
            row = row.section(u',', 0, columns - 1);
        rows.sort();
        return rows;
    }

    static std::pair<QStringList, QStringList> firstFit(const QString &batches,
                                                        const QString &orders) {
        struct Room {
            QString reference;
            int units;
        };
        std::map<QString, std::multimap<QString, Room>> bySkuAndEta;
        for (const QString &row : rowsOf(batches)) {
            const QStringList cells = row.split(u',');
            bySkuAndEta[cells[1]].emplace(cells[3], Room{cells[0], cells[2].toInt()});
        }
        QStringList placed;
        QStringList waiting;
        for (const QString &row : rowsOf(orders)) {
            auto &rooms = bySkuAndEta[row.section(u',', 1, 1)];
            const int units = row.section(u',', 2).toInt();
            const auto room = std::ranges::find_if(
                rooms, [&](const auto &each) { return each.second.units >= units; });
            if (room == rooms.end()) {
                waiting << row;
                continue;
            }
            room->second.units -= units;
            placed << row + u',' + room->second.reference;
        }
        return {placed, waiting};
    }
};

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::WorkloadTest)
#include "workload_test.moc"
