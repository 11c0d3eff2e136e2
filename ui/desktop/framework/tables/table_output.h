#pragma once

#include "ui/desktop/framework/tables/row_source.h"

#include <QString>

#include <memory>
#include <vector>

namespace allot::desktop {

class CellView;
class Shell;

/// The columns that are shown, by their place among a row's cells.
struct ShownColumns {
    std::vector<std::size_t> places;
    std::vector<std::string> titles;
};

[[nodiscard]] ShownColumns shownColumnsOf(const CellView &view);

/// Puts rows on the clipboard as a spreadsheet reads them. Several rows get a header.
void copyRows(const std::vector<TableRow> &rows, const ShownColumns &columns);

/// Asks for a CSV or xlsx file, and writes every row of the source to it. The title and the day
/// make the name that it suggests.
void exportRows(Shell &shell, const QString &title, Date day,
                const std::shared_ptr<const RowSource> &source, const ShownColumns &columns);

} // namespace allot::desktop
