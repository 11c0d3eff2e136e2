#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace allot {

enum class KeyboardLayout : std::uint8_t { German, French, Spanish, Russian };

/// A scanner presses keys, and most are set to a US keyboard. On a desktop with another layout,
/// other characters arrive: ZY-12 becomes YZß12 on a German one.
struct LayoutHint {
    KeyboardLayout desktop;
    std::string meant; ///< What the same keys give on a US keyboard.

    friend bool operator==(const LayoutHint &, const LayoutHint &) = default;
};

/// The likely cause of a scan that matched nothing: a layout under which it would have matched or,
/// failing that, one that explains its characters outside ASCII. It is only ever shown, since
/// acting on a guess could tick off the wrong goods.
[[nodiscard]] std::optional<LayoutHint>
layoutHintFor(std::string_view raw, const std::function<bool(const std::string &)> &isKnown);

} // namespace allot
