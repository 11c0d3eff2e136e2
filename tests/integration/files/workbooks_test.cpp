#include "adapters/files/package.h"
#include "app/importing/reading/reading.h"
#include "tests/integration/files/tables.h"
#include "tests/integration/files/test_workbook.h"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>

using namespace allot;
using namespace allot::importing;
using namespace allot::test;
using namespace std::chrono_literals;

namespace {

/// Style 1 is a built-in date, 2 pads with zeros, 3 adds a unit, 4 is a custom date, 5 a postcode.
constexpr const char *styles =
    R"(<numFmts><numFmt numFmtId="164" formatCode="00000"/>)"
    R"x(<numFmt numFmtId="165" formatCode="#,##0&quot; Unit(s) a day&quot;;[Red]0"/>)x"
    R"(<numFmt numFmtId="166" formatCode="[$-409]d\-mmm\-yy;@"/>)"
    R"(<numFmt numFmtId="167" formatCode="000\-0000"/></numFmts>)"
    R"(<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>)"
    R"(<cellXfs><xf/><xf numFmtId="14"><alignment/></xf><xf numFmtId="164"/><xf numFmtId="165"/>)"
    R"(<xf numFmtId="166"/><xf numFmtId="167"/></cellXfs>)";

std::string number(const std::string &value, int style = 0) {
    return R"(<c s=")" + std::to_string(style) + R"("><v>)" + value + "</v></c>";
}

std::string row(const std::string &cells) {
    return "<row>" + cells + "</row>";
}

TestWorkbook shipmentsBook(const std::string &rows) {
    return {.sheets = {{"Data", textRow({"ref", "sku", "qty", "eta"}) + rows}}, .styles = styles};
}

Reading read(const TestWorkbook &book, Request request = {}) {
    request.source = sourceOf(book.bytes());
    request.kind = ImportKind::Shipments;
    return readFile(*makeTableFiles(), request).value();
}

} // namespace

class WorkbooksTest : public QObject {
    Q_OBJECT

private slots:
    void readsCells_data() {
        QTest::addColumn<QByteArray>("cell");
        QTest::addColumn<QString>("text");
        const auto add = [](const char *name, const std::string &cell, const char *text) {
            QTest::newRow(name) << QByteArray::fromStdString(cell) << QString{text};
        };
        add("shared, without its reading aid", R"(<c t="s"><v>1</v></c>)", "東京 Oak");
        add("shared, with no index", R"(<c t="s"/>)", "");
        add("escaped", textCells({"a_x000D_b_x005F_x0041_"}), "a\rb_x0041_");
        add("a formula's text", R"(<c t="str"><f>A1</f><v>LAMP</v></c>)", "LAMP");
        add("a formula's number", "<c><f>6*2</f><v>12.000000000000002</v></c>", "12");
        add("a long code", number("5.012345678901E+12"), "5012345678901");
        add("a small number", number("-1.25E-3"), "-0.00125");
        add("leading zeros", number("417", 2), "00417");
        add("a postcode", number("600042", 5), "060-0042");
        add("a unit in the format", number("46461", 3), "46461");
        add("a custom date", number("46461.75", 4), "2027-03-15");
        add("an ISO date", R"(<c t="d"><v>2027-03-15T10:00:00</v></c>)", "2027-03-15");
    }

    void readsCells() {
        QFETCH(QByteArray, cell);
        const TestWorkbook book{
            .sheets = {{"Data", row(cell.toStdString() + textCells({"end"}))}},
            .sharedTexts = R"(<si/><si><r><t>東京</t></r><r><t xml:space="preserve"> Oak</t></r>)"
                           "<rPh><t>トウキョウ</t></rPh></si>",
            .styles = styles};
        QTEST(readTable(sourceOf(book.bytes())).at(0).at(0), "text");
    }

    void readsSerialDatesWithOrWithoutTheirFormat() {
        const auto etaOf = [](const std::string &cell, const char *properties) {
            TestWorkbook book = shipmentsBook(row(textCells({"S", "A", "1"}) + cell));
            book.properties = properties;
            return read(book).shipments->at(0).advice.eta;
        };
        for (const int style : {0, 1}) {
            QCOMPARE(etaOf(number("46461", style), ""), Date{2027y / 3 / 15});
            QCOMPARE(etaOf(number("46461.75", style), ""), Date{2027y / 3 / 15});
            QCOMPARE(etaOf(number("44999", style), R"(<workbookPr date1904="1"/>)"),
                     Date{2027y / 3 / 15});
        }
    }

    void placesSparseCells() {
        const Reading reading = read(
            shipmentsBook(R"(<row r="7">)" + textCells({"S"}) + R"(<c r="C7"><v>4</v></c></row>)"));
        QCOMPARE(reading.badCells.size(), 1U);
        QCOMPARE(reading.badCells[0].place, (CellPlace{RowNumber{7}, 1}));
    }

    void refusesWhatASpreadsheetHasRuined() {
        const std::string reference = textCells({"S"});
        const Reading reading =
            read(shipmentsBook(row(reference + number("3.95200000000004E+17") + number("1")) +
                               row(reference + number("46461", 1) + number("1")) +
                               row(textCells({"S", "A"}) + number("1.125")) +
                               row(textCells({"S", "A", "1"}) + "<c><f>TODAY()</f></c>") +
                               row(textCells({"S", "A", "1"}) + number("0", 1)) +
                               row(reference + number("395200000000004561") + number("1"))));

        using enum BadCell::Cause;
        QList<BadCell::Cause> causes;
        for (const BadCell &bad : reading.badCells)
            causes << bad.cause;
        QCOMPARE(causes, (QList{LostDigits, BecameDate, Fraction, FormulaError, NotADate}));
        QCOMPARE(reading.shipments->at(0).sku.text(), "395200000000004561");
    }

    void repeatsMergedCellsButNotAQuantity() {
        TestWorkbook book =
            shipmentsBook(textRow({"S", "A", "1", "2027-03-04"}) + textRow({"", "B", "2"}) +
                          textRow({"", "C"}) + textRow({"T", "D", "4"}));
        book.sheets[0].afterRows = R"(<mergeCells><mergeCell ref="A2:A4"/><mergeCell ref="D2:D4"/>)"
                                   R"(<mergeCell ref="C3:C4"/></mergeCells>)";
        const Reading reading = read(book);

        QCOMPARE(reading.shipments->size(), 3U);
        QCOMPARE(reading.shipments->at(1).advice,
                 (Advice{BatchRef{"S"}, Quantity{2}, Date{2027y / 3 / 4}}));
        QCOMPARE(reading.shipments->at(2).advice.eta, std::nullopt);
        QCOMPARE(reading.badCells.at(0).place, (CellPlace{RowNumber{4}, 2}));
    }

    void findsTheSheetOrAsks() {
        TestWorkbook book = shipmentsBook(textRow({"S", "A", "1"}));
        book.sheets.insert(book.sheets.begin(), {"Read me", textRow({"Exported on Monday"})});
        book.sheets.push_back({"Old", book.sheets[1].rows, "", true});
        QCOMPARE(read(book).layout.sheet, 1U);
        QCOMPARE(read(book).questions.size(), 0U);

        book.sheets[2].hidden = false;
        QCOMPARE(std::get<WhichSheet>(read(book).questions.at(0)).candidates,
                 (std::vector<std::string>{"Data", "Old"}));
        QCOMPARE(read(book, {.sheet = "old"}).layout.sheet, 2U);
        QCOMPARE(std::get<WhichSheet>(read(book, {.sheet = "New"}).questions.at(0)).unknownName,
                 "New");
    }

    void readsOnFromAFullSheet() {
        TestWorkbook book =
            shipmentsBook(R"(<row r="1048576">)" + textCells({"S", "A", "1"}) + "</row>");
        book.sheets.push_back(
            {"Data continued 2", shipmentsBook(textRow({"S", "B", "2"})).sheets[0].rows});
        const Reading reading = read(book);

        QCOMPARE(reading.questions.size(), 0U);
        QCOMPARE(reading.shipments->at(1).number, RowNumber{1'048'578});
    }

    void writesOnPastAFullSheet() {
        const TableSource source{.path = m_folder.filePath("long.xlsx").toStdString()};
        const auto writer = makeTableFiles()->create(source.path, {"n"});
        for (int row = 2; row < 1'048'576; ++row)
            writer->write({});
        for (const int last : {1, 2})
            writer->write(std::vector<TableCell>{last});
        writer->finish();

        QCOMPARE(readTable(source), (Table{{"n"}, {"1"}, {"n"}, {"2"}}));
    }

    void writesCodesAndFormulasAsText() {
        const QString path = m_folder.filePath("codes.XLSX");
        const auto writer = makeTableFiles()->create(path.toStdString(), {"a"});
        writer->write(std::vector<TableCell>{"00417", "395200000000004561", "=2+3", -4,
                                             Date{2027y / 3 / 15}});
        writer->finish();

        auto file = std::make_unique<QFile>(path);
        const files::Package package{std::move(file)};
        const QByteArray sheet = files::Part{package, "xl/worksheets/sheet1.xml", 99'999}.readAll();
        for (const char *cell : {"<t>00417</t>", "<t>395200000000004561</t>", "<t>=2+3</t>",
                                 "<v>-4</v>", "<v>46461</v>"})
            QVERIFY2(sheet.contains(cell), cell);
        QVERIFY(!sheet.contains("<f>"));
    }

    void writesAnyTextSoThatItOpens_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("kept");
        const auto whole = [](const char *name, const QString &text) {
            QTest::newRow(name) << text << text;
        };
        QString controls;
        for (char16_t unit = 0; unit < 0xA0; ++unit)
            controls += QChar{unit};
        const QString noncharacters = QStringLiteral("a\uFFFEb\uFFFF\uFDD0\U0001FFFF");
        const QString full(32'767, u'é');
        whole("controls", controls);
        whole("noncharacters", noncharacters);
        whole("half an escape before a noncharacter", QStringLiteral("_x0041\uFFFE"));
        whole("a full cell", full);
        QTest::newRow("one too many") << full + u'é' << full.chopped(1) + u'…';
        QTest::newRow("a pair at the cut")
            << full.chopped(2) + QStringLiteral("😀😀") << full.chopped(2) + u'…';
        QTest::newRow("an escape at the cut")
            << full.chopped(4) + noncharacters << full.chopped(4) + QStringLiteral("a…");
    }

    void writesAnyTextSoThatItOpens() {
        QFETCH(QString, text);
        QFETCH(QString, kept);
        const QString path = m_folder.filePath("text.xlsx");
        const auto writer = makeTableFiles()->create(path.toStdString(), {"name"});
        const std::string utf8 = text.toStdString();
        writer->write(std::vector<TableCell>{std::string_view{utf8}});
        writer->finish();

        QCOMPARE(readTable({.path = path.toStdString()}), (Table{{"name"}, {kept}}));
        QCOMPARE(writer->cutTexts().count, text == kept ? 0 : 1);
    }

    void writesAByteThatIsNotUtf8AsAReplacement() {
        const TableSource source{.path = m_folder.filePath("byte.xlsx").toStdString()};
        makeTableFiles()->create(source.path, {"K\xF6ln"})->finish();
        QCOMPARE(readTable(source), (Table{{QStringLiteral("K\uFFFDln")}}));
    }

    void refusesWhatIsDamagedOrPastALimit() {
        using enum FileError::Cause;
        const auto refusal = [](const std::string &rows) {
            return refusalOf(sourceOf(shipmentsBook(rows).bytes())).value().first;
        };
        QCOMPARE(refusal("<row><c>"), DamagedWorkbook);
        QCOMPARE(refusal(row(R"(<c t="s"><v>9</v></c>)")), DamagedWorkbook);
        QCOMPARE(refusal(row(R"(<c r="XFD2"><v>9</v></c>)")), TooManyColumns);
        QCOMPARE(refusal(R"(<row r="10000002"/>)"), TooManyRows);
        QCOMPARE(refusal(textRow({std::string(table_limits::cellBytes + 1, 'x')})), CellTooLong);
        QCOMPARE(refusal(textRow({std::string(3 * table_limits::megabyte, 'x')})), CellTooLong);
    }

    void refusesASheetThatWouldUnpackTooLarge() {
        std::string archive = shipmentsBook("").bytes();
        const std::string name = "xl/worksheets/sheet2.xml";
        constexpr std::size_t sizeBeforeName = 22; // In the archive's directory.
        archive.replace(archive.rfind(name) - sizeBeforeName, 4, "\xFF\xFF\xFF\x7F");
        QCOMPARE(refusalOf(sourceOf(archive)), std::pair(FileError::Cause::UnpacksTooLarge, 0));
    }

private:
    QTemporaryDir m_folder;
};

QTEST_GUILESS_MAIN(WorkbooksTest)
#include "workbooks_test.moc"
