#pragma once

#include <cstdint>
#include <string>

namespace allot::files {

/// The rows that a spreadsheet program can show on one sheet.
inline constexpr std::int32_t rowsPerSheet = 1'048'576;

/// The name of the sheet that holds a table's second, third... part.
[[nodiscard]] inline std::string continuationName(const std::string &first, std::size_t part) {
    return first + " continued " + std::to_string(part);
}

} // namespace allot::files
