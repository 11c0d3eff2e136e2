#include "app/history/entry.h"

#include <random>
#include <string_view>

namespace allot {

CommandId CommandId::random() {
    constexpr std::string_view digits = "0123456789abcdef";
    thread_local std::random_device device;
    CommandId id;
    for (int word = 0; word < 4; ++word) {
        const auto bits = device();
        for (unsigned shift = 0; shift < 32; shift += 4)
            id.text += digits[(bits >> shift) & 0xFU];
    }
    return id;
}

} // namespace allot
