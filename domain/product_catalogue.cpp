#include "domain/checks.h"
#include "domain/product.h"

#include <algorithm>

namespace allot {
namespace {

using checks::decline;

/// A quantity field must be able to tell the name from the number before it.
bool isFitName(std::string_view name) {
    return !name.empty() &&
           std::string_view{"0123456789.,"}.find(name.front()) == std::string::npos &&
           name.find_first_of("+=\n") == std::string::npos;
}

Decision<> checkPacks(const Sku &sku, const Measures &measures) {
    using enum StockRefusal::Cause;
    for (const Pack &pack : measures.packs) {
        if (!isFitName(pack.name) || foldedKey(pack.name) == foldedKey(measures.unit))
            return decline(StockRefusal{BadPackName, sku, {}, pack.name});
        if (!checks::inRange(pack.size, Quantity{1}))
            return decline(StockRefusal{BadPackSize, sku, {}, pack.name});
    }
    return {};
}

Decision<> checkBuying(const Sku &sku, const BuyingTerms &terms) {
    if (terms.leadDays < 0 || terms.leadDays > maxPolicyDays)
        return decline(Refusal{QuantityOutOfRange{Quantity{terms.leadDays}, Quantity{0}}});
    for (const auto &level : {terms.reorderPoint, terms.reorderTo}) {
        if (const auto allowed = checks::inRange(level.value_or(Quantity{}), Quantity{0}); !allowed)
            return decline(allowed.error());
    }
    if (terms.reorderTo && terms.reorderTo < terms.reorderPoint) {
        return decline(StockRefusal{.cause = StockRefusal::Cause::LevelBelowPoint,
                                    .sku = sku,
                                    .quantity = *terms.reorderPoint});
    }
    return {};
}

} // namespace

Decision<> Product::describe(ProductSettings settings) {
    settings.measures.unit = std::string{trimmed(settings.measures.unit)};
    settings.buying.supplier = std::string{trimmed(settings.buying.supplier)};
    return checkPacks(sku(), settings.measures)
        .and_then([&] { return checkBuying(sku(), settings.buying); })
        .and_then([&] { return checks::asDecision(configure(std::move(settings))); });
}

void Product::rename(const Sku &sku) {
    std::vector<Sku> &former = m_stock.editSettings().formerSkus;
    former.push_back(m_stock.sku());
    std::erase(former, sku);
    m_stock.setSku(sku);
}

Decision<> Product::setRetired(bool isRetired) {
    if (isRetired && totals() != ProductTotals{})
        return decline(StockRefusal{StockRefusal::Cause::StillInUse, sku()});
    m_stock.editSettings().isRetired = isRetired;
    return {};
}

} // namespace allot
