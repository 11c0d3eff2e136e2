#pragma once

#include "app/error.h"
#include "app/history/entry.h"
#include "domain/product.h"

#include <optional>

// Each use case is three things, declared together:
// - The command, a struct of what was asked. A `seen` field holds what a dialog showed; if that is
//   no longer so, the command is refused.
// - Its act(): what the history keeps of it.
// - Its handler, defined in the feature's folder and called only by the message bus. It gets
//   records from the unit of work, calls the domain and commits; any other way out rolls back. It
//   may be run more than once, so it touches nothing but its unit of work.

namespace allot {

class UnitOfWork;
struct Outcome;

/// In a command, a value that can also be cleared: unset leaves it, a set but empty one clears it.
template <class T>
using Clearable = std::optional<std::optional<T>>;

} // namespace allot
