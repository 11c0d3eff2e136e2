#include "adapters/sql/migrations.h"
#include "app/orders/order_queries.h"
#include "app/ports/import_profiles.h"
#include "app/ports/queries.h"
#include "contents.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/postgres_client.h"
#include "tests/sql_support/temporary_database.h"
#include "tests/support/paths.h"

#include <QFile>
#include <QTest>
#include <sqlite3.h>

using namespace allot;
using namespace allot::test;

/// Each format has a stored dump for each engine, made by scripts/dump-format when it was current.
/// It is loaded without any of Allot's code, and must then open whole.
class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }
    void aStoredDumpOpensWhole_data();
    void aStoredDumpOpensWhole();
};

namespace {

QByteArray stored(int format, const QString &name) {
    QFile file{QString::fromStdString(sourcePath("tests/integration/safety/formats")) +
               QString{"/%1/%2"}.arg(format, 3, 10, QChar{'0'}).arg(name)};
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error{"Run scripts/dump-format to make " +
                                 file.fileName().toStdString()};
    return file.readAll();
}

void load(const DatabaseAddress &address, int format) {
    if (address.isServer()) {
        PostgresClient{address.location}.run(stored(format, "postgresql.sql").toStdString());
        return;
    }
    sqlite3 *database = nullptr;
    sqlite3_open(address.location.c_str(), &database);
    const int result =
        sqlite3_exec(database, stored(format, "sqlite.sql").constData(), nullptr, nullptr, nullptr);
    sqlite3_close(database);
    QCOMPARE(result, SQLITE_OK);
}

/// As "A CHAIR 4 1 six": the order, SKU, quantity, state and batch of each part.
QStringList linesOf(Desk &desk) {
    QStringList lines;
    for (const LineRow &row :
         desk.database().queries().list(LineQuery{}, std::chrono::year{2130} / 3 / 1)->all()) {
        lines << QString::fromStdString(row.order.text() + ' ' + row.sku.text() + ' ' +
                                        std::to_string(row.quantity.units()) + ' ' +
                                        std::to_string(static_cast<int>(row.state)) + ' ' +
                                        (row.batch ? row.batch->reference.text() : "-"));
    }
    lines.sort();
    return lines;
}

} // namespace

void FormatsTest::aStoredDumpOpensWhole_data() {
    QTest::addColumn<int>("format");
    for (int format = 1; format <= sql::currentFormat; ++format)
        QTest::addRow("format %d", format) << format;
}

void FormatsTest::aStoredDumpOpensWhole() {
    QFETCH_GLOBAL(EngineKind, engine);
    QFETCH(int, format);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase place{engine};
    load(place.address(), format);

    qputenv("ALLOT_USER", "postgres"); // Whose history the dumps hold.
    Desk desk{place.address(), OpenMode::Existing};
    QVERIFY(desk.isSound());
    QCOMPARE(linesOf(desk),
             (QStringList{"A CHAIR 4 1 six", "B CHAIR 10 3 ten", "D 007 2 4 -", "D CHAIR 2 4 -",
                          "注文-3 007 6 0 -", "注文-3 Lampe-É 2 2 SH-1/2",
                          "注文-3 Lampe-É 8 2 SH-1", "注文-3 RUG 1 4 -"}));
    QCOMPARE(desk.number("SELECT count(*) FROM history"), 33);
    QCOMPARE(desk.database().importProfiles().all().size(), 1U);

    if (format == sql::currentFormat) {
        const QStringList contents = contentsOf(desk.connection());
        for (const QString &table : tablesOf(desk.connection()))
            QVERIFY2(!contents.filter(table + '|').isEmpty(), qPrintable(table + " is empty"));
    }

    // Work goes on, and undoing all of it reads every row of the history.
    ALLOT_VERIFY_DONE(desk.allocate("new", "lampe-é", 1));
    while (desk.number("SELECT count(*) FROM products") > 0)
        ALLOT_VERIFY_DONE(desk.send(Undo{true}));
    QVERIFY(desk.isSound());
}

QTEST_GUILESS_MAIN(FormatsTest)
#include "formats_test.moc"
