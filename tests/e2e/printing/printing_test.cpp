#include "tests/e2e/support/cli_runner.h"
#include "tests/integration/print/pdf_reader.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

#include <optional>

using namespace allot;

class PrintingTest : public QObject {
    Q_OBJECT

    test::CliResult run(const QString &arguments) const { return (*m_cli)(arguments); }

    void given(const QStringList &commands) const {
        for (const QString &command : commands) {
            const auto result = run(command);
            QVERIFY2(result.code == 0, qPrintable(command + ": " + result.err));
        }
    }

    QString textOf(const QString &pdf) const { return test::pagesOf(m_cli->path(pdf)).join(u' '); }
    QStringList pdfs() const { return QDir{m_cli->path({})}.entryList({"*.pdf*"}); }
    qsizetype picks() const { return run("history").out.count(",pick,"); }

    std::optional<test::CliRunner> m_cli;

private slots:
    void init() {
        m_cli.emplace();
        given({"add-batch SH-1 CHAIR 10 --location A-10", "add-batch SH-1 LAMP 10 --location A-2",
               "add-batch SH-2 SOFA 5 --eta 2099-01-01", "allocate SO-1 CHAIR 4",
               "allocate SO-1 LAMP 3", "allocate SO-1 SOFA 1"});
    }

    void aPickListGoesByLocationAndNamesWhatIsNotReady() {
        const auto result = run("pick-list so-1 --output list.pdf");

        QCOMPARE(result.code, 0);
        QCOMPARE(result.out.trimmed(), "orderid,sku,qty,from,to");
        QCOMPARE(result.err.trimmed(), "Not ready to pick: 1 of SOFA for order SO-1.");
        QVERIFY(textOf("list.pdf")
                    .contains(QRegularExpression{
                        R"(A-2 LAMP SH-1 3\s+A-10 CHAIR SH-1 4\s+Not ready[\s\S]*SOFA 1)"}));
        QCOMPARE(test::barcodesOn(m_cli->path("list.pdf"), 1), QStringList{"CODE-128:SO-1"});
    }

    void aPickListIsInTheUsersLanguage() {
        m_cli->environment().insert("ALLOT_LANGUAGE", "fr");
        given({"allocate SO-2 CHAIR 1", "pick-list SO-1 SO-2 --output list.pdf"});

        const QString text = textOf("list.pdf");
        QVERIFY2(text.contains("Emplacement"), qPrintable(text));
        QVERIFY2(!text.contains(QRegularExpression{"Location|Order|Reason|Not ready"}),
                 qPrintable(text));
    }

    void linesOnAPickListComeOffAShrinkingBatchLast() {
        given({"allocate SO-2 CHAIR 4", "pick-list SO-2 --output list.pdf"});

        QCOMPARE(run("count SH-1 CHAIR 5 --reason lost").rows(), QStringList{"SO-1,CHAIR,4,SH-1,"});
    }

    void aPickListCanBePrintedAgain() {
        given({"pick-list SO-1 --output first.pdf", "pick-list SO-1 SO-1 --output again.pdf"});

        QCOMPARE(textOf("again.pdf").count("CHAIR"), 1);
        QCOMPARE(picks(), 1);
    }

    void aPickListThatFailsChangesNothing_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("named");
        QTest::newRow("no such folder") << "SO-1 --output no/list.pdf" << 3 << "no/list.pdf";
        QTest::newRow("unknown order") << "SO-1 SO-9 --output list.pdf" << 1 << "SO-9";
        QTest::newRow("nothing ready") << "SO-3 --output list.pdf" << 1 << "SOFA";
        QTest::newRow("not a PDF") << "SO-1 --output main.db" << 2 << ".pdf";
        QTest::newRow("no output") << "SO-1" << 2 << "--output";
        QTest::newRow("no database") << "SO-1 --output list.pdf --db typo.db" << 3 << "typo.db";
        QTest::newRow("dry run") << "SO-1 --output list.pdf --dry-run" << 0 << "SOFA";
    }
    void aPickListThatFailsChangesNothing() {
        QFETCH(const QString, arguments);
        QFETCH(const QString, named);
        given({"allocate SO-3 SOFA 1"});

        const auto result = run("pick-list " + arguments);

        QTEST(result.code, "code");
        QVERIFY2(result.err.contains(named), qPrintable(result.err));
        QCOMPARE(picks(), 0);
        QCOMPARE(pdfs(), QStringList{});
    }

    void aPackingSlipIsOfTheLastDispatchThatStands() {
        given({"dispatch SO-1 --partial", "packing-slip SO-1 --output first.pdf", "receive SH-2",
               "dispatch SO-1", "packing-slip SO-1 --output second.pdf", "undo --physical",
               "packing-slip SO-1 --output undone.pdf"});

        const QRegularExpression first{
            R"(CHAIR SH-1 4\s+LAMP SH-1 3\s+Total 7\s+To follow[\s\S]*SOFA 1)"};
        QVERIFY(textOf("first.pdf").contains(first));
        QVERIFY(textOf("second.pdf")
                    .contains(QRegularExpression{R"(Quantity\s+SOFA SH-2 1\s+Total 1)"}));
        QVERIFY(textOf("undone.pdf").contains(first));
    }

    void aPackingSlipNeedsADispatch() {
        const auto result = run("packing-slip SO-1 --output slip.pdf");

        QCOMPARE(result.code, 1);
        QVERIFY(result.err.contains("Nothing of order SO-1 has been dispatched yet."));
        QCOMPARE(run("packing-slip SO-9 --output slip.pdf").code, 1);
        QCOMPARE(pdfs(), QStringList{});
    }

    void labelsAreForAWholeShipmentOrOneBatch() {
        given({"labels sh-1 --output sheet.pdf",
               "labels SH-1 LAMP --paper roll --copies 3 --output roll.pdf"});

        QCOMPARE(test::barcodesOn(m_cli->path("sheet.pdf"), 1),
                 (QStringList{"CODE-128:SH-1!CHAIR", "CODE-128:SH-1!LAMP"}));
        QCOMPARE(test::pagesOf(m_cli->path("roll.pdf")).size(), 3);
        QCOMPARE(test::barcodesOn(m_cli->path("roll.pdf"), 3), QStringList{"CODE-128:SH-1!LAMP"});
    }

    void labelsRefuseWhatCannotBePrinted() {
        for (const QString arguments : {"SH-9", "SH-1 SOFA", "SH-1 --copies 0", "SH-1 --used 14"})
            QCOMPARE(run("labels --output labels.pdf " + arguments).code, 1);
        QCOMPARE(pdfs(), QStringList{});
    }
};

QTEST_GUILESS_MAIN(PrintingTest)
#include "printing_test.moc"
