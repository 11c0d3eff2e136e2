#pragma once

#include "app/error.h"
#include "app/importing/reading/review.h"
#include "app/outcome.h"
#include "app/ports/watched_folder.h"

#include <chrono>

namespace allot {

class Calendar;
class Database;
class TableFiles;
struct SendOptions;

/// What became of one file.
struct WatchedImport {
    Arrival file;
    importing::FileResult<importing::Reading> reading;
    /// Unset if the reading has questions or bad rows.
    std::optional<Result<Outcome>> outcome = {};

    [[nodiscard]] bool isDone() const { return outcome && outcome->has_value(); }
};

/// Imports what arrives in a folder, and keeps the shop's files in it current. It answers no
/// question and skips no bad row: such a file fails, and waits in Attention.
///
/// A file is claimed, imported under its claim as the command's id, and then put away. Whoever
/// finds it claimed after a crash sends the same id again, which the bus applies at most once.
class FolderWatch {
public:
    /// A file is complete once it has stayed the same for so long, and nobody is writing to it.
    static constexpr std::chrono::milliseconds settlingTime{2000};

    /// What one look needs of the desk that takes it.
    struct Desk {
        Database &database;
        const Calendar &calendar;
        std::function<Result<Outcome>(const Command &, const SendOptions &)> send;
        /// Hears of each file. Of one that failed, it returns the cause in the user's language.
        std::function<std::string(const WatchedImport &)> report;
        Progress progress = {};
    };

    struct Look {
        bool hadTurn = false; ///< Otherwise another watcher is at work.
        int done = 0;
        int failed = 0;
        int waiting = 0; ///< Files that may not be complete yet.
        bool changedAttention = false;
    };

    FolderWatch(std::unique_ptr<WatchedFolder> folder, std::shared_ptr<const TableFiles> files,
                bool createsProducts);

    /// Throws StorageError if the folder or the warehouse cannot be used. A file that was claimed
    /// then comes first the next time.
    Look look(const Desk &desk, Timestamp now);

    /// Sends each file that has arrived, and moves and writes nothing. For a desk that previews.
    Look tryOut(const Desk &desk);

private:
    [[nodiscard]] WatchedImport import(const Desk &desk, const Arrival &file) const;
    void take(const Desk &desk, const Arrival &claimed, Look &look);
    [[nodiscard]] std::vector<Arrival> completeArrivals(Timestamp now, Look &look);
    bool forgetLostFiles(Database &database);
    void publish(const Desk &desk);

    std::unique_ptr<WatchedFolder> m_folder;
    std::shared_ptr<const TableFiles> m_files;
    bool m_createsProducts;
    std::vector<std::pair<Arrival, Timestamp>> m_seen; ///< Since when each has been as it is.
    std::optional<std::pair<std::int64_t, Date>>
        m_published; ///< After so many entries, on that day.
};

} // namespace allot
