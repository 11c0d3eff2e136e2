#include "app/importing/reading/reading.h"
#include "tests/integration/files/encoded.h"
#include "tests/integration/files/tables.h"

#include <QDate>
#include <QTemporaryDir>
#include <QTest>
#include <rapidcheck.h>

using namespace allot;
using namespace allot::test;

namespace {

using Texts = std::vector<std::string>;

int between(int least, int most) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

template <class T>
T oneOf(const std::vector<T> &choices) {
    return choices[between(0, static_cast<int>(choices.size()) - 1)];
}

/// Made of whatever could be mistaken for structure.
Table randomTable(Texts pieces) {
    pieces.insert(pieces.end(), {"a", "007", " ", ",", ";", "\t", "|", "\"", "\n", "\r\n", "\r"});
    const int width = between(2, 5);
    Table table(between(1, 8));
    for (QStringList &row : table) {
        for (int column = 0; column < width; ++column) {
            std::string cell;
            for (int length = between(0, 5); length > 0; --length)
                cell += oneOf(pieces);
            row << QString::fromStdString(cell);
        }
        row.last() += u'z'; // A workbook does not keep a row's empty end.
    }
    table.prepend(QStringList(width, "title"));
    return table;
}

struct Dialect {
    QChar separator = oneOf<QChar>({u',', u';', u'\t', u'|'});
    QString lineEnd = oneOf<QString>({"\n", "\r\n", "\r"});
    bool quotesAll = between(0, 1) == 1;
    bool namesSeparator = between(0, 3) == 0;
    bool endsLastLine = between(0, 1) == 1;

    [[nodiscard]] std::string write(const Table &table) const {
        QStringList lines;
        if (namesSeparator)
            lines << QString{"sep="} + separator;
        for (QStringList row : table) {
            for (QString &cell : row) {
                if (quotesAll || cell.contains(separator) || cell.contains(u'"') ||
                    cell.contains(u'\n') || cell.contains(u'\r'))
                    cell = u'"' + cell.replace("\"", "\"\"") + u'"';
            }
            lines << row.join(separator);
        }
        return (lines.join(lineEnd) + (endsLastLine ? lineEnd : "")).toStdString();
    }
};

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        if (!qEnvironmentVariableIsSet("RC_PARAMS"))
            qputenv("RC_PARAMS", "seed=1 max_success=300");
    }

    void anyTableInAnyDialectReadsBack() {
        QVERIFY(rc::check([] {
            const auto [encoding, word] = oneOf<std::pair<const char *, const char *>>(
                {{"UTF-8", " 𠮷é "},
                 {"UTF-16", " 𠮷é "},
                 {"windows-1252", " Köln €5 "},
                 {"windows-1251", " Москва "},
                 {"Shift_JIS", " 表示ポート "}, // With the bytes of a backslash and a bar.
                 {"GB18030", " 橡木椅子 "}});
            const Table table = randomTable({word});
            const Dialect dialect;
            TableSource source = sourceOf(encoded(dialect.write(table), encoding));
            RC_ASSERT(readTable(source) == table);
        }));
    }

    void whatIsExportedReadsBack() {
        const QTemporaryDir folder;
        QVERIFY(rc::check([&] {
            const Table table =
                randomTable({"=", "+", "-", "@", "'", "=\"", "é", "東", "<r>", "</r>", "&",
                             "_x000D_", "_x0041", "_", "1E+5", "\x01"});
            const TableSource source{
                .path = folder.filePath(oneOf<QString>({"t.csv", "t.xlsx"})).toStdString()};
            const auto writer =
                makeTableFiles()->create(source.path, Texts(table[0].size(), "title"));
            for (const QStringList &row : table.mid(1)) {
                Texts texts;
                for (const QString &cell : row)
                    texts.push_back(cell.toStdString());
                writer->write(std::vector<TableCell>{texts.begin(), texts.end()});
            }
            writer->finish();
            RC_ASSERT(readTable(source) == table);
        }));
    }

    void quantitiesAndDatesAreReadRightOrAskedAbout() {
        QVERIFY(rc::check([] {
            const QLocale locale{
                oneOf<QString>({"C", "en_US", "de_DE", "fr_FR", "de_CH", "pt_BR"})};
            const int decimals = between(0, 3);
            const auto dateFormat = oneOf<QString>(
                {"yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "d.M.yy", "MM/dd/yy", "yyyyMMdd",
                 "d MMMM yyyy", "dd-MMM-yy", "yyyy年M月d日", "dd/MM/yyyy '08:30'"});
            Table table{{"ETA", "Qty", "SKU", "Ref"}};
            std::vector<Advice> advised;
            for (int row = between(1, 6); row > 0; --row) {
                const int units = between(1, oneOf<int>({9, 5000, 5'000'000}));
                const QDate eta = QDate{2026, 1, 1}.addDays(between(0, 1500));
                table << QStringList{locale.toString(eta, dateFormat),
                                     locale.toString(static_cast<double>(units), 'f', decimals),
                                     "LAMP", "SH"};
                advised.push_back({BatchRef{"SH"}, Quantity{units},
                                   parseIsoDate(eta.toString(Qt::ISODate).toStdString())});
            }

            importing::Request request{.source = sourceOf(Dialect{}.write(table))};
            importing::Reading reading = importing::readFile(*makeTableFiles(), request).value();
            if (!reading.questions.empty()) {
                request.dateOrder = dateFormat.startsWith(u'M') ? importing::DateOrder::MonthFirst
                                                                : importing::DateOrder::DayFirst;
                request.decimalMark = locale.decimalPoint() == u"," ? importing::DecimalMark::Comma
                                                                    : importing::DecimalMark::Point;
                reading = importing::readFile(*makeTableFiles(), request).value();
            }
            RC_ASSERT(reading.shipments && reading.shipments->size() == advised.size());
            for (std::size_t row = 0; row < advised.size(); ++row)
                RC_ASSERT(reading.shipments->at(row).advice == advised[row]);
        }));
    }
};

QTEST_GUILESS_MAIN(RoundTripTest)
#include "round_trip_test.moc"
