#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace allot {

/// The database or the disk failed. Storage ports throw it, and attempt() makes it an Error.
class StorageError : public std::runtime_error {
public:
    enum class Kind : std::uint8_t {
        Conflict, ///< Another desk won a race. The message bus runs the command again.
        Busy,     ///< Another program holds the lock for too long.
        Interrupted,
        TimedOut, ///< The server cancelled a statement, as its statement_timeout does.
        ConnectionLost,
        CommitUnknown, ///< Lost during the commit, and the server could not be asked again.
        Unreachable,
        BadAddress,
        LoginFailed,
        TlsFailed,
        WrongEncoding, ///< The server does not store UTF-8.
        NoRole,
        NotPermitted,
        NotSetUp,     ///< A server's database is empty, and only its owner sets it up.
        NeedsUpgrade, ///< It is in an older format, and only its owner upgrades it.
        Missing,
        ReadOnly,
        Unwritable,       ///< A file other than the database.
        IsADatabase,      ///< Writing that file would replace a database, or a part of one.
        ChangedWhileRead, ///< A file that could not be locked was written by another program.
        DiskFull,
        OutOfMemory, ///< Of this program, not of a server.
        Damaged,
        Foreign, ///< Not an Allot database.
        TooNew,  ///< From a newer Allot.
        NotEmpty,
        Other,
    };

    /// `detail` is the driver's own text, for the log. Neither text ever holds a password.
    explicit StorageError(Kind kind, const std::string &detail = {}, std::string place = {})
        : std::runtime_error(detail), m_kind(kind), m_place(std::move(place)) {}

    [[nodiscard]] Kind kind() const { return m_kind; }
    /// The file or server, where known.
    [[nodiscard]] const std::string &place() const { return m_place; }

private:
    Kind m_kind;
    std::string m_place;
};

} // namespace allot
