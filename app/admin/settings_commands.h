#pragma once

#include "app/use_case.h"
#include "domain/warehouse/warehouse_settings.h"

#include <string>

namespace allot {

/// Whatever is not set stays as it is.
struct ChangeSettings {
    std::optional<std::string> name;
    std::optional<std::string> address;
    std::optional<TimeZone> timeZone;
    // A change of these two also moves the open lines that the new policy places otherwise.
    std::optional<AllocationRule> rule = {};
    std::optional<int> marginDays = {};

    [[nodiscard]] static Act act() { return {Action::ChangeSettings}; }
};
Result<Outcome> handle(const ChangeSettings &command, UnitOfWork &work);

} // namespace allot
