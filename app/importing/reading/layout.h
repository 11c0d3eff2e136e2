#pragma once

#include "app/importing/reading/grid.h"
#include "app/importing/reading/reading.h"
#include "app/importing/reading/sample.h"

#include <span>
#include <string>
#include <vector>

namespace allot::importing {

/// Finds the sheet, the header, the profile and the columns from a table's first rows. Fills in
/// the layout and its questions. Throws FileError.
[[nodiscard]] Reading findLayout(TableReader &reader, const Request &request,
                                 const Progress &progress);

/// Gives each field of the layout's kind a column, or a question. `sample` is the first data rows.
void chooseColumns(Reading &reading, const Request &request, std::span<const GridRow> sample);

/// Where a file has several columns of quantities, drops those of packs in favour of the pieces.
/// Returns whether it did, in which case the size of a pack is of no more use.
bool preferPieces(std::vector<std::size_t> &quantities, std::span<const std::size_t> packSizes,
                  const Layout &layout, const Sample &sample);

/// Once the columns are chosen, settles how the quantities relate to each other and to packs.
void relateQuantities(Reading &reading, const std::set<Field> &chosenByUser, const Sample &sample);

/// Whether a column's header is the one that a user or a profile names.
[[nodiscard]] bool isSameHeader(std::string_view header, std::string_view wanted);

/// What profiles know a file by.
[[nodiscard]] std::vector<std::string> signatureOf(const std::vector<std::string> &headers);

} // namespace allot::importing
