#include "adapters/sql/sqlite/sqlite_engine.h"

#include "adapters/sql/admin/automatic_backups.h"
#include "adapters/sql/admin/sql_administration.h"
#include "adapters/sql/connection.h"
#include "adapters/sql/migrations.h"
#include "adapters/sql/sqlite/sqlite_writer.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QSqlDriver>
#include <QSqlError>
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

/// By its own permissions too, so that a file marked read-only is respected even by root.
bool isWritable(const QFileInfo &file) {
    const auto anyWrite = QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther;
    return file.isWritable() && (file.permissions() & anyWrite) != 0;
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
    SqliteEngine(std::string path, OpenMode mode) : m_path(std::move(path)), m_mode(mode) {}

    [[nodiscard]] Kind kind() const override { return Kind::Sqlite; }
    [[nodiscard]] std::string_view driverName() const override { return "QSQLITE"; }
    [[nodiscard]] std::string displayName() const override { return m_path; }
    [[nodiscard]] std::string user() const override { return m_user; }

    void open(QSqlDatabase &database) override {
        database.setDatabaseName(uri());
        database.setConnectOptions(QStringLiteral("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT=%1%2")
                                       .arg(lockWaitMs())
                                       .arg(m_readOnly ? ";QSQLITE_OPEN_READONLY" : ""));
        if (!database.open()) {
            throw StorageError{StorageError::Kind::Unwritable,
                               database.lastError().text().toStdString(), m_path};
        }
        {
            const std::scoped_lock lock{m_handleMutex};
            m_handle = *static_cast<sqlite3 *const *>(database.driver()->handle().constData());
        }
        sqlite3_extended_result_codes(m_handle, 1);
        m_hasLargeCache = false;
        configure("PRAGMA page_size = 8192;"
                  "PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA cache_size = -8192;"
                  "PRAGMA journal_size_limit = 16777216");
    }

    void closing() override {
        const std::scoped_lock lock{m_handleMutex};
        m_handle = nullptr;
    }

    void prepareSchema(Connection &connection) override {
        const int format = formatOf(connection);
        if (!m_readOnly)
            useWriteAheadLog();
        if (format == currentFormat)
            return;

        if (format > 0)
            backUpBeforeMigration(connection, format);
        SqlTransaction transaction{connection, Access::Locking};
        migrate(connection, formatOf(connection)); // Another program may have been quicker.
        connection.executeDirect("PRAGMA application_id = " + std::to_string(sqliteApplicationId));
        connection.executeDirect("PRAGMA user_version = " + std::to_string(currentFormat));
        transaction.commit();
    }

    [[nodiscard]] std::string_view spelling(std::string_view word) const override {
        static const std::map<std::string_view, std::string_view> words{
            {"in_texts", "IN (SELECT value FROM json_each(?))"},
            {"in_numbers", "IN (SELECT value FROM json_each(?))"},
            {"for_update", ""},
            {"identity", "INTEGER PRIMARY KEY AUTOINCREMENT"},
            {"key", "TEXT"},
            {"date", "TEXT"},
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
        (void)connection.database();
        // An import touches the index of orders all over. Connections that only read stay small.
        if (!std::exchange(m_hasLargeCache, true))
            configure("PRAGMA cache_size = -65536");
        return makeSqliteWriter(connection, m_handle, write);
    }

    [[nodiscard]] StorageError errorFor(const QSqlError &error) const override {
        return sqliteError(error.nativeErrorCode().toInt(), error.text().toStdString(), m_path);
    }

    void interrupt() override {
        const std::scoped_lock lock{m_handleMutex};
        if (m_handle)
            sqlite3_interrupt(m_handle);
    }

private:
    [[noreturn]] void refuse(StorageError::Kind kind) const {
        throw StorageError{kind, {}, m_path};
    }

    /// The file itself is never opened here: closing it would drop this process's SQLite locks.
    QString uri() {
        constexpr qint64 smallestDatabase = 512;
        const QFileInfo file{QString::fromStdString(m_path)};
        const QFileInfo log{file.filePath() + "-wal"};
        if (m_path.empty() || m_path.find("://") != std::string::npos)
            throw StorageError{StorageError::Kind::BadAddress};
        if (!file.exists() && m_mode == OpenMode::Existing)
            refuse(StorageError::Kind::Missing);
        if (!file.exists() && m_mode == OpenMode::EmptyIfMissing)
            return QStringLiteral(":memory:");
        if (file.exists() &&
            (!file.isFile() || (file.size() > 0 && file.size() < smallestDatabase)))
            refuse(StorageError::Kind::Foreign);
        // An empty file is a new warehouse, unless there are signs of what it once held.
        if (file.exists() && file.size() == 0 &&
            (log.size() > 0 || makeWarehouseFiles()->newestBackupOf(m_path)))
            refuse(StorageError::Kind::Damaged);

        m_readOnly =
            file.exists() && (!isWritable(file) || !QFileInfo{file.absolutePath()}.isWritable());
        const QString uri =
            QUrl::fromLocalFile(file.absoluteFilePath()).toString(QUrl::FullyEncoded);
        // Otherwise SQLite would leave read-only log files beside it, or fail to make them.
        return m_readOnly && !log.exists() ? uri + "?immutable=1" : uri;
    }

    void configure(const char *pragmas) {
        if (const int result = sqlite3_exec(m_handle, pragmas, nullptr, nullptr, nullptr))
            throw sqliteError(result, sqlite3_errmsg(m_handle), m_path);
    }

    /// Changing the journal mode does not wait for a lock by itself.
    void useWriteAheadLog() {
        for (const QDeadlineTimer deadline{lockWaitMs()};; QThread::msleep(10)) {
            try {
                return configure("PRAGMA journal_mode = WAL");
            } catch (const StorageError &error) {
                if (error.kind() != StorageError::Kind::Busy || deadline.hasExpired())
                    throw;
            }
        }
    }

    /// 0 for an empty database.
    int formatOf(Connection &connection) const {
        Rows rows = connection.query("SELECT application_id, user_version, "
                                     "(SELECT count(*) FROM sqlite_master) "
                                     "FROM pragma_application_id, pragma_user_version");
        if (!rows.next())
            refuse(StorageError::Kind::Damaged);
        const auto application = rows.read<std::int64_t>();
        const auto format = rows.read<int>();
        if (application == 0 && format == 0 && rows.read<int>() == 0)
            return 0;
        if (application != sqliteApplicationId || format < 1)
            refuse(StorageError::Kind::Foreign);
        if (format > currentFormat)
            refuse(StorageError::Kind::TooNew);
        return format;
    }

    std::string m_path;
    OpenMode m_mode;
    std::string m_user = desktopUser();
    bool m_readOnly = false;
    bool m_hasLargeCache = false;
    std::mutex m_handleMutex; ///< For interrupt(), which other threads call.
    sqlite3 *m_handle = nullptr;
};

} // namespace

std::unique_ptr<Engine> makeSqliteEngine(const std::string &path, OpenMode mode) {
    return std::make_unique<SqliteEngine>(path, mode);
}

} // namespace allot::sql
