#include "tests/e2e/support/cli_runner.h"

#include <QTest>

using allot::test::CliResult;
using allot::test::CliRunner;

class PlanTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_cli.emplace(); }

    void completesOneOfTwoOrdersThatBlockEachOtherAndCanBeUndone();
    void delaysAnOrderOnlyWhenAskedTo();
    void refusesABadTimeLimit();

private:
    void given(const QStringList &commands) const;

    std::optional<CliRunner> m_cli;
};

void PlanTest::given(const QStringList &commands) const {
    for (const QString &command : commands)
        QCOMPARE((*m_cli)(command).code, 0);
}

void PlanTest::completesOneOfTwoOrdersThatBlockEachOtherAndCanBeUndone() {
    given({"add-batch bay CHAIR 1", "add-batch bay LAMP 1", "allocate A CHAIR 1",
           "allocate B LAMP 1", "allocate A LAMP 1", "allocate B CHAIR 1"});
    const QString before = (*m_cli)("export lines").out;
    const QStringList moves{"B,LAMP,1,bay,", "A,LAMP,1,,bay"};

    const CliResult tried = (*m_cli)("plan --dry-run");
    QCOMPARE(tried.rows(), moves);
    QCOMPARE(tried.err, "Orders on time: 0 before, 1 after, of 2.\n"
                        "Orders that lose stock or get a later promise: B.\n");
    QCOMPARE((*m_cli)("export lines").out, before);

    QCOMPARE((*m_cli)("plan").rows(), moves);
    QCOMPARE((*m_cli)("dispatch A --dry-run").code, 0);
    QCOMPARE((*m_cli)("plan").rows(), QStringList{});

    QCOMPARE((*m_cli)("undo").code, 0);
    QCOMPARE((*m_cli)("export lines").out, before);
    QCOMPARE((*m_cli)("check").code, 0);
}

void PlanTest::delaysAnOrderOnlyWhenAskedTo() {
    given({"add-batch bay CHAIR 10", "add-batch ship CHAIR 10 --eta 2130-03-25",
           "allocate BIG CHAIR 10", "allocate X CHAIR 5", "allocate Y CHAIR 5"});

    QCOMPARE((*m_cli)("plan").err, "Orders on time: 1 before, 1 after, of 3.\n");
    QCOMPARE((*m_cli)("plan --may-delay --seconds 0").rows(),
             (QStringList{"BIG,CHAIR,10,bay,ship", "X,CHAIR,5,ship,bay", "Y,CHAIR,5,ship,bay"}));
}

void PlanTest::refusesABadTimeLimit() {
    for (const char *seconds : {"soon", "-1", "nan", "1e9"}) {
        const CliResult result = (*m_cli)(QString{"plan --seconds=%1"}.arg(seconds));
        QCOMPARE(result.code, 1);
        QVERIFY(result.err.contains("--seconds"));
    }
}

QTEST_GUILESS_MAIN(PlanTest)
#include "plan_test.moc"
