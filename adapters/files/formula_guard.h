#pragma once

#include <string_view>

namespace allot::files {

/// Whether CSV needs an apostrophe before this text, lest a spreadsheet run it as a formula. Text
/// that only looks guarded gets one too, so that unguarded() always gives back what was written.
[[nodiscard]] inline bool needsGuard(std::string_view text) {
    constexpr std::string_view formulaStarts = "=+-@\t\r";
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos &&
           formulaStarts.find(text[first]) != std::string_view::npos;
}

/// A CSV cell without what kept it text in a spreadsheet: our apostrophe, or Excel's `="007"`.
[[nodiscard]] inline std::string_view unguarded(std::string_view cell) {
    if (cell.size() < 2)
        return cell;
    if (cell.front() == '\'' && needsGuard(cell))
        return cell.substr(1);
    if (cell.front() == '=' && cell[1] == '"' && cell.find('"', 2) == cell.size() - 1)
        return cell.substr(2, cell.size() - 3);
    return cell;
}

} // namespace allot::files
