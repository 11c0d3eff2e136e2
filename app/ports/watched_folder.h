#pragma once

#include "app/importing/reading/fields.h"
#include "domain/timestamp.h"

#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace allot {

/// A file in one of a watched folder's trays.
struct Arrival {
    importing::ImportKind kind;
    std::string name;
    std::string path;
    std::int64_t bytes = 0;
    Timestamp modified = {};
    bool isBeingWritten = false; ///< As far as the system can tell.
    std::string claim = {}; ///< Once it is taken out of its tray: a name that is never used again.

    friend bool operator==(const Arrival &, const Arrival &) = default;
};

/// A folder into which other programs put files. Each step is one rename, so that a file is always
/// whole in one place. Every function may throw StorageError.
class WatchedFolder {
public:
    virtual ~WatchedFolder() = default;

    /// Makes the subfolders, and keeps other watchers out until the result is dropped. Null if
    /// another is at work.
    [[nodiscard]] virtual std::shared_ptr<void> takeTurn() = 0;

    /// The oldest first, without hidden and temporary files.
    [[nodiscard]] virtual std::vector<Arrival> arrivals() = 0;
    /// Those that were claimed and never put away, the first claimed first.
    [[nodiscard]] virtual std::vector<Arrival> leftOver() = 0;
    /// Nothing if the file has gone.
    [[nodiscard]] virtual std::optional<Arrival> claim(const Arrival &file) = 0;

    virtual void moveToDone(const Arrival &claimed) = 0;
    /// Where moveToFailed() will put it.
    [[nodiscard]] virtual std::string failedPathFor(const Arrival &claimed) = 0;
    virtual void moveToFailed(const Arrival &claimed, const std::string &cause) = 0;
    /// Whether the path is of one of this folder's failed files, which has been taken away.
    [[nodiscard]] virtual bool hasLostFailed(const std::string &path) = 0;

    [[nodiscard]] virtual bool hasPublished(const std::string &name) = 0;
    /// Replaces a file in `out` at one stroke.
    virtual void publish(const std::string &name,
                         const std::function<void(std::ostream &)> &write) = 0;
};

using FolderOpener = std::function<std::unique_ptr<WatchedFolder>(const std::string &path)>;

} // namespace allot
