#pragma once

#include "app/importing/reading/review.h"
#include "ui/cli/verb.h"

#include <optional>
#include <vector>

// The options of the two import commands: their help, their meaning, and when to suggest them.

namespace allot::cli {

[[nodiscard]] std::vector<Option> importOptions(intake::ImportKind kind);

// These throw Exit.

/// All but the profiles, which are in the database.
[[nodiscard]] intake::Request requestOf(const Call &call, intake::ImportKind kind);
[[nodiscard]] intake::Decisions decisionsOf(const Call &call);
[[nodiscard]] std::optional<intake::ProfileName> profileNameOf(const Call &call,
                                                               const QString &option);

/// Names the option that answers the question.
[[nodiscard]] QString hintFor(const intake::Question &question, const intake::Layout &layout);

} // namespace allot::cli
