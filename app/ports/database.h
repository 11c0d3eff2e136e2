#pragma once

#include "app/ports/progress.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace allot {

class Administration;
class ImportProfiles;
class Queries;
class Store;

struct DatabaseAddress {
    std::string location; ///< A SQLite file's path, or a postgresql:// URL.
    std::string password; ///< Never shown, logged or saved. Empty: the URL's, or libpq's own.

    [[nodiscard]] bool isServer() const {
        return location.starts_with("postgresql://") || location.starts_with("postgres://");
    }
};

/// What to do about a warehouse that is not there: a missing file, or a server's empty database.
enum class OpenMode : std::uint8_t {
    Existing,        ///< It is an error.
    CreateIfMissing, ///< It is created; on a server, only by the database's owner.
    /// For trying things out, since this mode creates and upgrades nothing. It reads as an empty
    /// warehouse, and one in an older format reads as if it were upgraded.
    EmptyIfMissing,
};

/// A warehouse has been brought up to the current format.
struct Upgrade {
    std::string backup;          ///< The verified file that holds it as it was.
    bool rolesWereReset = false; ///< Every login could grant roles, so none has been kept.
};

/// One connection to a warehouse's database. It is made, used and destroyed on one thread.
class Database {
public:
    virtual ~Database() = default;

    virtual Store &store() = 0;
    virtual Queries &queries() = 0;
    virtual ImportProfiles &importProfiles() = 0;
    virtual Administration &administration() = 0;

    /// The file or server, fit to show: it holds no password.
    [[nodiscard]] virtual std::string displayName() const = 0;
    /// Whom the history names: the server login, or the desktop user.
    [[nodiscard]] virtual std::string user() const = 0;
    /// Set if opening this connection upgraded the warehouse.
    [[nodiscard]] virtual std::optional<Upgrade> upgrade() const = 0;
    /// Makes the running statement, if any, throw Interrupted. Safe to call from any thread.
    virtual void interrupt() = 0;
};

/// Connects and brings the schema up to date, or throws StorageError. Any thread may call it.
/// Only an upgrade reports progress.
using DatabaseOpener =
    std::function<std::unique_ptr<Database>(const DatabaseAddress &, OpenMode, const Progress &)>;

} // namespace allot
