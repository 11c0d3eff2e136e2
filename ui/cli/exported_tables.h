#pragma once

#include "app/calendar.h"
#include "app/ports/table_files.h"
#include "domain/code.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace allot {
class Queries;
}

namespace allot::cli {

/// What the options of `export` narrow a table to.
struct Narrowing {
    std::optional<Sku> sku;
    std::optional<Date> from;
    std::optional<Date> to;
    std::optional<Date> on;
    std::optional<std::string> lot = {};
};

/// A table that allot-cli prints. Scripts rely on its columns, so new ones go on the right, and
/// nothing in it is translated. Where a column is also an import's field, it has that name.
struct Table {
    std::string_view name;
    std::vector<std::string> header;
    std::function<void(Queries &, const Calendar &, const Narrowing &, TableWriter &)> write;
    std::vector<std::string_view> options; ///< The narrowing options that it takes.
};

/// What `export` offers.
[[nodiscard]] const std::vector<Table> &exportedTables();
/// The history, oldest first.
[[nodiscard]] Table historyTable();

} // namespace allot::cli
