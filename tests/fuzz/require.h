#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

/// What libFuzzer calls with each input.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size);

namespace allot::test {

inline std::string_view textOf(const std::uint8_t *data, std::size_t size) {
    return {reinterpret_cast<const char *>(data), size};
}

/// Ends the run, so that libFuzzer saves the input.
inline void require(bool holds, const char *claim) {
    if (holds)
        return;
    std::fprintf(stderr, "Not so: %s\n", claim);
    std::abort();
}

} // namespace allot::test
