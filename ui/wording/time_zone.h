#pragma once

#include "domain/timestamp.h"
#include "domain/warehouse/warehouse_settings.h"

#include <QDateTime>

namespace allot::wording {

/// Like the default QLocale, this holds for the whole program. Any thread may call it.
void showTimesIn(const TimeZone &zone);

/// In that zone or, if it has no name or an unknown one, in this computer's.
[[nodiscard]] QDateTime toQDateTime(Timestamp time, const TimeZone &zone);
/// In the zone that showTimesIn() was given.
[[nodiscard]] QDateTime toQDateTime(Timestamp time);

} // namespace allot::wording
