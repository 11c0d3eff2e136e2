#pragma once

#include "app/ports/progress.h"

#include <string>
#include <string_view>
#include <vector>

namespace allot::sql {

class Connection;

/// Splits SQL at its semicolons, and drops its comments. Quoted text, PostgreSQL's `$$` bodies and
/// the BEGIN ... END of a SQLite trigger stay whole. Throws std::logic_error if one is left open.
[[nodiscard]] std::vector<std::string> statementsOf(std::string_view script);

/// Runs a file of resources/migrations, and counts its statements as progress.
void runScript(Connection &connection, std::string_view file, const Progress &progress = {});

} // namespace allot::sql
