#include "adapters/sql/sqlite/sqlite_engine.h"

#include "adapters/sql/admin/automatic_backups.h"
#include "adapters/sql/admin/sql_administration.h"
#include "adapters/sql/connection.h"
#include "adapters/sql/migrations.h"
#include "adapters/sql/sqlite/schema.h"
#include "adapters/sql/sqlite/sqlite_writer.h"
#include "adapters/system/database_file.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFileInfo>
#include <QScopedValueRollback>
#include <QSqlError>
#include <QTemporaryDir>
#include <QThread>
#include <QUrl>
#include <sqlite3.h>

#include <map>
#include <mutex>

namespace allot::sql {
namespace {

/// How long to wait for another program's write lock; ALLOT_LOCK_WAIT_MS overrides it.
int lockWaitMs() {
    bool isSet = false;
    const int chosen = qEnvironmentVariableIntValue("ALLOT_LOCK_WAIT_MS", &isSet);
    return isSet ? chosen : 15'000;
}

std::string desktopUser() {
    for (const char *variable : {"ALLOT_USER", "USER", "USERNAME", "LOGNAME"}) {
        if (const QString name = qEnvironmentVariable(variable); !name.isEmpty())
            return name.toStdString();
    }
    return "local";
}

/// Runs `work` until it no longer throws an error that `isPassing`, or the time is up.
template <class Work, class Test>
void retry(std::chrono::milliseconds patience, const Work &work, const Test &isPassing) {
    for (const QDeadlineTimer deadline{patience};; QThread::msleep(10)) {
        try {
            return work();
        } catch (const StorageError &error) {
            if (!isPassing(error.kind()) || deadline.hasExpired())
                throw;
        }
    }
}

void appendJson(std::string &json, std::string_view text) {
    constexpr std::string_view digits = "0123456789abcdef";
    json += '"';
    for (const char byte : text) {
        const auto value = static_cast<unsigned char>(byte);
        if (value < 0x20 || byte == '"' || byte == '\\')
            json.append("\\u00").append({digits[value >> 4U], digits[value & 0xFU]});
        else
            json += byte;
    }
    json += '"';
}

template <class Item, class Append>
std::string jsonArray(std::span<const Item> items, Append append) {
    std::string json = "[";
    for (const Item &item : items) {
        if (json.size() > 1)
            json += ',';
        append(json, item);
    }
    return json + ']';
}

class SqliteEngine final : public Engine {
public:
    SqliteEngine(std::string path, OpenMode mode, bool onlyReads)
        : m_path(std::move(path)), m_mode(mode), m_onlyReads(onlyReads) {}

    [[nodiscard]] Kind kind() const override { return Kind::Sqlite; }
    [[nodiscard]] std::string_view driverName() const override { return "QSQLITE"; }
    [[nodiscard]] std::string displayName() const override { return m_path; }
    [[nodiscard]] std::string user() const override { return m_user; }

    /// Someone who may only read cannot make the logs, and may meet them as they come or go.
    void open(QSqlDatabase &database) override {
        using enum StorageError::Kind;
        retry(
            std::chrono::seconds{1}, [&] { openOnce(database); },
            [this](StorageError::Kind kind) {
                return m_readOnly &&
                       (kind == Unwritable || kind == ReadOnly || kind == ChangedWhileRead);
            });
    }

    void closing() override { adopt(nullptr); }

    [[nodiscard]] int storedFormat(Connection &connection) const override {
        return sqlite::storedFormat(connection);
    }

    std::optional<Upgrade> prepareSchema(Connection &connection,
                                         const UpgradeOptions &options) override {
        const int format = storedFormat(connection);
        const bool leavesFileAlone =
            m_readOnly || (m_mode == OpenMode::EmptyIfMissing && QFileInfo::exists(m_file));
        if (!leavesFileAlone)
            useWriteAheadLog(connection);
        if (format == currentFormat)
            return std::nullopt;

        const Progress progress = format > 0 ? options.progress : Progress{};
        if (leavesFileAlone) {
            switchToUpgradedCopy(connection, progress);
            return std::nullopt;
        }
        std::optional<Upgrade> upgrade;
        sqlite::migrateTo(connection, currentFormat, partOf(progress, 1, 2), [&](int from) {
            if (from == 0)
                return;
            Connection reader{makeReadOnlySqliteEngine(m_path), Connection::AsFound{}};
            upgrade = {backUpBeforeMigration(reader, from, {}, partOf(progress, 0, 2))};
        });
        return upgrade;
    }

    void checkSchema(Connection &connection) override {
        const int format = storedFormat(connection);
        if (format == currentFormat)
            return;
        if (!m_readOnly)
            refuse(format == 0 ? StorageError::Kind::Missing : StorageError::Kind::NeedsUpgrade);
        switchToUpgradedCopy(connection, {});
    }

    [[nodiscard]] bool isOutdated() const override {
        return m_seen && (m_seen->file != database_file::FileStamp{m_file} ||
                          m_seen->log != database_file::FileStamp{m_file + "-wal"});
    }

    /// What others commit stays in their log at first, so only a change to the file itself counts.
    void confirmRead() const override {
        if (hasChangedUnlocked())
            refuse(StorageError::Kind::ChangedWhileRead);
    }

    [[nodiscard]] std::string_view spelling(std::string_view word) const override {
        static const std::map<std::string_view, std::string_view> words{
            {"in_texts", "IN (SELECT value FROM json_each(?))"},
            {"in_numbers", "IN (SELECT value FROM json_each(?))"},
            {"for_update", ""},
            {"identity", "INTEGER PRIMARY KEY AUTOINCREMENT"},
            {"key", "TEXT"},
            {"date", "TEXT"},
            {"day_number", "julianday"},
            {"clustered", "WITHOUT ROWID"},
        };
        return words.at(word);
    }

    [[nodiscard]] std::string encode(Texts texts) const override {
        return jsonArray(texts, appendJson);
    }

    [[nodiscard]] std::string encode(Numbers numbers) const override {
        return jsonArray(numbers, [](std::string &json, std::int64_t number) {
            json += std::to_string(number);
        });
    }

    /// A deferred transaction that reads and then writes fails at once if anyone wrote in between.
    [[nodiscard]] std::string_view beginStatement(Access access) const override {
        return access == Access::Snapshot ? "BEGIN" : "BEGIN IMMEDIATE";
    }

    [[nodiscard]] std::unique_ptr<RowWriter> writer(Connection &connection,
                                                    const BulkWrite &write) override {
        const QSqlDatabase &database = connection.database();
        // An import touches the index of orders all over. Connections that only read stay small.
        if (!std::exchange(m_hasLargeCache, true))
            configure(database, "PRAGMA cache_size = -131072");
        return makeSqliteWriter(connection, m_handle, write);
    }

    [[nodiscard]] StorageError errorFor(const QSqlError &error) const override {
        if (hasChangedUnlocked())
            return StorageError{StorageError::Kind::ChangedWhileRead, {}, m_path};
        return sqliteError(error.nativeErrorCode().toInt(), error.text().toStdString(), m_path);
    }

    /// Qt's driver has no way to, so without a handle the statement runs to its end.
    void interrupt() override {
        const std::scoped_lock lock{m_handleMutex};
        if (m_handle)
            sqlite3_interrupt(m_handle);
    }

private:
    [[noreturn]] void refuse(StorageError::Kind kind) const {
        throw StorageError{kind, {}, m_path};
    }

    [[nodiscard]] bool hasChangedUnlocked() const {
        return m_isUnlocked && m_seen->file != database_file::FileStamp{m_file};
    }

    void adopt(sqlite3 *handle) {
        const std::scoped_lock lock{m_handleMutex};
        m_handle = handle;
    }

    void openOnce(QSqlDatabase &database) {
        adopt(nullptr);
        const bool isCopy = m_copyIsNext;
        database.setDatabaseName(isCopy ? uriOf(copyPath()) : locate());
        database.setConnectOptions(QStringLiteral("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT=%1%2")
                                       .arg(lockWaitMs())
                                       .arg(m_readOnly && !isCopy ? ";QSQLITE_OPEN_READONLY" : ""));
        adopt(usableHandleOf(database, [&] {
            if (!database.open()) {
                throw StorageError{StorageError::Kind::Unwritable,
                                   database.lastError().text().toStdString(), m_path};
            }
        }));
        m_hasLargeCache = false;
        for (const char *pragma : {"page_size = 8192", "foreign_keys = ON", "synchronous = FULL",
                                   "cache_size = -8192", "journal_size_limit = 16777216"})
            configure(database, QString{"PRAGMA "} + pragma);
    }

    static QString uriOf(const QString &file) {
        return QUrl::fromLocalFile(file).toString(QUrl::FullyEncoded);
    }

    /// Decides how to open the file, and returns its URI. The file itself is never opened here:
    /// closing it would drop this process's SQLite locks.
    QString locate() {
        constexpr qint64 smallestDatabase = 512;
        if (m_path.empty() || m_path.find("://") != std::string::npos)
            throw StorageError{StorageError::Kind::BadAddress};
        m_file = database_file::realPath(QString::fromStdString(m_path));
        const Seen seen{database_file::FileStamp{m_file},
                        database_file::FileStamp{m_file + "-wal"}};
        const QFileInfo file{m_file};
        if (database_file::isLog(m_file))
            refuse(StorageError::Kind::Foreign);
        if (!file.exists() && m_mode == OpenMode::Existing)
            refuse(StorageError::Kind::Missing);
        if (!file.exists() && m_mode == OpenMode::EmptyIfMissing)
            return QStringLiteral(":memory:");
        if (file.exists() &&
            (!file.isFile() || (file.size() > 0 && file.size() < smallestDatabase)))
            refuse(StorageError::Kind::Foreign);
        // An empty file is a new warehouse, unless there are signs of what it once held.
        if (file.exists() && file.size() == 0 &&
            (seen.log.size > 0 || makeWarehouseFiles()->newestBackupOf(m_path)))
            refuse(StorageError::Kind::Damaged);

        m_readOnly = m_onlyReads || !database_file::mayChange(m_file);
        // SQLite's locks need its logs, which a reader must not or cannot create. So a file that
        // nobody has open is read without locks, and watched for changes instead.
        m_isUnlocked = m_readOnly && !database_file::isInUse(m_file);
        m_seen = m_isUnlocked ? std::optional{seen} : std::nullopt;
        return uriOf(m_file) + (m_isUnlocked ? "?immutable=1" : "");
    }

    void configure(const QSqlDatabase &database, const QString &pragma) const {
        if (QSqlQuery query{database}; !query.exec(pragma))
            throw errorFor(query.lastError());
    }

    /// Changing the journal mode does not wait for a lock by itself.
    void useWriteAheadLog(Connection &connection) const {
        retry(
            std::chrono::milliseconds{lockWaitMs()},
            [&] { configure(connection.database(), "PRAGMA journal_mode = WAL"); },
            [](StorageError::Kind kind) { return kind == StorageError::Kind::Busy; });
    }

    [[nodiscard]] QString copyPath() const { return m_copyFolder->filePath("upgraded.db"); }

    /// For a file in an older format that must stay as it is.
    void switchToUpgradedCopy(Connection &connection, const Progress &progress) {
        if (!m_copyFolder.emplace().isValid()) {
            throw StorageError{StorageError::Kind::Unwritable, "Could not copy the warehouse",
                               QDir::tempPath().toStdString()};
        }
        const Seen seen{database_file::FileStamp{m_file},
                        database_file::FileStamp{m_file + "-wal"}};
        connection.execute("VACUUM INTO ?", {copyPath().toStdString()});
        m_isUnlocked = false;
        m_seen = m_readOnly ? std::optional{seen} : std::nullopt;
        {
            const QScopedValueRollback opensCopy{m_copyIsNext, true};
            connection.reopen();
        }
        connection.executeDirect("PRAGMA synchronous = OFF");
        sqlite::migrateTo(connection, currentFormat, progress);
        if (m_readOnly)
            connection.executeDirect("PRAGMA query_only = ON");
    }

    struct Seen {
        database_file::FileStamp file;
        database_file::FileStamp log;
    };

    std::string m_path;
    OpenMode m_mode;
    bool m_onlyReads;
    std::string m_user = desktopUser();
    QString m_file; ///< Behind any links.
    bool m_readOnly = false;
    bool m_isUnlocked = false;
    std::optional<Seen> m_seen; ///< Set while SQLite would not notice others' changes.
    std::optional<QTemporaryDir> m_copyFolder;
    bool m_copyIsNext = false;
    bool m_hasLargeCache = false;
    std::mutex m_handleMutex; ///< For interrupt(), which other threads call.
    sqlite3 *m_handle = nullptr;
};

} // namespace

std::unique_ptr<Engine> makeSqliteEngine(const std::string &path, OpenMode mode) {
    return std::make_unique<SqliteEngine>(path, mode, false);
}

std::unique_ptr<Engine> makeReadOnlySqliteEngine(const std::string &path) {
    return std::make_unique<SqliteEngine>(path, OpenMode::Existing, true);
}

} // namespace allot::sql
