#include "adapters/files/table_files.h"
#include "app/importing/reading/reading.h"
#include "app/ports/table_files.h"
#include "tests/e2e/support/cli_runner.h"
#include "tests/support/paths.h"

#include <QSet>
#include <QTest>

#include <map>

using namespace allot;
using namespace allot::importing;
using test::CliResult;
using test::CliRunner;

namespace {

QString realFile(const QString &name) {
    return QString::fromStdString(test::sharedPath("real/" + name.toStdString()).value());
}

/// A column of what an export printed.
QStringList columnOf(const CliResult &exported, std::size_t column) {
    QStringList cells;
    const auto keep = [&](RowNumber number, std::span<const SourceCell> row) {
        if (number > RowNumber{1})
            cells << QString::fromStdString(std::string{row[column].text});
        return true;
    };
    const TableSource source{.contents =
                                 std::make_shared<const std::string>(exported.out.toStdString())};
    makeTableFiles()->open(source, {})->read(0, keep, {});
    return cells;
}

qint64 sumOf(const QStringList &numbers) {
    qint64 sum = 0;
    for (const QString &number : numbers)
        sum += number.toLongLong();
    return sum;
}

qsizetype badRowsIn(const CliResult &result) {
    return (u'\n' + result.err).count("\nRow ");
}

} // namespace

/// The figures are those that come with the files, counted by other programs.
class RealFilesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        if (!test::sharedPath("real"))
            QSKIP("The shared folder with the real files is absent.");
    }

    void importsTheFigures_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<int>("bad");
        QTest::addColumn<int>("stored");
        QTest::addColumn<qint64>("units");
        QTest::addColumn<int>("owners");
        QTest::addColumn<int>("products");
        QTest::addColumn<QString>("etas");
        const auto add = [](const char *file, const QStringList &options, int bad, int stored,
                            qint64 units, int owners, int products, const char *etas = "") {
            QTest::newRow(file) << file << options << bad << stored << units << owners << products
                                << etas;
        };
        const QString onShelf = "--eta=warehouse";
        // Its 7,030 references, and a REF/2 for each of the two pairs with a second date.
        add("shipments-usaid-scms-delivery-history.csv", {"--map=sku=Item Description"}, 0, 9612,
            189'265'090, 7032, 184, "2006-05-02 2015-12-31");
        add("shipments-garment-factory-purchase-orders.csv", {}, 0, 100, 299'399, 100, 46,
            "2021-01-08 2021-12-03");
        add("shipments-packing-list-title-above-header.csv", {onShelf}, 0, 10, 528, 6, 7);
        add("shipments-sap-business-one-purchase-order.csv", {onShelf}, 0, 25, 125, 1, 25);
        add("shipments-digikey-order.csv", {onShelf, "--ref=DK", "--map=sku=Digi-Key Part #"}, 0,
            25, 243, 1, 25);
        add("shipments-supplier-purchase-order-details.xlsx", {"--ref=PO"}, 0, 72, 46'522, 1, 72,
            "2025-09-23 2025-11-02");
        add("orders-online-retail-2011-12-05.csv", {}, 29, 5206, 44'664, 132, 1750);
        // Every row of these two is delivered or closed.
        add("orders-brazil-health-supplies-semicolon-cp1252.csv", {"--map=status="}, 124, 5055,
            363'698'138, 1902, 7);
        add("orders-french-bakery-semicolon-decimal-comma.csv", {}, 0, 7008, 10'462, 4083, 210);
        add("orders-frepple-14-sheet-workbook.xlsx", {"--map=orderid=name", "--map=status="}, 0,
            762, 11'479, 762, 11);
        add("orders-northwind-order-details.csv", {}, 0, 2155, 51'317, 830, 77);
    }

    void importsTheFigures() {
        QFETCH(QString, file);
        QFETCH(QStringList, options);
        QFETCH(int, bad);
        const bool isOrders = file.startsWith("orders");
        if (isOrders)
            options << "--create-products";
        if (bad > 0)
            options << "--skip-bad-rows";
        const QStringList import =
            QStringList{isOrders ? "import-orders" : "import-shipments", realFile(file)} + options;
        const CliRunner cli;

        const CliResult result = cli.run(import);

        QVERIFY2(result.code == 0, qPrintable(result.err));
        QCOMPARE(badRowsIn(result), bad);
        const CliResult stored = cli(isOrders ? "export backorders" : "export batches");
        const QStringList owners = columnOf(stored, 0);
        QTEST(static_cast<int>(owners.size()), "stored");
        QTEST(static_cast<int>(QSet(owners.begin(), owners.end()).size()), "owners");
        QTEST(sumOf(columnOf(stored, 2)), "units");
        QTEST(static_cast<int>(cli("export products").rows().size()), "products");
        if (!isOrders) {
            QStringList etas = columnOf(stored, 3);
            etas.sort();
            QTEST((etas.first() + u' ' + etas.last()).trimmed(), "etas");
        }
        QVERIFY(cli.run(import).out.contains("0 new, 0 changed"));
    }

    /// Before repeated rows are added up and letter case is ignored.
    void readsEveryGoodRow() {
        const auto read = [](const char *file, Request request = {}) {
            request.source.path = realFile(file).toStdString();
            return readFile(*makeTableFiles(), request).value();
        };
        const Reading usaid = read(
            "shipments-usaid-scms-delivery-history.csv",
            {.kind = ImportKind::Shipments,
             .columns = {{Field::Reference, {"ASN/DN #"}}, {Field::Sku, {"Item Description"}}}});
        QCOMPARE(usaid.shipments->size(), 10'324U);

        const Request orders{.kind = ImportKind::Orders};
        const Reading retail = read("orders-online-retail-2011-12-05.csv", orders);
        QCOMPARE(retail.orders->size(), 5302U);
        QSet<QString> spellings;
        for (const OrderRow &row : *retail.orders)
            spellings << QString::fromStdString(row.sku.text());
        QCOMPARE(spellings.size(), 1769);

        const Reading brazil = read("orders-brazil-health-supplies-semicolon-cp1252.csv",
                                    {.kind = ImportKind::Orders, .columns = {{Field::Status, {}}}});
        QCOMPARE(brazil.orders->size(),
                 6931U + 122U); // Fractions of a litre are for the rules to refuse.
        QCOMPARE(read("orders-brazil-health-supplies-semicolon-cp1252.csv", orders).closed.size(),
                 7055U);
        QCOMPARE(brazil.orders->at(0).sku.text(), "Álcool");
        QList<RowNumber> withoutOrder;
        for (const BadCell &bad : brazil.badCells) {
            if (bad.cause == BadCell::Cause::Empty)
                withoutOrder << bad.place.row;
        }
        QCOMPARE(withoutOrder, (QList{RowNumber{6133}, RowNumber{6805}}));

        const Reading bakery = read("orders-french-bakery-semicolon-decimal-comma.csv", orders);
        QCOMPARE(bakery.orders->size(), 7035U);
        QCOMPARE(bakery.orders->at(0).sku.text(), "01020");
    }

    void asksOnlyWhereNoColumnIsSure() {
        const CliRunner cli;
        const CliResult result =
            cli.run({"import-shipments", realFile("shipments-usaid-scms-delivery-history.csv")});

        QCOMPARE(result.code, 1);
        QVERIFY(result.err.contains("ref=“ASN/DN #”"));
        QVERIFY(result.err.contains("“Item Description”. Give --map sku=HEADER"));
    }

    /// The stock is derived from the orders: exactly enough of every other product.
    void allocatesTheRetailDayAgainstDerivedStock() {
        const QString file = realFile("orders-online-retail-2011-12-05.csv");
        const Request request{.source = {file.toStdString()}, .kind = ImportKind::Orders};
        const Reading day = readFile(*makeTableFiles(), request).value();
        std::map<Sku, qint64> demand;
        for (const OrderRow &row : *day.orders)
            demand[row.sku] += row.quantity.units();
        QByteArray stock = "ref,sku,qty,eta\n";
        qint64 stocked = 0;
        bool isStocked = false;
        for (const auto &[sku, units] : demand) {
            isStocked = !isStocked;
            if (!isStocked)
                continue;
            stock += "DERIVED," + QByteArray::fromStdString(sku.text()) + ',' +
                     QByteArray::number(units) + ",\n";
            stocked += units;
        }
        const CliRunner cli;
        QCOMPARE(cli.run({"import-shipments", cli.write("stock.csv", stock)}).code, 0);

        const CliResult refused = cli.run({"import-orders", file, "--create-products"});
        QCOMPARE(refused.code, 1);
        QCOMPARE(refused.err.count("cannot be negative"), 29);
        QCOMPARE(cli("export allocations").rows(), QStringList{});

        QCOMPARE(cli.run({"import-orders", file, "--create-products", "--skip-bad-rows"}).code, 0);
        const QStringList placed = columnOf(cli("export allocations"), 2);
        const QStringList waiting = columnOf(cli("export backorders"), 2);
        QCOMPARE(placed.size() + waiting.size(), 5206);
        QCOMPARE(sumOf(placed), stocked);
        QCOMPARE(sumOf(waiting), 44'664 - stocked);
        QCOMPARE(cli("check").code, 0);
    }
};

QTEST_GUILESS_MAIN(RealFilesTest)
#include "real_files_test.moc"
