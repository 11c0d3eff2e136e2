#include "adapters/print/pdf_documents.h"
#include "app/error.h"
#include "app/ports/documents.h"
#include "tests/integration/print/pdf_reader.h"

#include <QDir>
#include <QImage>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace allot;
using namespace std::chrono;

namespace {

constexpr Date today = 2027y / March / 1;

LineRow line(const std::string &order, const std::string &sku, const std::string &name,
             std::int64_t units, const std::string &location) {
    return {.order = OrderId{order},
            .sku = Sku{sku},
            .productName = name,
            .quantity = Quantity{units},
            .state = PartState::Picking,
            .batch = LineRow::Source{BatchRef{"SH-104"}, {}, 2028y / May / 31, "K9", location},
            .promise = Promise{Promise::Kind::Now}};
}

PickList listFor(const std::string &order, const std::string &customer,
                 std::vector<LineRow> lines) {
    return {today, {{OrderId{order}, {customer}}}, std::move(lines)};
}

BatchRow batch(const std::string &reference, const std::string &sku, const std::string &name) {
    return {.sku = Sku{sku},
            .productName = name,
            .batch = {.number = BatchNumber{1},
                      .reference = BatchRef{reference},
                      .shipment = BatchRef{reference},
                      .expiry = 2028y / May / 31,
                      .lot = "K9",
                      .location = "A-2"}};
}

QStringList missingFrom(const QString &page, QStringList texts) {
    texts.removeIf([&](const QString &text) { return page.contains(text); });
    return texts;
}

} // namespace

static PackingSlip slip() {
    const auto item = [](const char *sku, const char *name, int units) {
        return DispatchItem{Sku{sku},
                            name,
                            Quantity{units},
                            BatchNumber{1},
                            BatchRef{"SH-104"},
                            "K9",
                            std::chrono::year{2028} / 5 / 31};
    };
    const DispatchHeading heading{
        .number = DispatchNumber{12}, .order = OrderId{"SO-9"}, .customer = "Casa Luz"};
    return {{heading, {item("MUG", "Mug", 6), item("LAMP", "Lamp", 2)}},
            today,
            {},
            {{Sku{"SOFA"}, "Sofa", Quantity{1}}}};
}

class DocumentsTest : public QObject {
    Q_OBJECT

    QString save(const Document &document) {
        const QString path = m_folder.filePath(QTest::currentTestFunction() + QString{".pdf"});
        m_documents->savePdf(document, path.toStdString());
        return path;
    }

    QTemporaryDir m_folder;
    std::shared_ptr<Documents> m_documents = makeDocuments();

private slots:
    void init() { QLocale::setDefault(QLocale{QLocale::English, QLocale::UnitedKingdom}); }

    void aPageHoldsThirtyLinesAndAllOrdersBarcodesAreOnOne() {
        PickList list{today};
        for (int number = 0; number < 60; ++number) {
            const std::string order = "SO-10" + std::to_string(40 + number % 20);
            if (number < 20)
                list.orders.push_back({OrderId{order}, {"Birch & Co"}});
            list.lines.push_back(line(order, "OAK-CHAIR-" + std::to_string(number),
                                      "Oak dining chair with a woven seat", 12, "A-10-3"));
        }
        const QString pdf = save(list);

        const QStringList pages = test::pagesOf(pdf);
        QCOMPARE(pages.size(), 3);
        QVERIFY(pages[0].count("OAK-CHAIR-") >= 30);
        QCOMPARE(test::barcodesOn(pdf, 3).size(), 20);
    }

    void aPickForSeveralOrdersIsOneVisitWithItsShares() {
        const QString page = test::pagesOf(save(PickList{today,
                                                         {{OrderId{"SO-1"}}, {OrderId{"SO-2"}}},
                                                         {line("SO-1", "MUG", "Mug", 2, "A-1"),
                                                          line("SO-2", "MUG", "Mug", 3, "A-1")}}))
                                 .at(0);

        QCOMPARE(page.count("MUG"), 1);
        QVERIFY2(page.simplified().contains("5 SO-1 × 2, SO-2 × 3"), qPrintable(page));
    }

    void manySlipsAreOneDocument() {
        PackingSlip second = slip();
        second.dispatch.heading.order = OrderId{"SO-7"};

        const QStringList pages = test::pagesOf(save(PackingSlips{slip(), second}));

        QCOMPARE(pages.size(), 2);
        QVERIFY(pages[1].contains("SO-7") && pages[1].contains("Page 1 of 1"));
    }

    void aPickListHasItsLinesAndItsOrdersBarcode() {
        PickList list = listFor("SO-1042", "Birch & Co",
                                {line("SO-1042", "OAK-CHAIR", "<b>Oak</b> chair", 1200, "A-2")});
        list.orders[0].terms.priority = Priority::Urgent;
        list.notReady = {
            {.order = OrderId{"SO-1042"}, .sku = Sku{"SOFA"}, .quantity = Quantity{3}}};

        const QString pdf = save(list);

        QCOMPARE(missingFrom(test::pagesOf(pdf).join(u' '),
                             {"Pick list", "SO-1042", "Birch & Co", "Urgent", "Printed 1 Mar 2027",
                              "A-2 OAK-CHAIR <b>Oak</b> chair SH-104 K9 31 May 2028 1,200",
                              "Out of stock SOFA 3", "Page 1 of 1"}),
                 QStringList{});
        QCOMPARE(test::barcodesOn(pdf, 1), QStringList{"CODE-128:SO-1042"});
        QCOMPARE(test::pageSizeOf(pdf), QSize(210, 297));
    }

    void aLongListBreaksOverPagesWithItsHeader() {
        std::vector<LineRow> lines;
        QStringList rows;
        for (int i = 1; i <= 200; ++i) {
            const std::string n = std::to_string(i);
            lines.push_back(line("SO-7", "SKU-" + n, "Shelf", i, "A-" + n));
            rows << QString{"A-%1 SKU-%1 Shelf SH-104 K9 31 May 2028 %1\n"}.arg(i);
        }

        const QString pdf = save(listFor("SO-7", "Nordhaus", lines));

        const QStringList pages = test::pagesOf(pdf);
        QVERIFY(pages.size() > 5);
        for (qsizetype page = 0; page < pages.size(); ++page) {
            QCOMPARE(missingFrom(pages[page],
                                 {"SO-7", "Nordhaus", "Location SKU Name Batch Lot Expiry Quantity",
                                  QString{"Page %1 of %2"}.arg(page + 1).arg(pages.size())}),
                     QStringList{});
            QCOMPARE(pages[page].count("Shelf"), pages[page].count("SKU-"));
        }
        QCOMPARE(missingFrom(pages.join(u' '), rows), QStringList{});
        QCOMPARE(pages.join(u' ').count("SKU-"), 200);
        QCOMPARE(test::barcodesOn(pdf, static_cast<int>(pages.size())),
                 QStringList{"CODE-128:SO-7"});
    }

    void aListForSeveralOrdersHasABarcodeForEach() {
        const QString pdf = save(PickList{
            today,
            {{OrderId{"SO-1"}, {"Birch & Co"}}, {OrderId{"SO-2"}, {}}, {OrderId{"Köln-3"}, {}}},
            {line("SO-1", "MUG", "Mug", 2, "A-1"), line("SO-2", "MUG", "Mug", 5, "A-1")}});

        QCOMPARE(missingFrom(test::pagesOf(pdf).at(0), {"A-1 MUG Mug SH-104 K9 31 May 2028 7",
                                                        "SO-1 × 2", "SO-2 × 5", "Birch & Co"}),
                 QStringList{});
        QCOMPARE(test::barcodesOn(pdf, 1),
                 (QStringList{"CODE-128:SO-1", "CODE-128:SO-2", "QR-Code:Köln-3"}));
    }

    void japaneseNamesPrint() {
        const QString pdf = save(listFor("注文-12", "長谷川西山家具店",
                                         {line("注文-12", "椅子-1", "オークの椅子", 4, "棚-2")}));

        QCOMPARE(missingFrom(test::pagesOf(pdf).value(0).remove(u' '),
                             {"注文-12", "長谷川西山家具店", "椅子-1", "オークの椅子", "棚-2"}),
                 QStringList{});
        QCOMPARE(test::barcodesOn(pdf, 1), QStringList{"QR-Code:注文-12"});
    }

    void aLongCodeWrapsRatherThanLoseItsEnd() {
        const std::string sku = std::string(90, 'X') + "Q";

        const QString pdf = save(listFor("SO-1", "", {line("SO-1", sku, "", 1, "A-1")}));

        const QString page = test::pagesOf(pdf).at(0);
        QCOMPARE(page.count(u'X'), 90);
        QVERIFY(page.contains("XQ"));
    }

    void aPackingSlipSaysWhatLeftAndWhatFollows() {
        const QString pdf = save(slip());

        const QStringList parts = test::pagesOf(pdf).at(0).split("To follow");
        QCOMPARE(missingFrom(parts.at(0), {"Packing slip", "Casa Luz", "Mar 2027",
                                           "MUG SH-104 31 May 2028 6", "Lot K9", "Total 8"}),
                 QStringList{});
        QVERIFY(parts.at(1).contains("SOFA 1"));
        QCOMPARE(test::barcodesOn(pdf, 1), QStringList{"CODE-128:SO-9"});
    }

    void aPackingSlipHasTheAddressWhereAnEnvelopeShowsIt() {
        PackingSlip addressed = slip();
        addressed.sender = {"Oak & Co", "2 Mill Lane\nLeeds"};
        addressed.dispatch.heading.details = {"<b>Calle Sol 4</b>\n28013 Madrid", "+34 91 000", "",
                                              "Ring twice"};
        addressed.dispatch.heading.carriage = {"DHL", "JD0146"};
        const QString pdf = save(addressed);

        // The window of a DL envelope, in points from the page's top left corner.
        QProcess window;
        window.start("pdftotext", {"-x", "57", "-y", "155", "-W", "240", "-H", "100", pdf, "-"});
        QVERIFY(window.waitForFinished());
        QCOMPARE(QString::fromUtf8(window.readAll()).simplified(),
                 "Casa Luz <b>Calle Sol 4</b> 28013 Madrid");
        QCOMPARE(missingFrom(test::pagesOf(pdf).at(0),
                             {"Oak & Co", "2 Mill Lane", "Dispatch no. 12", "DHL",
                              "Tracking JD0146", "+34 91 000", "Ring twice"}),
                 QStringList{});
    }

    void labelsUseCode128OrElseQr() {
        const std::string longReference = "PO-2027-000123-NORDIC-TIMBER-GOTHENBURG";
        const QString pdf = save(BatchLabels{
            {batch("SH-104", "OAK-CHAIR", "Oak chair"), batch("SH-104", "椅子-1", "オークの椅子"),
             batch("SH-104/2", "OAK-DINING-TABLE", "Table"), batch(longReference, "MUG", "Mug")}});

        QCOMPARE(test::barcodesOn(pdf, 1),
                 (QStringList{"CODE-128:SH-104!OAK-CHAIR", "CODE-128:SH-104/2!OAK-DINING-TABLE",
                              "QR-Code:PO-2027-000123-NORDIC-TIMBER-GOTHENBURG!MUG",
                              "QR-Code:SH-104!椅子-1"}));
        QCOMPARE(missingFrom(test::pagesOf(pdf).at(0),
                             {"Oak chair", "Batch SH-104", "A-2", "Lot K9", "Expires 31 May 2028"}),
                 QStringList{});
        QCOMPARE(test::pageSizeOf(pdf), QSize(210, 297));
    }

    void aSheetThatIsPartlyUsedIsFilledFirst() {
        const QStringList pages = test::pagesOf(
            save(BatchLabels{.batches = {batch("SH-1", "MUG", "")}, .copies = 18, .used = 11}));

        QCOMPARE(pages.size(), 3);
        QCOMPARE(pages[0].count("MUG"), 3);
        QCOMPARE(pages[1].count("MUG"), labelsPerSheet);
        QCOMPARE(pages[2].count("MUG"), 1);
    }

    void aRollHasAPageForEachLabel() {
        const QString pdf = save(BatchLabels{
            {batch("SH-1", "MUG", "Mug"), batch("SH-1", "CAFÉ", "Coffee")}, LabelStock::Roll});

        QCOMPARE(test::pageSizeOf(pdf), QSize(100, 50));
        QCOMPARE(test::barcodesOn(pdf, 1), QStringList{"CODE-128:SH-1!MUG"});
        QCOMPARE(test::barcodesOn(pdf, 2), QStringList{"QR-Code:SH-1!CAFÉ"});
    }

    void aPrintersPagesScanToo() {
        QStringList codes;
        const BatchLabels labels{{batch("SH-1", "MUG", ""), batch("SH-1", "LAMP", "")},
                                 LabelStock::Roll};

        m_documents->renderPages(labels, [&](const PageImage &page) {
            const QString file = m_folder.filePath("page.png");
            QImage{page.dots.data(), page.width, page.height, page.bytesPerRow,
                   QImage::Format_Grayscale8}
                .save(file);
            codes << test::barcodesIn(file);
            return true;
        });

        QCOMPARE(codes, (QStringList{"CODE-128:SH-1!MUG", "CODE-128:SH-1!LAMP"}));
    }

    void americansGetLetterPaper() {
        QLocale::setDefault(QLocale{QLocale::English, QLocale::UnitedStates});

        QCOMPARE(test::pageSizeOf(save(listFor("SO-1", "", {}))), QSize(216, 279));
    }

    void anUnpublishedPdfLeavesTheOldFileAlone() {
        const QString pdf = save(listFor("SO-OLD", "", {}));
        const QStringList files = QDir{m_folder.path()}.entryList();

        m_documents->stagePdf(listFor("SO-NEW", "", {}), pdf.toStdString()).reset();

        QVERIFY(test::pagesOf(pdf).at(0).contains("SO-OLD"));
        QCOMPARE(QDir{m_folder.path()}.entryList(), files);
    }

    void aFileThatCannotBeWrittenIsNamedBeforeItIsPublished() {
        for (const QString &path : {m_folder.filePath("missing/list.pdf"), m_folder.path()}) {
            const auto staged = attempt(
                [&] { return m_documents->stagePdf(listFor("SO-1", "", {}), path.toStdString()); });

            QVERIFY(!staged);
            const auto &error = std::get<StorageError>(staged.error());
            QCOMPARE(error.kind(), StorageError::Kind::Unwritable);
            QCOMPARE(QString::fromStdString(error.place()), path);
        }
    }
};

QTEST_MAIN(DocumentsTest)
#include "documents_test.moc"
