#pragma once

#include "ui/desktop/framework/tr.h"

/// The headings of the navigation: the kinds of work that people do.
namespace allot::desktop::work_groups {

[[nodiscard]] inline QString selling() {
    return Tr::tr("Goods out");
}
[[nodiscard]] inline QString supplying() {
    return Tr::tr("Goods in");
}
[[nodiscard]] inline QString storing() {
    return Tr::tr("On the shelves");
}

} // namespace allot::desktop::work_groups
