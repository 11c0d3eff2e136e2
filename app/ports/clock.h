#pragma once

#include "app/history/entry.h"
#include "domain/warehouse/warehouse_settings.h"

#include <chrono>
#include <optional>

namespace allot {

/// Safe to call from any thread.
class Clock {
public:
    virtual ~Clock() = default;

    [[nodiscard]] virtual Timestamp now() const = 0;
    /// How far the zone's clocks are ahead of UTC at that moment; nothing for an unknown zone.
    [[nodiscard]] virtual std::optional<std::chrono::seconds> utcOffset(const TimeZone &zone,
                                                                        Timestamp at) const = 0;
    /// The day on this computer. The warehouse's day comes from a Calendar.
    [[nodiscard]] virtual Date today() const = 0;
    virtual void wait(std::chrono::milliseconds duration) const = 0;
};

} // namespace allot
