#pragma once

#include <cstdint>
#include <string_view>

namespace allot {

/// FNV-1a, for what is stored: std::hash may differ from one program to the next.
[[nodiscard]] inline std::uint64_t stableHash(std::string_view text) {
    std::uint64_t hash = 0xCBF2'9CE4'8422'2325;
    for (const char c : text)
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100'0000'01B3;
    return hash;
}

} // namespace allot
