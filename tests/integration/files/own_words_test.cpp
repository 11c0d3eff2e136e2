#include "app/importing/reading/reading.h"
#include "app/importing/reading/vocabulary.h"
#include "tests/integration/files/tables.h"
#include "ui/wording/importing.h"
#include "ui/wording/language.h"

#include <QTest>

using namespace allot;
using namespace allot::importing;

/// People head their columns with the words that they see in the window.
class OwnWordsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("language");
        for (const wording::Language &language : wording::languages())
            QTest::newRow(qPrintable(language.code)) << language.code;
    }

    void init() {
        QFETCH_GLOBAL(QString, language);
        wording::installLanguage(language);
    }

    void everyFieldIsFoundByItsName() {
        const std::map<Field, QString> values{
            {Field::Quantity, "5"},         {Field::Eta, "2027-03-04"},
            {Field::Expiry, "2028-03-04"},  {Field::NeededBy, "2027-03-04"},
            {Field::Priority, "urgent"},    {Field::Unit, "box"},
            {Field::PackSize, "6"},         {Field::Status, "open"},
            {Field::OpenQuantity, "2"},     {Field::ShippedQuantity, "3"},
            {Field::ReceivedQuantity, "3"}, {Field::CancelledQuantity, "0"},
            {Field::ShippedOn, ""},         {Field::ReceivedOn, ""},
            {Field::CancelledOn, ""},       {Field::LeadDays, "7"},
            {Field::ReorderPoint, "8"},     {Field::ReorderTo, "9"}};
        for (const ImportKind kind : importKinds) {
            QStringList header;
            QStringList row;
            for (const Field field : fieldsOf(kind)) {
                header << wording::nameOf(field);
                row << (values.contains(field) ? values.at(field) : "A-1");
            }
            const QString file = header.join(u',') + u'\n' + row.join(u',');
            const auto reading = readFile(*makeTableFiles(), {test::sourceOf(file.toStdString())});

            QVERIFY2(reading && reading->questions.empty(), qPrintable(file));
            QVERIFY(reading->layout.kind == kind);
            std::size_t column = 0;
            for (const Field field : fieldsOf(kind)) {
                QVERIFY2(reading->layout.columnOf(field) == column++,
                         qPrintable(wording::nameOf(field)));
            }
        }
    }

    void theColumnsOfARejectsFileAreNoRivals() {
        const Rejects rejects = wording::rejectsOf({}, {});
        for (const std::string &header : {rejects.causeHeader, rejects.rowHeader}) {
            QVERIFY2(isFamiliar(header, ImportKind::Orders), header.c_str());
            QVERIFY(meaningsOf(header, ImportKind::Orders).empty());
        }
    }
};

QTEST_GUILESS_MAIN(OwnWordsTest)
#include "own_words_test.moc"
