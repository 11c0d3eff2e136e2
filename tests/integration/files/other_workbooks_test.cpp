#include "tests/integration/files/tables.h"
#include "tests/integration/files/test_workbook.h"
#include "tests/support/paths.h"

#include <QFile>
#include <QTest>
#include <QtEndian>

#include <bit>

namespace {

using namespace allot;
using namespace allot::test;

TableSource caseFile(const std::string &name) {
    return {.path = sourcePath("tests/data/files/" + name)};
}

std::string odsCell(const std::string &attributes, const std::string &shown) {
    return "<table-cell " + attributes + "><p>" + shown + "</p></table-cell>";
}

Table readOds(const std::string &rows) {
    return readTable(sourceOf(openDocumentOf(rows)));
}

template <class Number>
std::string bytesOf(Number number) {
    const auto bytes = std::bit_cast<std::array<char, sizeof number>>(qToLittleEndian(number));
    return {bytes.begin(), bytes.end()};
}

std::string words(std::initializer_list<int> all) {
    std::string bytes;
    for (const int word : all)
        bytes += bytesOf(static_cast<quint16>(word));
    return bytes;
}

std::string record(int type, const std::string &body) {
    return words({type, static_cast<int>(body.size())}) + body;
}

/// An xls file with one sheet. Style 1 shows `AB-0042`.
std::string oldExcelOf(const std::string &cells, const std::string &sharedTexts = {}) {
    const std::string code = "\"AB-\"0000";
    const auto begin = [](int part) {
        return record(0x809, words({0x600, part, 0, 0, 0, 0, 0, 0}));
    };
    const auto style = [](int format) {
        return record(0xE0, words({0, format, 0, 0, 0, 0, 0, 0, 0, 0}));
    };
    const std::string globals =
        begin(5) + record(0x42, words({1200})) +
        record(0x41E, words({164, static_cast<int>(code.size())}) + '\0' + code) + style(0) +
        style(164) + sharedTexts;
    const std::string end = record(0x0A, "");
    const auto sheet = [](std::size_t start) {
        return record(0x85, words({static_cast<int>(start), 0, 0, 4}) + "Data");
    };
    std::string stream = globals + sheet(globals.size() + sheet(0).size() + end.size()) + end +
                         begin(0x10) + cells + end;
    stream.resize(4096);

    const auto longs = [](std::initializer_list<qint32> all, std::size_t size) {
        std::string bytes;
        for (const qint32 each : all)
            bytes += bytesOf(each);
        bytes.resize(size, '\xFF');
        return bytes;
    };
    const auto entry = [&](const std::string &name, char type, qint32 child, qint32 first,
                           qint32 size) {
        std::string bytes;
        for (const char c : name)
            bytes += words({c});
        bytes.resize(64);
        bytes += words({static_cast<int>(name.size()) * 2 + 2}) + type + '\1' +
                 longs({-1, -1, child}, 12);
        bytes.resize(116);
        return bytes + longs({first, size, 0}, 12);
    };
    std::string directory = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, 4096);
    directory.resize(512);
    return "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1" + std::string(16, '\0') +
           words({0x3E, 3, 0xFFFE, 9, 6, 0, 0, 0}) +
           longs({0, 1, 1, 0, 4096, -2, 0, -2, 0, 0}, 472) +
           longs({-3, -2, 3, 4, 5, 6, 7, 8, 9, -2}, 512) + directory + stream;
}

class OtherWorkbooksTest : public QObject {
    Q_OBJECT

private slots:
    void xlsAndOdsGiveTheSameCells() {
        const Table old = readTable(caseFile("shipments-old.xls"));
        QCOMPARE(old.at(2).mid(0, 4), (QStringList{"SH-1", "TRAY-OAK", "1500", "2027-03-04"}));
        QCOMPARE(readTable(caseFile("shipments-opendocument.ods")), old);
    }

    void codesAreReadAsTheirFormatShowsThem() {
        QStringList skus;
        for (const QStringList &row : readTable(caseFile("shipments-formatted-codes.xlsx")).mid(1))
            skus << row.at(1);
        QCOMPARE(skus, (QStringList{"AB-0042", "CD-0042", "000 043", "00.044", "10.10", "10.100",
                                    "00045", "00046A", "0047", "000/48", "0049"}));
    }

    void xlsHasFormatsResultsOfFormulasAndMergedCells() {
        const std::string formulaEnd = words({0, 0, 0, 0});
        const std::string cells =
            record(0x27E, words({0, 0, 1}) + bytesOf<qint32>(42 * 4 + 2)) +
            record(0x06, words({0, 1, 0}) + bytesOf(std::bit_cast<quint64>(240.0)) + formulaEnd) +
            record(0x06, words({1, 1, 0, 0, 0, 0, 0xFFFF}) + formulaEnd) +
            record(0x207, words({3}) + '\0' + "MUG") +
            record(0x06, words({2, 1, 0, 2, 0x2A, 0, 0xFFFF}) + formulaEnd) +
            record(0xE5, words({1, 0, 1, 0, 0}));
        QCOMPARE(readTable(sourceOf(oldExcelOf(cells))),
                 (Table{{"AB-0042", "240"}, {"AB-0042", "MUG"}, {"", "#VALUE!"}}));
    }

    void xlsTextsGoOnInFurtherRecords() {
        // "Café 椅" changes to two bytes a character where it is cut, and has a run of formatting.
        const std::string texts =
            record(0xFC, words({2, 0, 2, 0, 6}) + '\x08' + words({1}) + "Caf\xE9") +
            record(0x3C, '\x01' + words({' ', 0x6905, 0, 0, 1}) + '\0' + 'X');
        const std::string cells =
            record(0xFD, words({0, 0, 0, 0, 0})) + record(0xFD, words({0, 1, 0, 1, 0}));
        QCOMPARE(readTable(sourceOf(oldExcelOf(cells, texts))), (Table{{"Café 椅", "X"}}));
    }

    void xlsThatIsDamagedOrTooWideIsRefused() {
        using enum FileError::Cause;
        QCOMPARE(refusalOf(sourceOf(oldExcelOf("").substr(0, 3000)))->first, DamagedWorkbook);
        QCOMPARE(refusalOf(sourceOf(oldExcelOf(record(0xFD, words({0, 0, 0, 9, 0})))))->first,
                 DamagedWorkbook);
        QCOMPARE(refusalOf(sourceOf(oldExcelOf(record(0x27E, words({0, 1000, 0, 6, 0})))))->first,
                 TooManyColumns);
    }

    void odsHasCodesAmountsAndSpaces() {
        const auto number = [](const std::string &value, const std::string &shown) {
            return odsCell("value-type=\"float\" value=\"" + value + '"', shown);
        };
        QCOMPARE(
            readOds(
                "<table-row>" + number("42", "AB-0042") + number("1500", "1,500") +
                number("2.5", "3") + number("5012345678901", "5.01E+12") +
                odsCell("", "a<s c=\"2\"/>b") +
                "<table-cell><annotation><p>why</p></annotation><p>c</p></table-cell></table-row>"),
            (Table{{"AB-0042", "1500", "2.5", "5012345678901", "a  b", "c"}}));
    }

    void odsRepeatsRowsAndMergedCellsWithinTheLimits() {
        QCOMPARE(readOds("<table-row>" + odsCell("number-rows-spanned=\"3\"", "S") +
                         odsCell("number-columns-repeated=\"2\"", "A") +
                         "</table-row><table-row number-rows-repeated=\"2\"><covered-table-cell/>" +
                         odsCell("", "B") +
                         "</table-row><table-row number-rows-repeated=\"1048000\"><table-cell "
                         "number-columns-repeated=\"16384\"/></table-row>"),
                 (Table{{"S", "A", "A"}, {"S", "B"}, {"S", "B"}}));
        const auto refusal = [](const std::string &rows) {
            return refusalOf(sourceOf(openDocumentOf(rows)))->first;
        };
        QCOMPARE(refusal("<table-row>" + odsCell("number-columns-repeated=\"2000000000\"", "A") +
                         "</table-row>"),
                 FileError::Cause::TooManyColumns);
        QCOMPARE(refusal("<table-row number-rows-repeated=\"2000000000\"/><table-row>" +
                         odsCell("", "A") + "</table-row>"),
                 FileError::Cause::TooManyRows);
    }

    void partsMayBeNamedWithBackslashes() {
        const std::string book =
            zipOf({{"xl\\workbook.xml", "<workbook><sheet name=\"A\" id=\"1\"/></workbook>"},
                   {"xl\\_rels\\workbook.xml.rels",
                    "<Relationship Id=\"1\" Type=\"x/worksheet\" Target=\"sheets\\a.xml\"/>"},
                   {"xl\\sheets\\a.xml",
                    "<worksheet><sheetData>" + textRow({"MUG"}) + "</sheetData></worksheet>"}});
        QCOMPARE(readTable(sourceOf(book)), Table{{"MUG"}});
    }

    void chineseWindowsHasAEuro() {
        QCOMPARE(readTable(caseFile("shipments-gbk-euro.csv")).at(2).at(4), "椅子黑色 5€");
    }
};

} // namespace

QTEST_GUILESS_MAIN(OtherWorkbooksTest)
#include "other_workbooks_test.moc"
