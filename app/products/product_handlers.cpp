#include "app/products/apply_rule.h"
#include "app/products/product_commands.h"

namespace allot {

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

} // namespace allot
