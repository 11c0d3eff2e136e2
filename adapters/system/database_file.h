#pragma once

#include <QDateTime>
#include <QString>

// What can be told about a SQLite database from the outside. Nothing here closes a file that may be
// an open database, since that would drop all of this process's locks on it.
namespace allot::database_file {

/// Follows links, also to a file that does not exist yet. SQLite keeps its logs beside the result.
[[nodiscard]] QString realPath(const QString &file);

/// Whether this user may change the database, which takes creating logs in its folder. The
/// permissions themselves count too, so that even root respects what is marked read-only.
[[nodiscard]] bool mayChange(const QString &file);

/// Whether a program has the database open, or was killed while it had.
[[nodiscard]] bool isInUse(const QString &file);

/// Whether the name is one that SQLite uses, or would use, for a log of a file that exists.
[[nodiscard]] bool isLog(const QString &file);

/// Whether the file is a database, even a damaged one or another program's, or one of its logs.
[[nodiscard]] bool isPartOfDatabase(const QString &file);

/// Differs once a file has been written, created or removed.
struct FileStamp {
    explicit FileStamp(const QString &file);

    qint64 size = 0;
    QDateTime modified;

    friend bool operator==(const FileStamp &, const FileStamp &) = default;
};

} // namespace allot::database_file
