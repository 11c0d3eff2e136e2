#include "tests/integration/print/pdf_reader.h"

#include <QProcess>
#include <QRegularExpression>
#include <QSizeF>
#include <QTemporaryDir>

#include <stdexcept>

namespace allot::test {
namespace {

QString outputOf(const QString &program, const QStringList &arguments, int harmlessExitCode = 0) {
    QProcess process;
    process.start(program, arguments);
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    if (!ended || (process.exitCode() != 0 && process.exitCode() != harmlessExitCode)) {
        throw std::runtime_error(program.toStdString() +
                                 " failed: " + process.readAllStandardError().toStdString());
    }
    return QString::fromUtf8(process.readAllStandardOutput());
}

} // namespace

QStringList pagesOf(const QString &pdf) {
    QString text = outputOf("pdftotext", {"-layout", "-enc", "UTF-8", pdf, "-"});
    return text.replace(QRegularExpression{"[ \t]+"}, " ").split(u'\f', Qt::SkipEmptyParts);
}

QStringList barcodesOn(const QString &pdf, int page) {
    const QTemporaryDir folder;
    const QString number = QString::number(page);
    outputOf("pdftoppm", {"-gray", "-r", "300", "-f", number, "-l", number, "-singlefile", pdf,
                          folder.filePath("page")});
    return barcodesIn(folder.filePath("page.pgm"));
}

QStringList barcodesIn(const QString &image) {
    constexpr int noneFound = 4;
    QStringList codes = outputOf("zbarimg", {"--quiet", "--nodbus", image}, noneFound)
                            .split(u'\n', Qt::SkipEmptyParts);
    codes.sort();
    return codes;
}

QSize pageSizeOf(const QString &pdf) {
    const auto size = QRegularExpression{R"(Page size: +([\d.]+) x ([\d.]+) pts)"}.match(
        outputOf("pdfinfo", {pdf}));
    return (QSizeF{size.captured(1).toDouble(), size.captured(2).toDouble()} * 25.4 / 72).toSize();
}

} // namespace allot::test
