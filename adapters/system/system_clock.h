#pragma once

#include "app/ports/clock.h"

#include <QDate>

#include <thread>

namespace allot {

class SystemClock final : public Clock {
public:
    [[nodiscard]] Timestamp now() const override {
        return std::chrono::floor<std::chrono::milliseconds>(std::chrono::system_clock::now());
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
