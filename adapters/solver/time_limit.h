#pragma once

#include "app/ports/progress.h"

#include <chrono>
#include <utility>

namespace allot::solver {

/// Says when to stop, and reports progress as it is asked.
class TimeLimit {
public:
    TimeLimit(std::chrono::milliseconds limit, Progress progress)
        : m_limit(limit), m_progress(std::move(progress)) {}

    /// Once true, it stays so.
    bool isUp() {
        using namespace std::chrono;
        const auto spent = duration_cast<milliseconds>(steady_clock::now() - m_start);
        if (m_isUp || spent >= m_limit) {
            m_isUp = true;
        } else if (m_progress && spent >= m_nextReport) {
            m_nextReport = spent + milliseconds{50};
            m_isUp = !m_progress(spent.count(), m_limit.count());
        }
        return m_isUp;
    }

    [[nodiscard]] bool isHalfGone() const {
        return m_isUp || 2 * (std::chrono::steady_clock::now() - m_start) >= m_limit;
    }

private:
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    std::chrono::milliseconds m_limit;
    std::chrono::milliseconds m_nextReport{0};
    Progress m_progress;
    bool m_isUp = false;
};

} // namespace allot::solver
