#pragma once

#include "app/error.h"
#include "app/importing/reading/review.h"
#include "app/outcome.h"
#include "ui/wording/importing.h"

#include <QStringList>

#include <memory>
#include <optional>
#include <vector>

namespace allot {
class TableFiles;
}

namespace allot::desktop {

struct JobContext;

/// All that the import dialog shows of a file. A worker makes it, and it never changes.
struct ImportReview {
    std::vector<importing::Profile> profiles;
    std::optional<FileError> fileError;
    std::shared_ptr<const importing::Reading> reading; ///< Null after a file error.
    std::optional<Outcome> preview; ///< Of the good rows; none while questions are open.
    std::vector<wording::RowProblem> problems;
    std::int64_t badRows = 0;
    std::vector<importing::GridRow> grid;
    bool isGridAbridged = false;
    QStringList notices;

    [[nodiscard]] const ImportReport *report() const {
        return preview ? &*preview->import : nullptr;
    }
    /// The first row that a rule refuses for this reason, or null.
    template <class Reason>
    [[nodiscard]] const ImportReport::Refused *firstRefused() const {
        if (!preview)
            return nullptr;
        for (const ImportReport::Refused &row : report()->refused) {
            if (row.as<Reason>())
                return &row;
        }
        return nullptr;
    }
};

struct ImportJob {
    std::shared_ptr<TableFiles> files;
    importing::Request request;
    importing::Decisions decisions;
    bool usesKnownProfiles = true;
    /// The file's last reading, reused when only the decisions have changed.
    std::shared_ptr<const importing::Reading> reading;

    /// Reads the file and previews its import, on a worker.
    Result<std::shared_ptr<const ImportReview>> operator()(JobContext &context);
};

} // namespace allot::desktop
