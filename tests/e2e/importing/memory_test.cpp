#include "tests/e2e/support/cli_runner.h"
#include "tests/integration/files/test_workbook.h"

#include <QTest>

using namespace allot::test;

namespace {

/// The program and its libraries take half of this before they have read anything.
constexpr int capMegabytes = 240;
constexpr int repeatedRows = 3000;

/// A small workbook, whose one long text would fill 180 MB if each row had its own. Of the cells,
/// `*` is that text, `^` is that text merged over all rows, and `#` counts the rows.
QByteArray bookRepeating(const QString &header, const QString &cells) {
    std::vector<std::string> titles;
    for (const QString &title : header.split(u','))
        titles.push_back(title.toStdString());
    TestWorkbook book{.sheets = {{"Data", textRow(titles)}},
                      .sharedTexts = "<si><t>" + std::string(60'000, 'x') + "</t></si>"};
    TestWorkbook::Sheet &sheet = book.sheets.front();
    const QStringList patterns = cells.split(u',');
    for (int row = 0; row < repeatedRows; ++row) {
        sheet.rows += "<row>";
        for (const QString &cell : patterns) {
            if (cell == u"*" || (cell == u"^" && row == 0))
                sheet.rows += R"(<c t="s"><v>0</v></c>)";
            else if (cell == u"^")
                sheet.rows += "<c/>";
            else
                sheet.rows += textCells({cell == u"#" ? std::to_string(row) : cell.toStdString()});
        }
        sheet.rows += "</row>";
    }
    if (const qsizetype merged = patterns.indexOf(u"^"); merged >= 0) {
        sheet.afterRows = QStringLiteral(R"(<mergeCells><mergeCell ref="%1%2:%1%3"/></mergeCells>)")
                              .arg(QChar{static_cast<char16_t>(u'A' + merged)})
                              .arg(2)
                              .arg(repeatedRows + 1)
                              .toStdString();
    }
    return QByteArray::fromStdString(book.bytes());
}

} // namespace

class MemoryTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("AddressSanitizer cannot run with a capped address space.");
#endif
    }

    void holdsARepeatedTextOnce_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("cells");
        QTest::addColumn<QString>("said");
        const QString orders = "import-orders --create-products --skip-bad-rows";
        const QString shipments = "import-shipments --skip-bad-rows";
        const QString cut = "Only the first 200 bytes of each are kept.";
        QTest::newRow("customer") << orders << "orderid,sku,qty,customer"
                                  << "#,LAMP,1,*" << cut;
        QTest::newRow("merged customer") << orders << "orderid,sku,qty,customer"
                                         << "#,LAMP,1,^" << cut;
        QTest::newRow("name in orders") << orders << "orderid,sku,qty,name"
                                        << "#,LAMP,1,*"
                                        << "3000 new";
        QTest::newRow("location") << shipments << "ref,sku,qty,eta,location"
                                  << "S,#,1,,*" << cut;
        QTest::newRow("name in shipments") << shipments << "ref,sku,qty,eta,name"
                                           << "S,LAMP,1,,*"
                                           << "3000 units";
        QTest::newRow("rejects") << orders + " --rejects bad.csv"
                                 << "orderid,sku,qty"
                                 << "#,*,1"
                                 << "3000 skipped";
    }

    void holdsARepeatedTextOnce() {
        QFETCH(QString, command);
        QFETCH(QString, header);
        QFETCH(QString, cells);
        QFETCH(QString, said);
        CliRunner cli;
        cli.write("in.xlsx", bookRepeating(header, cells));
        cli.limitMemory(capMegabytes);

        const CliResult result = cli(command + " in.xlsx");

        QVERIFY2(result.code == 0 && !result.err.contains("memory"),
                 qPrintable(result.err.right(500)));
        QVERIFY2((result.out + result.err).contains(said), qPrintable(result.out));
    }

    void runningOutIsAMessageAndChangesNothing() {
        CliRunner cli;
        cli("add-batch B CHAIR 10");
        // The chairs are written before the many long batches of LAMP fill the memory.
        QByteArray file = "ref,sku,qty,eta,lot\n";
        for (int row = 0; row < 600; ++row)
            file += "S,CHAIR-" + QByteArray::number(row) + ",1,,\n";
        const QByteArray rest = ",LAMP,1,," + QByteArray(590, 'L') + '\n';
        for (int row = 0; row < 45'000; ++row)
            file += 'S' + QByteArray::number(row) + rest;
        cli.write("in.csv", file);
        cli.limitMemory(capMegabytes);

        const CliResult result = cli("import-shipments in.csv");

        QCOMPARE(result.code, 3);
        QVERIFY2(result.err.contains("ran out of memory. Nothing was changed."),
                 qPrintable(result.err));
        QCOMPARE(cli("export products").rows().size(), 1);
        QCOMPARE(cli("history").rows().size(), 1);
        QCOMPARE(cli("check").code, 0);
    }
};

QTEST_GUILESS_MAIN(MemoryTest)
#include "memory_test.moc"
