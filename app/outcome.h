#pragma once

#include "app/history/entry.h"
#include "app/importing/import_report.h"
#include "domain/changes.h"

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

namespace allot {

/// The version in which a command found each product that it read; 0 for one that did not exist.
using Versions = std::map<Sku, Version>;

/// What a command did or, for a preview, would do. Lines that a file enters are only counted.
struct Outcome {
    Act act;
    bool changed = false;
    std::optional<EntryId> entry; ///< Set once a change is committed.
    std::vector<Move> moves;
    std::vector<PromiseChange> promises;
    Versions versions;
    std::optional<ImportReport> import;
    std::optional<HistoryEntry> undone;
    std::vector<LineBefore> linesBefore; ///< Only in a preview.

    [[nodiscard]] bool hasDelays() const {
        return std::ranges::any_of(promises, &PromiseChange::isDelay);
    }
};

} // namespace allot
