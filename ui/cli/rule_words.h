#pragma once

#include "domain/planning/allocation_policy.h"

#include <string_view>

namespace allot::cli {

/// As `--rule` takes it.
[[nodiscard]] constexpr std::string_view wordFor(AllocationRule rule) {
    return rule == AllocationRule::Flexible ? "flexible" : "whole";
}

} // namespace allot::cli
