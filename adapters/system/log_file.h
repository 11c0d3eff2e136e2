#pragma once

#include <QString>

#include <mutex>

namespace allot {

/// Appends timestamped lines to a file, without passwords. A full file becomes FILE.1, that one
/// FILE.2, and so on; the oldest goes. Failing to log is never an error. Any thread may write.
class LogFile {
public:
    explicit LogFile(QString path, qint64 mostBytes = 1'000'000, int olderFiles = 3);

    void write(const QString &text);

private:
    void rotate() const;

    QString m_path;
    qint64 m_mostBytes;
    int m_olderFiles;
    std::mutex m_mutex;
};

/// Blanks out the password of a URL, and anything given as `password=`.
[[nodiscard]] QString withoutPasswords(QString text);

/// Sends qInfo(), qWarning() and worse to this file, for the rest of the process. Only what stops
/// the program also goes to stderr, which belongs to the user's own messages.
void logMessagesTo(const QString &path);

} // namespace allot
