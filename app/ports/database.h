#pragma once

#include <cstdint>
#include <functional>
#include <memory>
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

enum class OpenMode : std::uint8_t {
    Existing,        ///< A missing file is an error.
    CreateIfMissing, ///< A missing file is created.
    EmptyIfMissing,  ///< A missing file reads as an empty warehouse, and is not created.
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
    /// Makes the running statement, if any, throw Interrupted. Safe to call from any thread.
    virtual void interrupt() = 0;
};

/// Connects and brings the schema up to date, or throws StorageError. Any thread may call it.
using DatabaseOpener = std::function<std::unique_ptr<Database>(const DatabaseAddress &, OpenMode)>;

} // namespace allot
