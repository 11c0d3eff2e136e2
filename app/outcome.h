#pragma once

#include "app/error.h"
#include "app/history/entry.h"
#include "app/importing/import_report.h"
#include "domain/changes.h"
#include "domain/orders/dispatch.h"
#include "domain/planning/plan.h"
#include "domain/warehouse/order_pick.h"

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
    std::map<OrderSerial, Version> picks = {}; ///< Only those that a dispatch goes by.
    Version stocktake{};

    friend bool operator==(const Versions &, const Versions &) = default;
};

/// Units that were picked for an order, and that its line no longer holds.
struct StalePick {
    OrderId order;
    Sku sku;
    BatchUnits units;
};

/// What a command did or, for a preview, would do. Lines that a file enters are only counted.
struct Outcome {
    Act act;
    bool changed = false; ///< Ticks on a pick list, which the history leaves out, do not count.
    std::optional<EntryId> entry; ///< Set once a change is committed.
    std::vector<Move> moves;
    std::vector<PromiseChange> promises;
    Versions versions;
    std::optional<ImportReport> import;
    std::optional<HistoryEntry> undone;
    std::vector<LineBefore> linesBefore; ///< Only in a preview.
    std::vector<Dispatch> dispatches;    ///< In a preview they have no numbers yet.
    std::optional<PlanEffect> plan;
    std::vector<StalePick> toPutBack = {}; ///< Their ticks are gone.
    /// The orders that a dispatch of many has passed over, and why.
    std::vector<std::pair<OrderId, Error>> passedOver = {};
    std::map<OrderId, OrderPick> picks = {}; ///< Of a list that it has started.
    /// Where posting a stocktake changes the books.
    std::vector<std::pair<Sku, StockDifference>> differences = {};

    [[nodiscard]] bool hasDelays() const {
        return std::ranges::any_of(promises, &PromiseChange::isDelay);
    }
};

} // namespace allot
