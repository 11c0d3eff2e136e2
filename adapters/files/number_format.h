#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace allot::files {

/// What a workbook's number format says about the meaning of a cell.
class NumberFormat {
public:
    [[nodiscard]] static NumberFormat builtIn(int id);
    [[nodiscard]] static NumberFormat parse(std::string_view code);

    [[nodiscard]] bool isDate() const { return m_isDate; }

    /// A result of plainNumber() as the user sees it, if the format shapes a code, such as
    /// `"AB-"0000`. A format for amounts leaves it as it is, and so does one that would round it.
    [[nodiscard]] std::string applyTo(std::string number) const;

private:
    /// A format has up to four of these, with semicolons between them.
    struct Section {
        std::string comparison; ///< Such as `<=`; empty if the section has no condition.
        double bound = 0;
        std::string pattern; ///< Literal text, with control characters for the digits and point.
        bool shapesCode = true;

        [[nodiscard]] bool holdsFor(double value) const;
        void readBracket(std::string_view text);
    };

    bool m_isDate = false;
    std::vector<Section> m_sections;
};

/// A stored number, such as `5.01235E+12`, without an exponent and without the noise that lies
/// beyond a spreadsheet's 15 digits. Nothing if it is not a number.
[[nodiscard]] std::optional<std::string> plainNumber(std::string_view stored);

} // namespace allot::files
