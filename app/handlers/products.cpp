#include "app/commands/products.h"
#include "app/handlers/apply.h"

#include <set>

namespace allot {
namespace {

Result<Outcome> changeMany(UnitOfWork &work, std::span<const Sku> skus, const ProductRule &rule) {
    std::vector<ProductRequest> requests;
    for (const Sku &sku : std::set<Sku>{skus.begin(), skus.end()})
        requests.push_back({sku});
    const auto done = inChunks(work, requests, [&](std::size_t index) {
        return applyTo(work, requests[index].sku, rule);
    });
    if (!done)
        return fail(done.error());
    return work.commit();
}

std::optional<Sku> onlyOne(std::span<const Sku> skus) {
    return skus.size() == 1 ? std::optional{skus.front()} : std::nullopt;
}

} // namespace

Act ChangeProducts::act() const {
    return {.action = Action::ChangeProduct, .sku = onlyOne(skus)};
}

Result<Outcome> handle(const ChangeProducts &command, UnitOfWork &work) {
    if (command.barcodes && !command.barcodes->empty() && !command.skus.empty()) {
        const Sku &first = command.skus.front();
        if (command.skus.size() > 1)
            return fail(BarcodeTaken{command.barcodes->front(), first});
        if (const auto unused = checkBarcodesFree(work, first, *command.barcodes); !unused)
            return fail(unused.error());
    }
    return changeMany(work, command.skus, [&](Product &product) {
        const ProductSettings &now = product.settings();
        return product.configure(
            {command.name.value_or(now.name), command.splitsLines.value_or(now.splitsLines),
             command.orderLimit.value_or(now.orderLimit), command.barcodes.value_or(now.barcodes)});
    });
}

Act Rebalance::act() const {
    return {.action = Action::Rebalance, .sku = onlyOne(skus)};
}

Result<Outcome> handle(const Rebalance &command, UnitOfWork &work) {
    const auto skus = command.skus.empty() ? work.repository().skusWithOpenLines() : command.skus;
    work.outcome().act.sku = onlyOne(skus);
    return changeMany(work, skus, [](Product &product) {
        product.rebalance();
        return Ruling<>{};
    });
}

} // namespace allot
