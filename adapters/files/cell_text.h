#pragma once

#include <string>
#include <string_view>

namespace allot::files {

/// A text as libxlsxwriter must be given it, for a spreadsheet to show what was meant.
struct CellText {
    std::string spelled;
    bool isCut = false; ///< It was too long for a cell, and ends in an ellipsis.
};

/// Spells what XML cannot hold as a workbook's escapes, such as `_xFFFE_`, which read back
/// unchanged. A byte that is not UTF-8 becomes U+FFFD.
[[nodiscard]] CellText cellTextOf(std::string_view text);

} // namespace allot::files
