#pragma once

#include "app/importing/reading/review.h"
#include "ui/cli/verb.h"

#include <optional>
#include <vector>

// The options of the two import commands: their help, their meaning, and when to suggest them.

namespace allot::cli {

[[nodiscard]] std::vector<Option> importOptions(importing::ImportKind kind);

// These throw Exit.

/// All but the profiles, which are in the database.
[[nodiscard]] importing::Request requestOf(const Call &call, importing::ImportKind kind);
[[nodiscard]] importing::Decisions decisionsOf(const Call &call);
[[nodiscard]] std::optional<importing::ProfileName> profileNameOf(const Call &call,
                                                                  const QString &option);

/// Names the option that answers the question.
[[nodiscard]] QString hintFor(const importing::Question &question, const importing::Layout &layout);

} // namespace allot::cli
