#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace allot::files {

/// What a workbook's number format says about the meaning of a cell.
struct NumberFormat {
    bool isDate = false;
    /// For a format that shapes a code, such as `00000` or `000-0000`: a NUL for each digit.
    std::string codePattern;

    [[nodiscard]] static NumberFormat builtIn(int id);
    [[nodiscard]] static NumberFormat parse(std::string_view code);

    /// A result of plainNumber() with the leading zeros and dashes that the user sees.
    [[nodiscard]] std::string applyTo(std::string number) const;
};

/// A stored number, such as `5.01235E+12`, without an exponent and without the noise that lies
/// beyond a spreadsheet's 15 digits. Nothing if it is not a number.
[[nodiscard]] std::optional<std::string> plainNumber(std::string_view stored);

} // namespace allot::files
