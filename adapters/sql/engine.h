#pragma once

#include "adapters/sql/bulk_write.h"
#include "adapters/sql/value.h"
#include "app/ports/database.h"
#include "app/ports/store.h"
#include "app/storage_error.h"

#include <memory>
#include <string>
#include <string_view>

class QSqlDatabase;
class QSqlError;

namespace allot::sql {

class Connection;

struct UpgradeOptions {
    Progress progress;
    /// Where a server's warehouse is backed up first. A file's backups lie beside it.
    std::string backupFolder;
};

/// All that differs between SQLite and PostgreSQL, for one connection.
class Engine {
public:
    enum class Kind : std::uint8_t { Sqlite, Postgres };

    virtual ~Engine() = default;

    [[nodiscard]] virtual Kind kind() const = 0;
    [[nodiscard]] virtual std::string_view driverName() const = 0;
    /// The file or server, without any password.
    [[nodiscard]] virtual std::string displayName() const = 0;
    /// Whom the history names. Known once open() has returned.
    [[nodiscard]] virtual std::string user() const = 0;

    /// Opens the database and sets the session up, or throws. Called again after a lost connection.
    virtual void open(QSqlDatabase &database) = 0;
    /// Called before the database is closed.
    virtual void closing() = 0;
    /// 0 for an empty database. Throws if it is not Allot's, is too new, or may not be read.
    [[nodiscard]] virtual int storedFormat(Connection &connection) const = 0;
    /// Refuses a database that is not Allot's, or that the user may not use, and leaves it
    /// untouched. Sets up or upgrades any other, as far as the OpenMode allows.
    virtual std::optional<Upgrade> prepareSchema(Connection &connection,
                                                 const UpgradeOptions &options) = 0;
    /// After reconnecting: throws unless the database is still in the current format.
    virtual void checkSchema(Connection &connection) = 0;

    // A file that may only be read is not always read under a lock.
    /// Whether the connection must be opened again to see what others have written.
    [[nodiscard]] virtual bool isOutdated() const { return false; }
    /// Throws ChangedWhileRead if the rows that were just read cannot be trusted.
    virtual void confirmRead() const {}

    /// Its spelling of a word in braces. Every engine knows:
    /// - `in_texts` and `in_numbers`: `column {in_texts}` takes one list as its parameter;
    /// - `for_update`: locks the selected rows;
    /// - `identity`, `key`, `date` and `clustered`: for the schema.
    [[nodiscard]] virtual std::string_view spelling(std::string_view word) const = 0;
    /// The parameter for `in_texts` or `in_numbers`.
    [[nodiscard]] virtual std::string encode(Texts texts) const = 0;
    [[nodiscard]] virtual std::string encode(Numbers numbers) const = 0;
    [[nodiscard]] virtual std::string_view beginStatement(Access access) const = 0;

    /// `write` outlives the writer.
    [[nodiscard]] virtual std::unique_ptr<RowWriter> writer(Connection &connection,
                                                            const BulkWrite &write) = 0;
    [[nodiscard]] virtual StorageError errorFor(const QSqlError &error) const = 0;
    /// Called before each statement.
    virtual void starting() {}
    /// Stops the running statement. Safe to call from any thread.
    virtual void interrupt() = 0;
};

} // namespace allot::sql
