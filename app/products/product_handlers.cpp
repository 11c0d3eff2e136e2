#include "app/products/many_products.h"
#include "app/products/product_commands.h"

namespace allot {

Act ChangeProducts::act() const {
    return {.action = Action::ChangeProduct, .sku = onlyOne(skus)};
}

Result<Outcome> handle(const ChangeProducts &command, UnitOfWork &work) {
    if (const auto valid = checkDays(command.shelfLifeDays); !valid)
        return fail(valid.error());
    if (command.barcodes && !command.barcodes->empty() && !command.skus.empty()) {
        const Sku &first = command.skus.front();
        if (command.skus.size() > 1)
            return fail(BarcodeTaken{command.barcodes->front(), first});
        if (const auto unused = checkBarcodesFree(work, first, *command.barcodes); !unused)
            return fail(unused.error());
    }
    return changeMany(work, command.skus, [&](Product &product) {
        ProductSettings settings = product.settings();
        settings.name = command.name.value_or(settings.name);
        settings.splitsLines = command.splitsLines.value_or(settings.splitsLines);
        settings.orderLimit = command.orderLimit.value_or(settings.orderLimit);
        settings.barcodes = command.barcodes.value_or(settings.barcodes);
        settings.rule = command.rule.value_or(settings.rule);
        settings.shelfLifeDays = command.shelfLifeDays.value_or(settings.shelfLifeDays);
        return product.configure(std::move(settings));
    });
}

} // namespace allot
