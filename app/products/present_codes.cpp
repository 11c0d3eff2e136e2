#include "app/products/present_codes.h"

#include "app/products/tracked_products.h"

namespace allot {
namespace {

using SkuVisitor = std::function<void(Sku &)>;

template <class Holder>
void visitSkus(Holder &holder, const SkuVisitor &visit);

void visitSkus(Sku &sku, const SkuVisitor &visit) {
    visit(sku);
}

void visitSkus(std::map<Sku, Quantity> &quantities, const SkuVisitor &visit) {
    for (const auto &[old, quantity] : std::exchange(quantities, {})) {
        Sku sku = old;
        visit(sku);
        quantities[sku] += quantity;
    }
}

template <class Item>
void visitSkus(std::vector<Item> &items, const SkuVisitor &visit) {
    for (Item &item : items)
        visitSkus(item, visit);
}

/// Commands keep their SKUs in fields of these few names.
template <class Holder>
void visitSkus(Holder &holder, const SkuVisitor &visit) {
    if constexpr (requires { holder.sku; })
        visitSkus(holder.sku, visit);
    else if constexpr (requires { holder.skus; })
        visitSkus(holder.skus, visit);
    else if constexpr (requires { holder.lines; })
        visitSkus(holder.lines, visit);
    else if constexpr (requires { holder.items; })
        visitSkus(holder.items, visit);
    else if constexpr (requires { holder.scope; })
        visitSkus(holder.scope, visit);
}

} // namespace

std::optional<Command> withPresentCodes(const Command &command, TrackedProducts &products) {
    Command copy = command;
    const auto forEachSku = [&](const SkuVisitor &visit) {
        std::visit([&](auto &each) { visitSkus(each, visit); }, copy);
    };
    std::vector<Sku> codes;
    forEachSku([&](const Sku &sku) { codes.push_back(sku); });
    const std::vector<Sku> present = products.presentCodes(codes);
    if (present == codes)
        return std::nullopt;

    auto next = present.begin();
    forEachSku([&](Sku &sku) { sku = *next++; });
    return copy;
}

} // namespace allot
