#include "app/importing/import_tally.h"

#include <algorithm>

namespace allot {
namespace {

template <class Item>
void sortByRow(std::vector<Item> &items) {
    std::sort(items.begin(), items.end(),
              [](const Item &a, const Item &b) { return a.row < b.row; });
}

} // namespace

void ImportTally::noteAddedUp(RowNumber row, RowNumber into) {
    m_addedTo.emplace(into, row);
}

bool ImportTally::note(RowNumber row, Quantity quantity, const Ruling<Amendment> &ruling) {
    for (auto [added, end] = m_addedTo.equal_range(row); added != end;
         added = m_addedTo.erase(added)) {
        if (ruling)
            m_report.addedUp.push_back({added->second, row});
        else
            m_report.refused.push_back({added->second, ruling.error()});
    }
    if (!ruling) {
        m_report.refused.push_back({row, ruling.error()});
        return false;
    }

    m_report.units += quantity;
    if (ruling->kept)
        m_report.kept.push_back({row, *ruling->kept});
    switch (ruling->effect) {
    case Amendment::Effect::New:
        ++m_report.added;
        break;
    case Amendment::Effect::Changed:
        ++m_report.changed;
        m_report.changedRows.push_back(row);
        break;
    case Amendment::Effect::Unchanged:
        ++m_report.unchanged;
        m_report.unchangedRows.push_back(row);
        break;
    }
    return true;
}

void ImportTally::noteProduct(Product &product, std::string_view name) {
    product.offerName(name);
    if (product.stock().header().version == Version{0})
        ++m_report.newProducts;
}

Result<Outcome> ImportTally::finish(UnitOfWork &work, const ImportOptions &options) {
    sortByRow(m_report.refused);
    if (!m_report.refused.empty() && !options.skipBadRows)
        return fail(RowsRefused{std::move(m_report.refused)});

    std::ranges::sort(m_report.changedRows);
    std::ranges::sort(m_report.unchangedRows);
    std::ranges::sort(m_report.overdueRows);
    m_report.skippedRows = options.unreadRows + std::ssize(m_report.refused);
    sortByRow(m_report.addedUp);
    sortByRow(m_report.further);
    sortByRow(m_report.kept);
    work.outcome().import = std::move(m_report);
    return work.commit();
}

} // namespace allot
