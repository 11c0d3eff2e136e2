#include "app/storage_error.h"
#include "tests/integration/files/encoded.h"
#include "tests/integration/files/tables.h"
#include "tests/integration/files/test_workbook.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

#include <sstream>

using namespace allot;
using namespace allot::test;
using namespace std::string_literals;
using Cause = FileError::Cause;

namespace {

QByteArray contentsOf(const QString &path) {
    QFile file{path};
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray{};
}

} // namespace

class TextFilesTest : public QObject {
    Q_OBJECT

private slots:
    void readsDialects_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<Table>("table");
        const auto row = [](const char *name, const QByteArray &text, const Table &table) {
            QTest::newRow(name) << text << table;
        };
        row("a mark before a quote", "\xEF\xBB\xBF\"sku\",qty", {{"sku", "qty"}});
        row("semicolons around a comma", "orderid;sku;qty;name\nA;LAMP;3;red, large",
            {{"orderid", "sku", "qty", "name"}, {"A", "LAMP", "3", "red, large"}});
        row("a title with commas", "Orders, March\na|b\n1,0|2",
            {{"Orders, March"}, {"a", "b"}, {"1,0", "2"}});
        row("a separator line", "sep=;\r\na,b;c,d\r\n", {{"a,b", "c,d"}});
        row("mixed line ends", "a\tb\r1\t2\r\n\n3\t4\n", {{"a", "b"}, {"1", "2"}, {"3", "4"}});
        row("spaces around quotes", "a, \"b,c\" ,d", {{"a", "b,c", "d"}});
        row("inch marks", "A,PIPE 12\",3\nB,2\" x 4\",5",
            {{"A", "PIPE 12\"", "3"}, {"B", "2\" x 4\"", "5"}});
        row("inch marks within quotes", "\"12\" pipe, red\",3\n\"Pipe 12\"\",\"4\"\n\"Rod 6\"\",5",
            {{"12\" pipe, red", "3"}, {"Pipe 12\"", "4"}, {"Rod 6\"", "5"}});
        row("a name that starts with a quote", "\"Oslo\" chair,3,\"x\"\n\"Rio\" desk,PIPE 2\",4",
            {{"\"Oslo\" chair", "3", "x"}, {"\"Rio\" desk", "PIPE 2\"", "4"}});
        row("text cells", "=\"007\",\"=\"\"008\"\"\",=\"1,2\",'=2+3,'Tis",
            {{"007", "008", "1,2", "=2+3", "'Tis"}});
    }

    void readsDialects() {
        QFETCH(QByteArray, text);
        QTEST(readTable(sourceOf(text.toStdString())), "table");
    }

    void readsTheCsvSpectrum() {
        const auto folder = sharedPath("real/csv-spectrum");
        if (!folder)
            QSKIP("The shared folder with csv-spectrum is absent.");
        const QDir spectrum{QString::fromStdString(*folder)};
        const QFileInfoList files = QDir{spectrum.filePath("csvs")}.entryInfoList({"*.csv"});
        QCOMPARE(files.size(), 11);
        for (const QFileInfo &file : files) {
            const Table table = readTable({.path = file.filePath().toStdString()});
            QJsonArray records;
            for (const QStringList &row : table.mid(1)) {
                QJsonObject record;
                for (qsizetype column = 0; column < row.size(); ++column)
                    record[table[0][column]] = row[column];
                records << record;
            }
            const QString expected = spectrum.filePath("json/" + file.baseName() + ".json");
            QCOMPARE(records, QJsonDocument::fromJson(contentsOf(expected)).array());
        }
    }

    void findsTheEncodingOfOneName_data() {
        QTest::addColumn<QByteArray>("encoding");
        QTest::addColumn<QString>("name");
        const QList<std::pair<QByteArray, QStringList>> cases{
            {"UTF-8", {"Köln Süd"}},
            {"UTF-16", {"Köln Süd"}},
            {"UTF-16LE", {"Köln Süd", "東京"}},
            {"UTF-16BE", {"Köln Süd"}},
            {"windows-1252",
             {"Köln Süd", "Café", "São João", "Größe", "ÉTÉ", "5 €", "O’Brien – “Oak”", "Muñoz",
              "Åre Sjöström", "Nº 5", "CONCEIÇÃO", "Søren", "à", "12 m²", "Äänekoski"}},
            {"windows-1250", {"Łódź Główna", "Dvořák"}},
            {"windows-1251", {"Москва", "ООО Ромашка", "стол дубовый"}},
            {"windows-1253", {"Καρέκλα γραφείου από ξύλο για την Αθήνα"}},
            {"windows-1254", {"Işık Mobilya Çağrı"}},
            {"Shift_JIS", {"東京", "椅子", "オークの椅子", "株式会社山田商事", "Tシャツ"}},
            {"GB18030", {"北京", "橡木椅子", "上海家具有限公司"}}};
        for (const auto &[encoding, names] : cases) {
            for (const QString &name : names)
                QTest::newRow((encoding + ' ' + name.toUtf8()).constData()) << encoding << name;
        }
    }

    void findsTheEncodingOfOneName() {
        QFETCH(QByteArray, encoding);
        QFETCH(QString, name);
        const std::string text = "orderid,sku,qty,customer\nA,LAMP,3," + name.toStdString();
        QCOMPARE(readTable(sourceOf(encoded(text, encoding.constData()))).last().last(), name);
    }

    void findsAnAccentThatOnlyRow5000Has() {
        std::string text = "orderid,sku,qty,customer\n";
        for (int row = 2; row < 5000; ++row)
            text += "SO-1000,OAK-CHAIR-WITH-ARMS,3,Birch and Company\n";
        const TableSource source = sourceOf(text + "A,LAMP,3,K\xF6ln S\xFC" + "d\n");

        QCOMPARE(readTable(source).last().last(), "Köln Süd");
        const TableFormat format = makeTableFiles()->open(source, {})->format();
        QCOMPARE(format.encoding, "windows-1252");
        QCOMPARE(format.guessedWord, "Köln");
    }

    void keepsUtf8DespiteAStrayByte() {
        const Table table = readTable(sourceOf("a,b\nKöln,Süd\nx,\xE9y"));
        QCOMPARE(table, (Table{{"a", "b"}, {"Köln", "Süd"}, {"x", "\uFFFDy"}}));
    }

    void obeysTheEncodingGiven() {
        TableSource source = sourceOf("a,K\x94ln");
        source.encoding = "cp850";
        QCOMPARE(readTable(source).last().last(), "Köln");
        source.encoding = "klingon";
        QCOMPARE(refusalOf(source), std::pair(Cause::UnknownEncoding, 0));
    }

    void namesTheRowWhereAQuoteOpened() {
        QCOMPARE(refusalOf(sourceOf("a,b\n1,\"x\n2,y\n")), std::pair(Cause::UnclosedQuote, 2));
        QCOMPARE(refusalOf(sourceOf("a,b\n\n1,\"x\n2,\"y\"\n")),
                 std::pair(Cause::UnclosedQuote, 3));
        QCOMPARE(
            refusalOf(sourceOf("a,b\n1,\"x" + QByteArray{"\n2,y"}.repeated(99'000).toStdString())),
            std::pair(Cause::UnclosedQuote, 2));
    }

    void namesOtherFilesForWhatTheyAre() {
        const std::vector<std::pair<std::string, Cause>> cases{
            {"", Cause::Empty},
            {"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", Cause::DamagedWorkbook},
            {"UNB+UNOA:2+A+B+270104:0900+1'", Cause::Edi},
            {"ISA*00*          *00*          *ZZ*A", Cause::Edi},
            {"<Order xmlns=\"urn:oasis:names:specification:ubl:schema:xsd:Order-2\"/>", Cause::Ubl},
            {zipOf({{"content.xml", ""}, {"META-INF/manifest.xml", "<encryption-data/>"}}),
             Cause::Locked},
            {zipOf({{"content.xml", "<a/>"}}), Cause::Binary},
            {"%PDF-1.7", Cause::Pdf},
            {"\x89PNG\r\n", Cause::Picture},
            {"\xFF\xD8\xFF\xE0", Cause::Picture},
            {"\n<html><table>", Cause::Markup},
            {"\177ELF\2\1\1\0\0\0\0\0\0\0\0\0"s, Cause::Binary},
            {zipOf({{"orders.csv", "a,b"}}), Cause::Archive},
            {zipOf({{"xl/workbook.bin", "a"}}), Cause::OtherSpreadsheet},
            {"PK\3\4 cut short", Cause::DamagedWorkbook}};
        for (const auto &[contents, cause] : cases)
            QCOMPARE(refusalOf(sourceOf(contents)), std::pair(cause, 0));
        QCOMPARE(refusalOf({.path = path("absent.csv")}), std::pair(Cause::Missing, 0));
        QCOMPARE(refusalOf({.path = path(".")}), std::pair(Cause::Folder, 0));
    }

    void refusesWhatIsPastALimit() {
        const std::string longest(table_limits::cellBytes, 'x');
        QCOMPARE(refusalOf(sourceOf("a,b\n1," + longest)), std::nullopt);
        QCOMPARE(refusalOf(sourceOf("a,b\n1,x" + longest)), std::pair(Cause::CellTooLong, 2));
        QCOMPARE(refusalOf(sourceOf("a,b\n1,\"x" + longest + '"')),
                 std::pair(Cause::CellTooLong, 2));
        QCOMPARE(refusalOf(sourceOf(std::string(999, ',') + "x,,,,")), std::nullopt);
        QCOMPARE(refusalOf(sourceOf(std::string(1000, ',') + "x")),
                 std::pair(Cause::TooManyColumns, 1));
        QCOMPARE(refusalOf(
                     sourceOf(QByteArray::fromStdString(longest + ',').repeated(70).toStdString())),
                 std::pair(Cause::RowTooLong, 1));

        QFile sparse{QString::fromStdString(path("huge.csv"))};
        QVERIFY(sparse.open(QIODevice::WriteOnly) && sparse.resize(table_limits::fileBytes + 1));
        QCOMPARE(refusalOf({.path = path("huge.csv")}), std::pair(Cause::FileTooLarge, 0));
    }

    void guardsTextButNotNumbers() {
        using namespace std::chrono_literals;
        std::ostringstream stream;
        const auto writer = makeTableFiles()->print(stream, {"a", "b"});
        writer->write(std::vector<TableCell>{
            "=2+3", "+x", "-4", "@y", "'=z", "a;=b", -4, {}, Date{2027y / 3 / 4}});
        writer->finish();
        QCOMPARE(stream.str(), "a,b\n'=2+3,'+x,'-4,'@y,''=z,\"a;=b\",-4,,2027-03-04\n");
    }

    void leavesAFileAloneUntilItIsFinished() {
        for (const char *name : {"kept.csv", "kept.xlsx"}) {
            makeTableFiles()->create(path(name), {"old"})->finish();
            makeTableFiles()->create(path(name), {"new"})->write(std::vector<TableCell>{1});
            QCOMPARE(readTable({.path = path(name)}), Table{{"old"}});
        }
        QCOMPARE(QDir{m_folder.path()}.entryList({"kept*"}).size(), 2);
        QVERIFY_THROWS_EXCEPTION(StorageError,
                                 makeTableFiles()->create(path("no/folder.csv"), {"a"})->finish());
    }

private:
    [[nodiscard]] std::string path(const char *name) const {
        return m_folder.filePath(name).toStdString();
    }

    QTemporaryDir m_folder;
};

QTEST_GUILESS_MAIN(TextFilesTest)
#include "text_files_test.moc"
