#pragma once

#include "domain/date.h"
#include "ui/wording/input.h"

#include <QString>

namespace allot::desktop {

/// What a day is asked for. An arrival or an expiry that has passed is most likely a slip.
enum class DateUse : std::uint8_t { Any, Arrival, Expiry };

/// Reads a day as the window shows it, as the default QLocale writes it, in ISO form, or as a
/// number of days from today ("+14"). With no year it is the nearest such day or, for an expiry,
/// the next.
[[nodiscard]] wording::Typed<Date> readTypedDate(const QString &typed, Date today,
                                                 DateUse use = DateUse::Any);

} // namespace allot::desktop
