#pragma once

#include "ui/desktop/framework/look/tone.h"

#include <QColor>
#include <QIcon>

#include <cstdint>

namespace allot::desktop {

enum class Theme : std::uint8_t { System, Light, Dark };

/// Gives the application its style and palette. Widgets hear of it as QEvent::PaletteChange.
void applyTheme(Theme theme);

/// The tone's colour for text and marks. It is readable on the window, the base and washOf().
[[nodiscard]] QColor colourOf(Tone tone);
/// The tone's pale background colour.
[[nodiscard]] QColor washOf(Tone tone);
/// The colour of thin borders.
[[nodiscard]] QColor borderColour();

/// A file of resources/icons, by its base name. It follows the theme.
[[nodiscard]] QIcon icon(const QString &name, Tone tone = Tone::Plain);
/// The mark that tells a tone apart without its colour.
[[nodiscard]] QIcon iconOf(Tone tone);

} // namespace allot::desktop
