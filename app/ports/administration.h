#pragma once

#include "app/ports/progress.h"
#include "domain/date.h"

#include <tl/expected.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace allot {

/// Each may do all that the one before it may.
enum class Role : std::uint8_t {
    Viewer,  ///< Reads.
    Clerk,   ///< Enters orders, imports, and does warehouse work.
    Manager, ///< Changes product settings, and grants roles.
};

struct Member {
    std::string login;
    Role role = Role::Viewer;
    bool isOwner = false; ///< Of the database, and so a manager for good.

    friend bool operator==(const Member &, const Member &) = default;
};

/// Something that a server allows in a warehouse, and that no role stands for.
struct ExcessPrivilege {
    enum class Kind : std::uint8_t {
        BeyondRole,      ///< Granting or revoking a role takes it away.
        CreatesInSchema, ///< Everybody may create functions, which others might then call.
        OwnsTables,      ///< They belong to a login that does not own the database.
    };
    Kind kind;
    std::string login;      ///< Empty: everybody.
    std::string privileges; ///< In the server's words, as "TRUNCATE lines, UPDATE history".

    friend bool operator==(const ExcessPrivilege &, const ExcessPrivilege &) = default;
};

struct AdminRefusal {
    enum class Cause : std::uint8_t {
        NotAServer,     ///< A file has no roles.
        NotAManager,    ///< Only a manager grants roles.
        UnknownLogin,   ///< The server has no such login.
        NotAMember,     ///< The login has no role to take away.
        FixedRole,      ///< The login owns the database, or administers the server.
        InheritedRole,  ///< It would keep a higher role, through a group on the server.
        NotTheOwner,    ///< Only the owner restores, since that writes history in others' names.
        OntoItself,     ///< The backup would replace the warehouse.
        FileInUse,      ///< The file is a warehouse that is open.
        OtherFile,      ///< The backup would replace a file that is not Allot's.
        OtherHistory,   ///< The backup would replace a file with entries that this warehouse lacks.
        UnreadableFile, ///< The backup would replace an Allot file whose history cannot be read.
    };
    Cause cause;
    std::string subject; ///< The login or the file.

    /// Whether Replace::AnyWarehouse would let the backup go ahead.
    [[nodiscard]] bool canBeOverruled() const {
        return cause == Cause::OtherHistory || cause == Cause::UnreadableFile;
    }
};

using AdminResult = tl::expected<void, AdminRefusal>;

/// A dry run goes through every step but the commit.
enum class Run : std::uint8_t { Real, Dry };

/// Which file a backup may replace. It never replaces one that is in use, or is not Allot's.
enum class Replace : std::uint8_t {
    OlderBackup, ///< One whose whole history is in this warehouse too.
    AnyWarehouse,
};

/// Which warehouses need today's backup, if they lack it. An empty one never does.
enum class DailyBackup : std::uint8_t {
    Any,
    OlderThanToday, ///< Spares a warehouse that was begun today, so that filling it is quick.
};

/// Looks after the warehouse behind one connection. Every function may throw StorageError.
class Administration {
public:
    virtual ~Administration() = default;

    /// Of this login. Whoever can write to a warehouse's file is its manager.
    virtual Role role() = 0;
    /// By login. A file has none.
    virtual std::vector<Member> members() = 0;
    /// A file has none.
    virtual std::vector<ExcessPrivilege> excessPrivileges() = 0;
    /// Replaces any role that the login had.
    virtual AdminResult grant(const std::string &login, Role role, Run run = Run::Real) = 0;
    virtual AdminResult revoke(const std::string &login, Run run = Run::Real) = 0;

    /// Writes the warehouse as it is at one moment to a SQLite file, while others go on working.
    /// The file appears, or replaces an older backup, only once it is whole and verified.
    virtual AdminResult backUp(const std::string &file, const Progress &progress,
                               Replace replace = Replace::OlderBackup) = 0;
    /// Fills this warehouse, which must be empty, from a backup: whole or not at all.
    virtual AdminResult restore(const std::string &file, const Progress &progress,
                                Run run = Run::Real) = 0;
    /// Makes today's backup of a warehouse file, and drops the oldest. Returns whether it made
    /// one. A server's backups are its administrator's business.
    virtual bool backUpDaily(Date today, DailyBackup which) = 0;

    /// Whether another connection has changed the warehouse or its roles since the last call; also
    /// true the first time and after reconnecting. It asks no server, so call it often.
    virtual bool hasChanged() = 0;
};

struct Backup {
    std::string file;
    Date day;
};

/// For a warehouse's file that is not open, and perhaps cannot be. Any thread may use it.
class WarehouseFiles {
public:
    virtual ~WarehouseFiles() = default;

    /// Of those that Allot made by itself.
    [[nodiscard]] virtual std::optional<Backup> newestBackupOf(const std::string &file) const = 0;
    /// A name beside the file that nothing has yet, to restore a backup under.
    [[nodiscard]] virtual std::string unusedNameBeside(const std::string &file) const = 0;
    /// Makes a new warehouse from a backup; the file appears only once it is whole. Throws
    /// StorageError, of the kind NotEmpty if the file exists.
    virtual AdminResult restoreAs(const std::string &backup, const std::string &file) const = 0;
    /// There, locks are unreliable and a second computer can damage the file.
    [[nodiscard]] virtual bool isOnNetworkShare(const std::string &file) const = 0;
};

} // namespace allot
