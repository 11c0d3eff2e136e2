#pragma once

#include <cstdint>

namespace allot::desktop {

/// What a colour means. It always goes with a word that says the same.
enum class Tone : std::uint8_t { Plain, Muted, Good, Info, Warning, Bad };

} // namespace allot::desktop
