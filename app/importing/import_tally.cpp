#include "app/importing/import_tally.h"

#include <algorithm>
#include <set>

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
    if (!ruling) {
        refuse(row, ruling.error());
        return false;
    }
    for (auto [added, end] = m_addedTo.equal_range(row); added != end;
         added = m_addedTo.erase(added))
        m_report.addedUp.push_back({added->second, row});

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

void ImportTally::noteClosed(RowNumber row, const Ruling<Amendment> &ruling) {
    m_addedTo.erase(row);
    if (ruling && ruling->effect != Amendment::Effect::Unchanged)
        note(row, {}, ruling);
}

void ImportTally::noteListed(std::span<const RowNumber> rows, Quantity quantity,
                             Amendment::Effect effect) {
    note(rows.front(), quantity, Amendment{effect});
    if (effect == Amendment::Effect::New)
        return;
    auto &marked =
        effect == Amendment::Effect::Changed ? m_report.changedRows : m_report.unchangedRows;
    marked.insert(marked.end(), rows.begin() + 1, rows.end());
}

void ImportTally::refuse(RowNumber row, const RowRefusal &refusal) {
    m_report.refused.push_back({row, refusal});
    for (auto [added, end] = m_addedTo.equal_range(row); added != end;
         added = m_addedTo.erase(added))
        m_report.refused.push_back({added->second, refusal});
}

const std::multimap<Sku, FileNews> &ImportTally::earlierNews() {
    if (!m_earlierNews) {
        m_earlierNews.emplace();
        for (const FileNews &news : m_work.news().all()) {
            if (news.sku)
                m_earlierNews->emplace(*news.sku, news);
        }
    }
    return *m_earlierNews;
}

void ImportTally::supersedeNews(const Sku &sku,
                                const std::function<bool(const FileNews &)> &isOutdated) {
    for (auto [news, end] = earlierNews().equal_range(sku); news != end; ++news) {
        if (isOutdated(news->second))
            m_outdatedNews.push_back(news->second.id());
    }
}

void ImportTally::noteNews(FileNews news) {
    news.file = m_options.fileName;
    m_report.news.push_back(std::move(news));
}

/// News that was settled is neither saved nor reported again.
void ImportTally::saveNews() {
    if (m_report.news.empty() && m_outdatedNews.empty())
        return;
    std::map<std::string, bool> isSettled;
    for (const auto &[sku, news] : earlierNews())
        isSettled.emplace(news.id(), news.isSettled);
    std::set<std::string> gone{m_outdatedNews.begin(), m_outdatedNews.end()};
    std::vector<FileNews> added;
    std::erase_if(m_report.news, [&](const FileNews &news) {
        gone.erase(news.id());
        const auto [earlier, isNew] = isSettled.try_emplace(news.id(), false);
        if (isNew)
            added.push_back(news);
        return earlier->second;
    });
    m_work.changeNews(added, {gone.begin(), gone.end()});
}

void ImportTally::noteProduct(Product &product, std::string_view name) {
    product.offerName(name);
    if (product.stock().header().version == Version{0})
        ++m_report.newProducts;
}

Result<Outcome> ImportTally::finish() {
    sortByRow(m_report.refused);
    if (!m_report.refused.empty() && !m_options.skipBadRows)
        return fail(RowsRefused{std::move(m_report.refused)});

    std::ranges::sort(m_report.changedRows);
    std::ranges::sort(m_report.unchangedRows);
    std::ranges::sort(m_report.overdueRows);
    m_report.skippedRows = m_options.unreadRows + std::ssize(m_report.refused);
    sortByRow(m_report.addedUp);
    sortByRow(m_report.further);
    sortByRow(m_report.kept);
    sortByRow(m_report.news);
    saveNews();
    m_work.outcome().import = std::move(m_report);
    return m_work.commit();
}

} // namespace allot
