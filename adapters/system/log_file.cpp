#include "adapters/system/log_file.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

#include <cstdio>

namespace allot {

LogFile::LogFile(QString path, qint64 mostBytes, int olderFiles)
    : m_path(std::move(path)), m_mostBytes(mostBytes), m_olderFiles(olderFiles) {}

void LogFile::write(const QString &text) {
    const QString line =
        QStringLiteral("%1 [%2] %3\n")
            .arg(QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs),
                 QString::number(QCoreApplication::applicationPid()), withoutPasswords(text));
    const std::scoped_lock lock{m_mutex};
    const QFileInfo info{m_path};
    if (info.size() >= m_mostBytes)
        rotate();
    // Opened for each line, since both programs may share the file and either may rotate it.
    QFile file{m_path};
    if (QDir{}.mkpath(info.absolutePath()) && file.open(QIODevice::Append))
        file.write(line.toUtf8());
}

void LogFile::rotate() const {
    const auto nameOf = [&](int age) {
        return age == 0 ? m_path : m_path + u'.' + QString::number(age);
    };
    QFile::remove(nameOf(m_olderFiles));
    for (int age = m_olderFiles; age > 0; --age)
        QFile::rename(nameOf(age - 1), nameOf(age));
}

QString withoutPasswords(QString text) {
    const QRegularExpression inUrl{QStringLiteral(R"((://[^:/@\s]*):\S*@)")};
    const QRegularExpression named{QStringLiteral(R"((password\s*=\s*)('(\\.|[^'])*'|[^\s&;]+))"),
                                   QRegularExpression::CaseInsensitiveOption};
    return text.replace(inUrl, QStringLiteral("\\1:***@")).replace(named, QStringLiteral("\\1***"));
}

void logMessagesTo(const QString &path) {
    // Never destroyed: messages can come until the very end of the process.
    static auto *const log = new LogFile{path};
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &, const QString &text) {
        if (type == QtDebugMsg)
            return;
        log->write(text);
        if (type == QtFatalMsg)
            std::fprintf(stderr, "%s\n", qUtf8Printable(withoutPasswords(text)));
    });
}

} // namespace allot
