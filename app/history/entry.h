#pragma once

#include "app/history/action.h"
#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"
#include "domain/timestamp.h"

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

namespace allot {

enum class EntryId : std::int64_t {};

/// Names one sending of a command, so that sending it again cannot apply it twice.
struct CommandId {
    std::string text;

    [[nodiscard]] static CommandId random();
    friend bool operator==(const CommandId &, const CommandId &) = default;
};

/// What a command was asked to do, as the history keeps it.
struct Act {
    Action action = Action::Allocate;
    std::string subject; ///< The order, batch, shipment or file. For Undo, the undone entry's.
    std::optional<Sku> sku;
    std::optional<Quantity> quantity;
    std::optional<Date> date;
    /// A reason, a location, the other batch or order, or how many orders left if several did. For
    /// Undo, the undone action's name.
    std::string note;
    std::optional<EntryId> undoes;
};

struct HistoryEntry {
    EntryId id;
    Timestamp at;
    std::string user;
    Act act;
};

} // namespace allot
