#include "ui/desktop/features/lines/line_names.h"

#include "ui/wording/wording.h"

#include <algorithm>
#include <span>

namespace allot::desktop {

QString namesOf(const std::vector<LineRow> &lines) {
    constexpr std::size_t mostNamed = 5;
    QStringList names;
    for (const LineRow &line : std::span{lines}.first(std::min(lines.size(), mostNamed))) {
        names << QStringLiteral("%1 × %2 (%3)")
                     .arg(wording::text(line.quantity), wording::mention(line.sku),
                          wording::text(line.order));
    }
    if (lines.size() > mostNamed)
        names << QStringLiteral("…");
    return names.join(", ");
}

} // namespace allot::desktop
