#include "tests/e2e/support/cli_runner.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

namespace allot::test {

/// Keeps the manual true to the program.
class ManualTest : public QObject {
    Q_OBJECT

private slots:
    void everyCommandIsInTheManualAndTheManPage() {
        const QString manual = contentOf("docs/cli.md");
        const QString manPage = contentOf("resources/desktop/allot-cli.1").replace("\\-", "-");
        const QRegularExpression command{"^  ([a-z][a-z-]*)", QRegularExpression::MultilineOption};
        int commands = 0;
        for (const auto &match : command.globalMatch(CliRunner{}("--help").out)) {
            QVERIFY2(manual.contains("| `" + match.captured(1)), qPrintable(match.captured(1)));
            QVERIFY2(manPage.contains("\n\\fB" + match.captured(1)), qPrintable(match.captured(1)));
            ++commands;
        }
        QVERIFY(commands > 30);
    }

    /// In a `console` block, each `$ allot-cli` is followed by what it prints on stdout.
    void theSessionsPrintWhatTheyShow() {
        const QRegularExpression block{"```console\n(.*?)```",
                                       QRegularExpression::DotMatchesEverythingOption};
        QStringList pages{"README.md"};
        for (const QString &name :
             QDir{QString::fromStdString(sourcePath("docs"))}.entryList({"*.md"}))
            pages << "docs/" + name;

        int commands = 0;
        for (const QString &page : pages) {
            for (const auto &match : block.globalMatch(contentOf(page))) {
                const CliRunner cli;
                for (const QString &step : match.captured(1).split("$ allot-cli ").mid(1)) {
                    const CliResult result = cli(step.section(u'\n', 0, 0));
                    QVERIFY2(result.code == 0, qPrintable(page + ": " + step + result.err));
                    QCOMPARE(result.out, step.section(u'\n', 1));
                    ++commands;
                }
            }
        }
        QVERIFY(commands > 0);
    }

private:
    static QString contentOf(const QString &name) {
        QFile file{QString::fromStdString(sourcePath(name.toStdString()))};
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString{};
    }
};

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::ManualTest)
#include "manual_test.moc"
