#pragma once

#include "app/commands.h"

#include <cstdint>
#include <string>

namespace allot::simulation {

inline constexpr Date firstDay = std::chrono::year{2030} / 3 / 1;
inline constexpr int userCount = 2;

/// What goes wrong in the store while a command runs.
struct Mishap {
    enum class Kind : std::uint8_t {
        None,
        LostRace,       ///< The command must go through all the same...
        LostConnection, ///< ...and only once, even if it was the commit's answer that was lost.
        DiskFull,       ///< The command must fail and leave nothing behind.
        Exception,      ///< Likewise.
    };

    Kind kind = Kind::None;
    int moment = 0; ///< Each call to the store has two: just before it, and just after.
};

struct Step {
    Command command;
    int user = 0;
    int day = 0; ///< From firstDay.
    Mishap mishap;
    bool previewedEarly = false; ///< What is confirmed was previewed before the previous step.
};

/// One line of a replay.
[[nodiscard]] std::string describe(const Step &step);

} // namespace allot::simulation
