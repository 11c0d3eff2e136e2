#pragma once

#include "tests/e2e/support/cli_runner.h"
#include "tests/sql_support/temporary_database.h"

#include <QTest>

namespace allot::test {

/// The command line over a new warehouse, which must still be sound when the test ends.
class CliFixture {
protected:
    void openWarehouse(EngineKind engine) {
        m_cli.emplace(QString::fromStdString(m_database.emplace(engine).address().location));
    }

    void checkAndClose() {
        if (m_cli)
            QCOMPARE(run("check").code, 0);
        m_cli.reset();
        m_database.reset();
    }

    void given(const QStringList &commands) {
        for (const QString &command : commands) {
            const CliResult result = run(command);
            QVERIFY2(result.code == 0, qPrintable(command + ": " + result.err));
        }
    }

    CliResult run(const QString &command) { return (*m_cli)(command); }

    /// Each row without its first columns, and up to the column `last`.
    QStringList rowsOf(const QString &command, int skipped, int last = -1) {
        QStringList rows = run(command).rows();
        for (QString &row : rows)
            row = row.section(',', skipped, last);
        return rows;
    }

    std::optional<TemporaryDatabase> m_database;
    std::optional<CliRunner> m_cli;
};

} // namespace allot::test
