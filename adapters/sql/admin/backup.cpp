#include "adapters/sql/admin/backup.h"

#include "adapters/sql/admin/engine_kind.h"
#include "adapters/sql/admin/table_copy.h"
#include "adapters/sql/connection.h"
#include "adapters/sql/sqlite/schema.h"
#include "adapters/sql/sqlite/sqlite_engine.h"
#include "adapters/system/database_file.h"
#include "app/error.h"
#include "app/history/entry.h"

#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <QtEndian>

#include <algorithm>
#include <array>
#include <filesystem>

namespace allot::sql {
namespace {

using Cause = AdminRefusal::Cause;
using Kind = StorageError::Kind;
using database_file::isInUse;
using database_file::realPath;

/// A SQLite database is its file and, while it is in use, these beside it.
constexpr std::array fileSuffixes{"", "-wal", "-shm", "-journal"};

AdminResult refuseFile(Cause cause, const QString &file) {
    return tl::make_unexpected(AdminRefusal{cause, file.toStdString()});
}

/// Not for a file in use: closing it would drop this process's SQLite locks on it.
bool hasAllotHeader(const QString &path) {
    constexpr qsizetype idOffset = 68;
    constexpr qsizetype size = idOffset + 4;
    QFile file{path};
    const QByteArray header = file.open(QIODevice::ReadOnly) ? file.read(size) : QByteArray{};
    return header.size() == size && header.startsWith("SQLite format 3") &&
           qFromBigEndian<qint32>(header.constData() + idOffset) == sqlite::applicationId;
}

/// Runs `work`, whose errors about a temporary file are then put down to the user's file.
template <class Work>
auto blaming(const QString &file, const QString &temporary, const Work &work) {
    try {
        return work();
    } catch (const StorageError &error) {
        if (error.place() != temporary.toStdString())
            throw;
        throw StorageError{error.kind(), error.what(), file.toStdString()};
    }
}

/// Reads every page and every reference of a SQLite database.
void verify(Connection &connection, const std::string &schema) {
    auto finding = connection.value<std::string>("PRAGMA " + schema + ".integrity_check(1)");
    if (finding == "ok") {
        finding = connection.value<std::string>("PRAGMA " + schema + ".foreign_key_check");
        if (!finding)
            return;
        *finding += " refers to a row that is missing";
    }
    throw StorageError{Kind::Damaged, finding.value_or(""), connection.engine().displayName()};
}

/// The file that a backup is written to until it counts. It is removed unless it is published.
class Draft {
public:
    explicit Draft(const QString &file)
        : m_file(file), m_target(realPath(file)),
          m_path(m_target + marker + QString::fromStdString(CommandId::random().text).left(8)) {
        removeAbandoned();
        QFile draft{m_path};
        if (!draft.open(QIODevice::WriteOnly | QIODevice::NewOnly))
            fail(draft.errorString().toStdString());
    }
    Q_DISABLE_COPY_MOVE(Draft)
    ~Draft() {
        for (const char *suffix : fileSuffixes)
            QFile::remove(m_path + suffix);
    }

    [[nodiscard]] const QString &path() const { return m_path; }

    void publish() const {
        std::error_code error; // Unlike QFile's, this rename replaces a file in one step.
        std::filesystem::rename(QFile{m_path}.filesystemFileName(),
                                QFile{m_target}.filesystemFileName(), error);
        if (error)
            fail(error.message());
    }

private:
    static constexpr auto marker = ".allot-partial-";

    [[noreturn]] void fail(const std::string &detail) const {
        throw StorageError{Kind::Unwritable, detail, m_file.toStdString()};
    }

    /// Those of a program that was killed.
    void removeAbandoned() const {
        const QDateTime yesterday = QDateTime::currentDateTimeUtc().addDays(-1);
        const QStringList pattern{QString{"*%1*"}.arg(marker)};
        for (const QFileInfo &draft : QFileInfo{m_path}.dir().entryInfoList(pattern, QDir::Files)) {
            if (draft.lastModified() < yesterday)
                QFile::remove(draft.filePath());
        }
    }

    QString m_file;
    QString m_target;
    QString m_path;
};

void copyFromFile(Connection &warehouse, const QString &draft) {
    const std::string path = draft.toStdString();
    try {
        warehouse.execute("VACUUM INTO ?", {path});
    } catch (const StorageError &error) {
        if (error.kind() != Kind::DiskFull)
            throw;
        throw StorageError{error.kind(), error.what(), path};
    }
    // On the warehouse's own connection, so that interrupting it stops this too. Damage that shows
    // in the copy came from the warehouse.
    warehouse.execute("ATTACH ? AS draft", {path});
    const auto detach =
        qScopeGuard([&] { (void)attempt([&] { warehouse.executeDirect("DETACH draft"); }); });
    verify(warehouse, "draft");
}

void copyFromServer(Connection &warehouse, const QString &draft, const Progress &progress) {
    // Without a write-ahead log, a backup is one file, which can be read from a read-only disk.
    Connection backup{makeSqliteEngine(draft.toStdString(), OpenMode::CreateIfMissing),
                      Connection::AsFound{}};
    {
        const SqlTransaction snapshot{warehouse, Access::Snapshot};
        sqlite::migrateTo(backup, warehouse.engine().storedFormat(warehouse));
        SqlTransaction writing{backup, Access::Locking};
        copyWarehouse(warehouse, backup, progress);
        writing.commit();
    }
    verify(backup, "main");
}

bool isPartOf(Connection &warehouse, const QString &path) {
    const QString own = isServer(warehouse) ? QString{} : fileOf(warehouse);
    std::error_code error;
    return !own.isEmpty() && std::ranges::any_of(fileSuffixes, [&](const char *suffix) {
        return path == realPath(own + suffix) ||
               std::filesystem::equivalent(QFile{path}.filesystemFileName(),
                                           QFile{own + suffix}.filesystemFileName(), error);
    });
}

/// The column of the history that tells an entry from those of any other warehouse.
std::string tokenColumnOf(Connection &connection) {
    return connection.engine().storedFormat(connection) == 1 ? "command_id" : "command_token";
}

bool hasEveryEntryOf(Connection &warehouse, Connection &other) {
    constexpr std::size_t entriesPerQuery = 5000;
    const std::string count =
        "SELECT count(*) FROM history WHERE " + tokenColumnOf(warehouse) + " {in_texts}";
    Rows rows = other.query("SELECT " + tokenColumnOf(other) + " FROM history");
    for (bool hasMore = true; hasMore;) {
        std::vector<std::string> tokens;
        while (tokens.size() < entriesPerQuery && (hasMore = rows.next()))
            tokens.push_back(rows.read<std::string>());
        const std::vector<std::string_view> views{tokens.begin(), tokens.end()};
        if (warehouse.value<std::size_t>(count, {views}) != tokens.size())
            return false;
    }
    return true;
}

AdminResult requireOlderBackup(Connection &warehouse, const QString &file) {
    try {
        Connection other{makeReadOnlySqliteEngine(file.toStdString()), Connection::AsFound{}};
        return hasEveryEntryOf(warehouse, other) ? AdminResult{}
                                                 : refuseFile(Cause::OtherHistory, file);
    } catch (const StorageError &error) {
        if (error.place() != file.toStdString())
            throw;
        return refuseFile(Cause::UnreadableFile, file);
    }
}

AdminResult requireReplaceable(Connection &warehouse, const QString &file, Replace replace) {
    const QFileInfo target{realPath(file)};
    if (isPartOf(warehouse, target.filePath()))
        return refuseFile(Cause::OntoItself, file);
    if (isInUse(file))
        return refuseFile(Cause::FileInUse, file);
    if (database_file::isLog(file))
        throw StorageError{Kind::IsADatabase, {}, file.toStdString()};
    if (!target.exists() || (target.isFile() && target.size() == 0))
        return {};
    if (!target.isFile() || !hasAllotHeader(target.filePath()))
        return refuseFile(Cause::OtherFile, file);
    return replace == Replace::AnyWarehouse ? AdminResult{} : requireOlderBackup(warehouse, file);
}

void requireEmpty(Connection &warehouse) {
    if (warehouse.value<int>("SELECT 1 FROM history LIMIT 1"))
        throw StorageError{Kind::NotEmpty, {}, warehouse.engine().displayName()};
}

/// Lends `use` a connection to the backup, once that is verified and in the current format.
template <class Use>
AdminResult withBackup(const QString &file, const Use &use) {
    if (!QFileInfo::exists(file))
        throw StorageError{Kind::Missing, {}, file.toStdString()};
    if (isInUse(file))
        return refuseFile(Cause::FileInUse, file);
    if (!QFileInfo{file}.isFile() || !hasAllotHeader(file))
        throw StorageError{Kind::Foreign, {}, file.toStdString()};

    // Opening a database may migrate it, so a copy is opened.
    const QTemporaryDir folder;
    const QString copy = folder.filePath("backup.db");
    if (!folder.isValid() || !QFile::copy(file, copy) ||
        !QFile::setPermissions(copy, QFile::ReadOwner | QFile::WriteOwner))
        throw StorageError{Kind::Unwritable, "Could not copy the backup",
                           QDir::tempPath().toStdString()};

    return blaming(file, copy, [&] {
        Connection backup{makeSqliteEngine(copy.toStdString(), OpenMode::Existing)};
        verify(backup, "main");
        return use(backup);
    });
}

} // namespace

QString fileOf(Connection &connection) {
    return QFileInfo{QString::fromStdString(connection.engine().displayName())}.canonicalFilePath();
}

AdminResult writeBackup(Connection &warehouse, const QString &file, const Progress &progress,
                        Replace replace) {
    if (AdminResult allowed = requireReplaceable(warehouse, file, replace); !allowed)
        return allowed;

    const Draft draft{file};
    blaming(file, draft.path(), [&] {
        if (isServer(warehouse))
            copyFromServer(warehouse, draft.path(), progress);
        else
            copyFromFile(warehouse, draft.path());
    });
    if (progress && !progress(1, 1))
        throw StorageError{Kind::Interrupted};
    // Somebody may have begun to work in the file meanwhile.
    return requireReplaceable(warehouse, file, replace).map([&] { draft.publish(); });
}

AdminResult restoreBackup(Connection &warehouse, const QString &file, const Progress &progress,
                          Run run) {
    requireEmpty(warehouse);
    return withBackup(file, [&](Connection &backup) {
        SqlTransaction writing{warehouse, Access::Locking};
        if (isServer(warehouse))
            warehouse.executeDirect("LOCK TABLE history IN EXCLUSIVE MODE");
        requireEmpty(warehouse);
        copyWarehouse(backup, warehouse, progress);
        if (run == Run::Real)
            writing.commit();
        return AdminResult{};
    });
}

AdminResult restoreBackupAs(const QString &backup, const QString &file) {
    if (QFileInfo::exists(file))
        throw StorageError{Kind::NotEmpty, {}, file.toStdString()};
    return withBackup(backup, [&](Connection &opened) { return writeBackup(opened, file); });
}

} // namespace allot::sql
