#pragma once

#include <QDateTime>
#include <QString>

namespace allot::sql::sqlite {

/// Follows links, also to a file that does not exist yet. SQLite keeps its logs beside the result.
[[nodiscard]] QString realPath(const QString &file);

/// Whether this user may change the database, which takes creating logs in its folder. The
/// permissions themselves count too, so that even root respects what is marked read-only.
[[nodiscard]] bool mayChange(const QString &file);

/// Whether a program has the database open, or was killed while it had.
[[nodiscard]] bool isInUse(const QString &file);

/// Differs once a file has been written, created or removed.
struct FileStamp {
    explicit FileStamp(const QString &file);

    qint64 size = 0;
    QDateTime modified;

    friend bool operator==(const FileStamp &, const FileStamp &) = default;
};

} // namespace allot::sql::sqlite
