#pragma once

#include "app/importing/import_commands.h"
#include "app/importing/import_report.h"
#include "app/outcome.h"

#include <functional>
#include <map>
#include <string_view>

namespace allot {

class Product;

/// Builds the report of any kind of file, and ends its import.
class ImportTally {
public:
    ImportTally(UnitOfWork &work, const ImportOptions &options)
        : m_work(work), m_options(options) {}

    [[nodiscard]] ImportReport &report() { return m_report; }

    void noteAddedUp(RowNumber row, RowNumber into);

    /// Counts the ruling on a row and on those added to it. Returns whether it was accepted.
    bool note(RowNumber row, Quantity quantity, const Ruling<Amendment> &ruling);
    /// The same for a closed row, which counts only if it changed something.
    void noteClosed(RowNumber row, const Ruling<Amendment> &ruling);
    /// The same for all the rows that a list has of one product.
    void noteListed(std::span<const RowNumber> rows, Quantity quantity, Amendment::Effect effect);
    void refuse(RowNumber row, const RowRefusal &refusal);

    /// Names and counts a product of which a row was accepted.
    void noteProduct(Product &product, std::string_view name);

    /// The file has spoken of this product. Its earlier news for which `isOutdated` holds goes,
    /// unless this file brings it again.
    void supersedeNews(const Sku &sku, const std::function<bool(const FileNews &)> &isOutdated);
    void noteNews(FileNews news);

    /// Commits, unless a row was refused and the user has not chosen to skip such rows.
    Result<Outcome> finish();

private:
    const std::multimap<Sku, FileNews> &earlierNews();
    void saveNews();

    UnitOfWork &m_work;
    const ImportOptions &m_options;
    ImportReport m_report;
    std::multimap<RowNumber, RowNumber> m_addedTo;
    std::optional<std::multimap<Sku, FileNews>> m_earlierNews;
    std::vector<std::string> m_outdatedNews;
};

} // namespace allot
