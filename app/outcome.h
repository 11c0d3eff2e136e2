#pragma once

#include "app/history/entry.h"
#include "app/importing/import_report.h"
#include "domain/changes.h"
#include "domain/orders/dispatch.h"
#include "domain/planning/plan.h"

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

namespace allot {

/// The version in which a command found each record that it read.
struct Versions {
    std::map<Sku, Version> products;       ///< 0 for one that did not exist.
    std::map<OrderSerial, Version> orders; ///< One that did not exist is left out.
    Version settings{};

    friend bool operator==(const Versions &, const Versions &) = default;
};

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
    std::vector<Dispatch> dispatches;    ///< In a preview they have no numbers yet.
    std::optional<PlanEffect> plan;

    [[nodiscard]] bool hasDelays() const {
        return std::ranges::any_of(promises, &PromiseChange::isDelay);
    }
};

} // namespace allot
