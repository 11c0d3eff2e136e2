#include "app/history.h"

#include <algorithm>
#include <array>
#include <random>

namespace allot {
namespace {

// In the order of Action.
constexpr auto names = std::to_array<std::string_view>({
    "add-batch",   "change-batch",   "cancel-batch", "move-shipment",    "allocate",
    "enter-order", "change-order",   "cancel-order", "amend-line",       "reallocate",
    "cancel-line", "place-line",     "take-place",   "receive",          "pick",
    "put-back",    "dispatch",       "count",        "relocate",         "hold",
    "release",     "change-product", "rebalance",    "import-shipments", "import-orders",
    "undo",
});
static_assert(names.size() == static_cast<std::size_t>(Action::Undo) + 1);

} // namespace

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

std::string_view nameOf(Action action) {
    return names.at(static_cast<std::size_t>(action));
}

std::optional<Action> actionNamed(std::string_view name) {
    const auto *const found = std::ranges::find(names, name);
    if (found == names.end())
        return std::nullopt;
    return static_cast<Action>(found - names.begin());
}

} // namespace allot
