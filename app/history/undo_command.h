#pragma once

#include "app/use_case.h"

#include <optional>
#include <variant>

namespace allot {

/// Takes back the user's last change that has not been taken back yet.
struct Undo {
    bool physical = false;       ///< Needed for a receipt, dispatch or count.
    std::optional<EntryId> seen; ///< The entry that the user means.

    [[nodiscard]] static Act act() { return {Action::Undo}; }
};
Result<Outcome> handle(const Undo &command, UnitOfWork &work);

} // namespace allot
