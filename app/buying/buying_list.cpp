#include "app/buying/buying_list.h"

#include "app/natural_order.h"
#include "app/ports/queries.h"
#include "app/scanning/match.h"

#include <algorithm>

namespace allot {
namespace {

class BuyingList final : public Listing<PurchaseRow> {
public:
    BuyingList(std::function<std::vector<PurchaseRow>()> candidates, PurchaseQuery query,
               Date today)
        : m_candidates(std::move(candidates)), m_query(std::move(query)), m_today(today) {}

    std::vector<PurchaseRow> rows(const RowRange &range) override {
        const std::vector<PurchaseRow> list = read();
        const auto first = std::clamp<std::int64_t>(range.offset, 0, std::ssize(list));
        const auto end = std::clamp<std::int64_t>(first + range.limit, first, std::ssize(list));
        return {list.begin() + first, list.begin() + end};
    }

    std::int64_t count() override { return std::ssize(read()); }

    std::optional<std::int64_t> positionOf(const Sku &key) override {
        const std::vector<PurchaseRow> list = read();
        const auto found = std::ranges::find(list, key, &PurchaseRow::sku);
        return found == list.end() ? std::nullopt : std::optional{found - list.begin()};
    }

    void forEach(const Visitor &visit) override {
        for (PurchaseRow &row : read()) {
            if (!visit(std::move(row)))
                return;
        }
    }

private:
    [[nodiscard]] bool isListed(const PurchaseRow &row) const {
        using enum PurchaseQuery::Filter;
        if (m_query.supplier && foldedKey(*m_query.supplier) != foldedKey(row.terms.supplier))
            return false;
        return m_query.filter == All ||
               (!row.purchase.quantity.isZero() &&
                (m_query.filter == ToBuy || row.purchase.orderBy <= m_today));
    }

    [[nodiscard]] bool comesBefore(const PurchaseRow &a, const PurchaseRow &b) const {
        switch (m_query.sort) {
        case PurchaseQuery::Sort::Supplier:
            return std::is_lt(compareNaturally(a.terms.supplier, b.terms.supplier));
        case PurchaseQuery::Sort::Quantity:
            return a.purchase.quantity < b.purchase.quantity;
        case PurchaseQuery::Sort::OrderBy:
            return a.purchase.orderBy < b.purchase.orderBy;
        case PurchaseQuery::Sort::Sku:
            break;
        }
        return false;
    }

    /// The candidates come in SKU order, which breaks ties.
    [[nodiscard]] std::vector<PurchaseRow> read() const {
        std::vector<PurchaseRow> list;
        for (PurchaseRow &row : m_candidates()) {
            const auto purchase = purchaseFor(row.position, row.terms, row.measures, m_today);
            row.purchase = purchase.value_or(Purchase{});
            if (purchase && isListed(row))
                list.push_back(std::move(row));
        }
        std::ranges::stable_sort(
            list, [this](const auto &a, const auto &b) { return comesBefore(a, b); });
        if (m_query.direction == Direction::Descending)
            std::ranges::reverse(list);
        return list;
    }

    std::function<std::vector<PurchaseRow>()> m_candidates;
    PurchaseQuery m_query;
    Date m_today;
};

} // namespace

std::unique_ptr<Listing<PurchaseRow>>
buyingListOf(std::function<std::vector<PurchaseRow>()> candidates, PurchaseQuery query,
             Date today) {
    return std::make_unique<BuyingList>(std::move(candidates), std::move(query), today);
}

SupplierOrder SupplierOrder::read(Queries &queries, const std::string &supplier, Date today) {
    const PurchaseQuery query{.filter = PurchaseQuery::Filter::ToBuy, .supplier = supplier};
    std::vector<PurchaseRow> rows = queries.list(query, today)->all();
    return {rows.empty() ? supplier : rows.front().terms.supplier, std::move(rows), today};
}

Date SupplierOrder::expected() const {
    int longest = 0;
    for (const PurchaseRow &row : rows)
        longest = std::max(longest, row.terms.leadDays);
    return addDays(day, longest);
}

OrderStock SupplierOrder::command(const BatchRef &reference, std::optional<Date> eta) const {
    OrderStock order{reference, eta.value_or(expected()), supplier};
    for (const PurchaseRow &row : rows)
        order.lines.push_back({row.sku, row.purchase.quantity});
    return order;
}

BatchRef unusedReference(Queries &queries, std::string_view prefix, Date today) {
    std::string day = toIso(today);
    std::erase(day, '-');
    const std::string stem = std::string{prefix} + '-' + day;
    std::string name = stem;
    for (int number = 2; !queries.lookUp(name).empty(); ++number)
        name = stem + '-' + std::to_string(number);
    return BatchRef{name};
}

} // namespace allot
