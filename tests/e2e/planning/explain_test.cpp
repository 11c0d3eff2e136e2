#include "tests/e2e/support/cli_runner.h"

#include <QRegularExpression>
#include <QTest>

using allot::test::CliResult;
using allot::test::CliRunner;

class ExplainTest : public QObject {
    Q_OBJECT

private slots:
    void init();

    void saysWhyNotEachBetterBatchAndWhatMovedTheLine();
    void saysWhatWouldFillABackorderAndRebalancingDoesSo();
    void namesTheBatchThatADispatchedLineUsedUp();
    void refusesWhatDoesNotExist();

private:
    void given(const QStringList &commands) const;
    /// With the times of day taken out.
    [[nodiscard]] QStringList explanationOf(const QString &line) const;

    std::optional<CliRunner> m_cli;
};

void ExplainTest::init() {
    m_cli.emplace().environment().insert("ALLOT_USER", "ann");
}

void ExplainTest::given(const QStringList &commands) const {
    for (const QString &command : commands)
        QCOMPARE((*m_cli)(command).code, 0);
}

QStringList ExplainTest::explanationOf(const QString &line) const {
    static const QRegularExpression time{"^  .*\\d, ann:|^  .*M, ann:",
                                         QRegularExpression::MultilineOption};
    return (*m_cli)("explain " + line)
        .out.replace(time, "  TIME, ann:")
        .split('\n', Qt::SkipEmptyParts);
}

void ExplainTest::saysWhyNotEachBetterBatchAndWhatMovedTheLine() {
    given({"add-batch SH-104 CHAIR 30", "add-batch SH-200 CHAIR 30 --eta 2130-03-04",
           "allocate SO-1 CHAIR 20 --needed-by 2130-03-02", "change-batch SH-104 CHAIR --qty 12"});

    const QStringList words = explanationOf("so-1 chair");
    QCOMPARE(words.mid(0, 7),
             (QStringList{"CHAIR for order SO-1", "  20 on SH-200, which arrives on 4 Mar 2130.",
                          "  That is late: the order is needed by 2 Mar 2130.", "Why there",
                          "  No other batch can take all of it.",
                          "  SH-104 has 12 free, the line needs 20.", "What happened to it"}));
    QCOMPARE(words.size(), 9);
    QVERIFY(words[7].startsWith("  TIME, ann: 20 entered and placed on SH-104"));
    QCOMPARE(words[8],
             "  TIME, ann: 20 moved from SH-104 to SH-200 (Changed batch SH-104 of CHAIR to 12)");
}

void ExplainTest::saysWhatWouldFillABackorderAndRebalancingDoesSo() {
    given({"add-batch ten CHAIR 10", "add-batch six CHAIR 6", "allocate A CHAIR 6",
           "allocate B CHAIR 10"});

    const QStringList words = explanationOf("B CHAIR");
    QVERIFY(words.contains("  Rebalancing the product would fill it, with no more stock."));
    QVERIFY(words.contains("  A new batch of 10 would fill it."));

    QCOMPARE((*m_cli)("rebalance CHAIR").rows(),
             (QStringList{"A,CHAIR,6,ten,six", "B,CHAIR,10,,ten"}));
    QVERIFY(explanationOf("B CHAIR").contains("  10 on ten, which is in the warehouse."));
}

void ExplainTest::namesTheBatchThatADispatchedLineUsedUp() {
    given({"add-batch six CHAIR 6", "allocate A CHAIR 6", "dispatch A"});
    QCOMPARE(explanationOf("A CHAIR").mid(1, 2),
             (QStringList{"  6 dispatched from six.", "What happened to it"}));
}

void ExplainTest::refusesWhatDoesNotExist() {
    given({"add-batch six CHAIR 6"});
    for (const auto &[line, name] :
         {std::pair{"SO-9 CHAIR", "SO-9"}, std::pair{"A LAMP", "LAMP"}}) {
        const CliResult result = (*m_cli)(QString{"explain "} + line);
        QCOMPARE(result.code, 1);
        QVERIFY2(result.err.contains(name) && result.out.isEmpty(), qPrintable(result.err));
    }
}

QTEST_GUILESS_MAIN(ExplainTest)
#include "explain_test.moc"
