#pragma once

#include "app/importing/import_commands.h"
#include "app/unit_of_work.h"

#include <map>
#include <string_view>

namespace allot {

/// Builds the report of either kind of file, and ends its import.
class ImportTally {
public:
    [[nodiscard]] ImportReport &report() { return m_report; }

    void noteAddedUp(RowNumber row, RowNumber into);
    /// Counts the ruling on a row and on those added to it. Returns whether it was accepted.
    bool note(RowNumber row, Quantity quantity, const Ruling<Amendment> &ruling);
    /// Names and counts a product of which a row was accepted.
    void noteProduct(Product &product, std::string_view name);

    /// Commits, unless a row was refused and the user has not chosen to skip such rows.
    Result<Outcome> finish(UnitOfWork &work, const ImportOptions &options);

private:
    ImportReport m_report;
    std::multimap<RowNumber, RowNumber> m_addedTo;
};

} // namespace allot
