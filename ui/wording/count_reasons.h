#pragma once

#include <QString>

#include <array>
#include <string>
#include <string_view>

namespace allot::wording {

/// The reasons that the window offers for a count. The history stores the code, so that each desk
/// reads it in its own language.
inline constexpr auto countReasonCodes =
    std::to_array<std::string_view>({"recount", "damaged", "lost", "found"});

/// What the history keeps: the code, then a colon and the user's own words, if any.
[[nodiscard]] std::string countNote(std::string_view code, std::string_view ownWords);
/// A count's note with its code, if it has one, put into words.
[[nodiscard]] QString describeCountNote(std::string_view note);

} // namespace allot::wording
