#pragma once

#include "ui/cli/verb.h"

namespace allot::cli {

[[nodiscard]] Verb watchVerb();
[[nodiscard]] Verb settleVerb();

} // namespace allot::cli
