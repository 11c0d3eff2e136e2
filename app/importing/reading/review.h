#pragma once

#include "app/commands.h"
#include "app/importing/import_report.h"
#include "app/importing/reading/grid.h"
#include "app/importing/reading/reading.h"
#include "app/ports/table_files.h"

#include <functional>
#include <map>
#include <set>
#include <span>
#include <string>
#include <vector>

// What follows a reading: importing its good rows, and showing or saving the others.

namespace allot::importing {

/// The user's say on what the rules make of the rows.
struct Decisions {
    ImportOptions options;
    bool createProducts = false;
    std::map<RowNumber, BatchChoice> matches;
};

/// The rows that could not be read, and those of the others that a rule refuses.
[[nodiscard]] std::int64_t countBadRows(const Reading &reading,
                                        std::span<const ImportReport::Refused> refused);

/// Whether rows are bad for lack of an order or reference, which a row above them has.
[[nodiscard]] bool couldFillDown(const Reading &reading);

/// For a reading without questions.
[[nodiscard]] Command commandFor(const Reading &reading, const Decisions &decisions);

/// The field that a rule objects to.
[[nodiscard]] Field fieldOf(const ImportReport::Refused &row, ImportKind kind);

/// The first rows of the file, and any others that are wanted, as far as memory allows.
[[nodiscard]] FileResult<std::vector<GridRow>>
readGrid(const TableFiles &files, const Request &request, const Layout &layout,
         std::size_t firstRows, const std::set<RowNumber> &wanted, const Progress &progress = {});

struct Rejects {
    std::string path;
    std::vector<RowNumber> rows; ///< In order.
    // In the user's language.
    std::function<std::string(RowNumber)> causeOf;
    std::string causeHeader;
    std::string rowHeader;
    std::string companionNote;
};

struct SavedRejects {
    std::int64_t rows = 0;
    CutTexts cut;
};

/// Saves rejected rows as they are in the file, each with its cause. With them go the good rows
/// that they would be added to: alone, a corrected row would replace their quantity. Throws
/// StorageError.
FileResult<SavedRejects> saveRejects(const TableFiles &files, const Request &request,
                                     const Layout &layout, const Rejects &rejects,
                                     const Progress &progress = {});

/// Saves a file with the usual columns of a kind, to be filled in. Throws StorageError.
void saveTemplate(const TableFiles &files, ImportKind kind, const std::string &path);

} // namespace allot::importing
