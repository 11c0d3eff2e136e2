#pragma once

#include "app/ports/clock.h"

#include <QDate>
#include <QDateTime>
#include <QTimeZone>

#include <thread>

namespace allot {

class SystemClock final : public Clock {
public:
    [[nodiscard]] Timestamp now() const override {
        return std::chrono::floor<std::chrono::milliseconds>(std::chrono::system_clock::now());
    }

    [[nodiscard]] std::optional<std::chrono::seconds> utcOffset(const TimeZone &zone,
                                                                Timestamp at) const override {
        const QDateTime local = QDateTime::fromMSecsSinceEpoch(at.time_since_epoch().count());
        if (zone.name.empty())
            return std::chrono::seconds{local.offsetFromUtc()};
        const QTimeZone named{QByteArray::fromStdString(zone.name)};
        if (!named.isValid())
            return std::nullopt;
        return std::chrono::seconds{named.offsetFromUtc(local)};
    }

    [[nodiscard]] Date today() const override {
        const QDate day = QDate::currentDate();
        return std::chrono::year{day.year()} / day.month() / day.day();
    }

    void wait(std::chrono::milliseconds duration) const override {
        std::this_thread::sleep_for(duration);
    }
};

} // namespace allot
