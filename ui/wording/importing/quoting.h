#pragma once

#include "app/importing/import_rows.h"
#include "ui/wording/words.h"

#include <QStringList>

#include <string_view>

namespace allot::wording {

/// Without a thousands separator, as a spreadsheet shows it.
[[nodiscard]] QString rowText(RowNumber row);
/// A file's own text, on one line and unable to steer a terminal.
[[nodiscard]] QString inQuotes(std::string_view value);

/// The names of the first few items.
template <class Items, class Name>
[[nodiscard]] QString listOf(const Items &items, const Name &name) {
    constexpr qsizetype mostListed = 8;
    QStringList names;
    for (const auto &item : items) {
        if (names.size() == mostListed) {
            //: Ends a list that is cut short.
            names << Words::tr("and more");
            break;
        }
        names << name(item);
    }
    return names.join(Words::tr(", "));
}

} // namespace allot::wording
