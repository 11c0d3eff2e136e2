#pragma once

#include "app/history/history_queries.h"
#include "domain/planning/explanation.h"

#include <QString>
#include <QStringList>

#include <span>
#include <vector>

namespace allot::wording {

struct Section {
    QString heading;
    QStringList sentences;
};

/// Where the line is, why, what would fill it, and what moved it. `moves` are the line's own,
/// oldest first. No section is empty.
[[nodiscard]] std::vector<Section> describe(const Explanation &explanation,
                                            std::span<const MoveRow> moves);

} // namespace allot::wording
