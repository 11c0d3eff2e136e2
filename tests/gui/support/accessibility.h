#pragma once

#include <QStringList>

class QWidget;

namespace allot::test {

/// Presses Tab all the way round a window or dialog. Lists each visible control that has no object
/// name or no accessible name, that Tab does not reach, or that it reaches out of reading order,
/// and whatever is cut off or does not fit a 1366x768 screen.
[[nodiscard]] QStringList accessFaults(QWidget *window);

} // namespace allot::test
