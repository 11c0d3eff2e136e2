#pragma once

#include "app/attention/todo_queries.h"
#include "ui/desktop/framework/tables/cell.h"

namespace allot::desktop {

/// Its kind, in a word or two.
[[nodiscard]] Cell statusOf(const TodoRow &todo);
/// As "SH-104 is overdue: 31 orders".
[[nodiscard]] QString headlineOf(const TodoRow &todo);
/// What it means and what to do.
[[nodiscard]] QString adviceFor(const TodoRow &todo);

} // namespace allot::desktop
