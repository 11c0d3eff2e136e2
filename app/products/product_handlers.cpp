#include "app/products/many_products.h"
#include "app/products/product_commands.h"
#include "app/unit_of_work.h"

#include <algorithm>

namespace allot {
namespace {

Result<> describeProduct(Product &product, ProductSettings settings, UnitOfWork &work) {
    const std::vector<Barcode> before = product.settings().allBarcodes();
    if (const auto decision = product.describe(std::move(settings)); !decision)
        return fail(errorOf(decision.error()));
    const std::vector<Barcode> after = product.settings().allBarcodes();
    return after == before ? Result<>{} : checkBarcodesFree(work, product.sku(), after);
}

tl::unexpected<Error> codeTaken(const Sku &code, const Sku &owner) {
    return fail(StockRefusal{StockRefusal::Cause::CodeTaken, owner, {}, code.text()});
}

} // namespace

void TradeChange::applyTo(ProductSettings &settings) const {
    Measures &measures = settings.measures;
    measures.unit = unit.value_or(measures.unit);
    if (dropsPacks)
        measures.packs.clear();
    for (const Pack &pack : packs)
        measures.setPack(pack);

    BuyingTerms &terms = settings.buying;
    terms = {supplier.value_or(terms.supplier), leadDays.value_or(terms.leadDays),
             reorderPoint.value_or(terms.reorderPoint), reorderTo.value_or(terms.reorderTo)};
}

Result<Outcome> handle(const AddProduct &command, UnitOfWork &work) {
    if (const auto valid = checkDays(command.trade.leadDays); !valid)
        return fail(valid.error());
    if (const Product *known = work.products().get({command.sku}))
        return codeTaken(command.sku, known->sku());

    ProductSettings settings{.name = command.name, .barcodes = command.barcodes};
    command.trade.applyTo(settings);
    return describeProduct(work.products().create(command.sku), std::move(settings), work)
        .and_then([&] { return work.commit(); });
}

Act ChangeProducts::act() const {
    return {.action = Action::ChangeProduct, .sku = onlyOne(skus)};
}

Result<Outcome> handle(const ChangeProducts &command, UnitOfWork &work) {
    for (const auto days : {command.shelfLifeDays, command.trade.leadDays}) {
        if (const auto valid = checkDays(days); !valid)
            return fail(valid.error());
    }
    const ProductSettings given{.barcodes = command.barcodes.value_or(std::vector<Barcode>{}),
                                .measures = {{}, command.trade.packs}};
    if (const auto barcodes = given.allBarcodes(); !barcodes.empty() && command.skus.size() > 1)
        return fail(BarcodeTaken{barcodes.front(), command.skus.front()});

    const auto change = [&](Product &product) {
        ProductSettings settings = product.settings();
        settings.name = command.name.value_or(settings.name);
        settings.splitsLines = command.splitsLines.value_or(settings.splitsLines);
        settings.orderLimit = command.orderLimit.value_or(settings.orderLimit);
        settings.barcodes = command.barcodes.value_or(settings.barcodes);
        settings.rule = command.rule.value_or(settings.rule);
        settings.shelfLifeDays = command.shelfLifeDays.value_or(settings.shelfLifeDays);
        command.trade.applyTo(settings);
        return describeProduct(product, std::move(settings), work);
    };
    return withEach(work, command.skus, change).and_then([&] { return work.commit(); });
}

Result<Outcome> handle(const RenameProduct &command, UnitOfWork &work) {
    const Sku owner = work.products().presentCodes({command.newSku}).front();
    std::vector<ProductRequest> requests{{command.sku}};
    if (owner != command.sku)
        requests.push_back({owner});
    work.products().load(requests);

    Product *product = work.products().find(command.sku);
    if (!product)
        return fail(UnknownSku{command.sku});
    if (const Product *other = work.products().find(owner); other && other != product)
        return codeTaken(command.newSku, other->sku());
    product->rename(command.newSku);
    return work.commit();
}

Result<Outcome> handle(const RetireProduct &command, UnitOfWork &work) {
    Product *product = work.products().get({command.sku});
    if (!product)
        return fail(UnknownSku{command.sku});
    return work.commitIf(product->setRetired(command.isRetired));
}

} // namespace allot
