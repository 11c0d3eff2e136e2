#pragma once

#include "app/ports/table_files.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace allot {
class Queries;
}

namespace allot::cli {

/// A table that allot-cli prints. Scripts rely on its columns, so new ones go on the right, and
/// nothing in it is translated. Where a column is also an import's field, it has that name.
struct Table {
    std::string_view name;
    std::vector<std::string> header;
    std::function<void(Queries &, Date today, TableWriter &)> write;
};

/// What `export` offers.
[[nodiscard]] const std::vector<Table> &exportedTables();
/// The history, oldest first.
[[nodiscard]] Table historyTable();

} // namespace allot::cli
