#include "app/buying/buying_commands.h"
#include "app/unit_of_work.h"

namespace allot {

Result<Outcome> handle(const OrderStock &command, UnitOfWork &work) {
    std::vector<ProductRequest> requests;
    requests.reserve(command.lines.size());
    for (const OrderStock::Line &line : command.lines)
        requests.push_back({line.sku, {}, {command.reference}});
    if (const auto products = work.products().getAll(std::move(requests)); !products)
        return fail(products.error());

    for (const auto &[sku, quantity] : command.lines) {
        Product &product = *work.products().find(sku);
        if (const auto added = product.addBatch({command.reference, quantity, command.eta}); !added)
            return fail(added.error());
    }
    return work.commit();
}

} // namespace allot
