#pragma once

#include "domain/date.h"
#include "ui/wording/input.h"

#include <QString>

namespace allot::desktop {

/// Reads a day as the window shows it, as the default QLocale writes it, in ISO form, or as a
/// number of days from today ("+14"). With no year it is the nearest such day.
[[nodiscard]] wording::Typed<Date> readTypedDate(const QString &typed, Date today);

} // namespace allot::desktop
