#include "tests/e2e/support/cli_runner.h"

#include <QDir>
#include <QFile>
#include <QTest>

namespace {

using allot::test::CliRunner;

/// A warehouse with a folder `f` to watch.
class Watched : public CliRunner {
public:
    Watched() {
        for (const char *tray : {"f/orders", "f/shipments", "f/stock"})
            QDir{}.mkpath(path(tray));
    }

    [[nodiscard]] QStringList filesIn(const QString &subfolder) const {
        return QDir{path("f/" + subfolder)}.entryList(QDir::Files);
    }

    [[nodiscard]] QString textOf(const QString &name) const {
        QFile file{path("f/" + name)};
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString{};
    }
};

class WatchTest : public QObject {
    Q_OBJECT

private slots:
    void importsWhatItCanAndNeverGuesses() {
        const Watched cli;
        cli.write("f/orders/shop.csv", "orderid,sku,qty\nA,MUG,3");
        cli.write("f/orders/late.csv.part", "orderid,sku,qty\nB,MUG,1");
        cli.write("f/stock/shelf.csv", "sku,qty\nMUG,10");
        cli.write("f/shipments/asn.csv", "ref,sku,qty,eta\nS,MUG,5,04/05/2090");
        QCOMPARE(cli("watch f --dry-run").code, 1);
        QCOMPARE(cli.filesIn("stock").size(), 1);

        QCOMPARE(cli("watch f --once").code, 1);
        QCOMPARE(cli.filesIn("done"), (QStringList{"shelf.csv", "shop.csv"}));
        QCOMPARE(cli.filesIn("orders"), QStringList{"late.csv.part"});
        QCOMPARE(cli.filesIn("failed"), (QStringList{"asn.csv", "asn.csv.cause.txt"}));
        QVERIFY(cli.textOf("failed/asn.csv.cause.txt").contains("“04/05/2090”"));
        QVERIFY(cli("export attention").out.contains("waiting-file"));
        QCOMPARE(cli.textOf("out/availability.csv"), "sku,now,next_date,next_qty\nMUG,7,,\n");

        cli("dispatch A");
        QCOMPARE(
            cli("import-shipments f/failed/asn.csv --date-order dmy --save-profile Supplier").code,
            0);
        QFile::remove(cli.path("f/failed/asn.csv"));
        cli.write("f/shipments/shop.csv", "ref,sku,qty,eta\nT,MUG,6,03/05/2090");
        QCOMPARE(cli("watch f --once").code, 0);
        QVERIFY(cli.filesIn("done").contains("shop-2.csv"));
        QCOMPARE(cli("export news").rows(), QStringList{});
        QCOMPARE(cli.textOf("out/availability.csv"),
                 "sku,now,next_date,next_qty\nMUG,7,2090-05-03,6\n");
        QCOMPARE(cli.textOf("out/dispatches.csv"), cli("export dispatches").out);
        QCOMPARE(cli("watch nowhere --once").code, 1);
    }

    void waitsWhileAFileIsOpenForWriting() {
#ifndef Q_OS_LINUX
        QSKIP("Only Linux tells.");
#endif
        const Watched cli;
        QFile file{cli.path("f/stock/shelf.csv")};
        QVERIFY(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        file.write("sku,qty\nMUG,1");
        QVERIFY(cli("watch f --once").err.contains("may not be complete"));
        file.write("0\n");
        file.close();
        QCOMPARE(cli("watch f --once").code, 0);
        QVERIFY(cli.textOf("out/availability.csv").contains("MUG,10,"));
    }

    void twoWatchersTakeEachFileOnce() {
        const Watched cli;
        cli("add-batch B MUG 1");
        constexpr int files = 12;
        for (int number = 0; number < files; ++number)
            cli.write(QString{"f/stock/%1.csv"}.arg(number),
                      "sku,qty\nMUG," + QByteArray::number(number + 2));
        const auto first = cli.start({"watch", "f", "--once"});
        const auto second = cli.start({"watch", "f", "--once"});
        QCOMPARE(CliRunner::finish(*first).code, 0);
        QCOMPARE(CliRunner::finish(*second).code, 0);
        QCOMPARE(cli.filesIn("done").size(), files);
        QCOMPARE(cli("history").out.count("import-stock"), files);
    }

    /// A crash leaves a file claimed, before or after its commit. A stock list would show a second
    /// import, since it would bring back what has left since.
    void aFileThatACrashLeftIsAppliedOnce() {
        const Watched cli;
        const auto leaveClaimed = [&] {
            QDir{}.mkpath(cli.path("f/.working/1-stock-abc"));
            cli.write("f/.working/1-stock-abc/shelf.csv", "sku,qty\nMUG,10");
        };
        leaveClaimed();
        QCOMPARE(cli("watch f --once").code, 0);
        cli("allocate A MUG 4");
        cli("dispatch A");
        QVERIFY(QFile::remove(cli.path("f/done/shelf.csv")));
        leaveClaimed();
        QCOMPARE(cli("watch f --once").code, 0);
        QCOMPARE(cli.filesIn("done"), QStringList{"shelf.csv"});
        QVERIFY(cli.textOf("out/availability.csv").contains("MUG,6,"));
    }

    void aWatcherThatIsKilledLosesNothing() {
        const Watched cli;
        cli("add-batch B MUG 1");
        constexpr int files = 60;
        for (int number = 0; number < files; ++number)
            cli.write(QString{"f/stock/%1.csv"}.arg(number),
                      "sku,qty\nMUG," + QByteArray::number(number + 2));
        for (int time = 0; time < 2; ++time) {
            const auto watcher = cli.start({"watch", "f"});
            QVERIFY(watcher->waitForReadyRead());
            watcher->kill();
            watcher->waitForFinished();
        }
        QCOMPARE(cli("watch f --once").code, 0);
        QCOMPARE(cli.filesIn("done").size(), files);
        QCOMPARE(cli("history").out.count("import-stock"), files);
    }
};

} // namespace

QTEST_GUILESS_MAIN(WatchTest)
#include "watch_test.moc"
