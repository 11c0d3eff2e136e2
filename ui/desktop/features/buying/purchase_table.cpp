#include "ui/desktop/features/buying/purchase_table.h"

#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

TableSpec<PurchaseQuery> purchaseTableSpec(const QString &name) {
    using enum Column::Kind;
    using Sort = PurchaseQuery::Sort;
    using Filter = PurchaseQuery::Filter;
    using Row = PurchaseRow;
    const auto inPacks = [](const Row &row) {
        return row.measures == Measures{} ? std::string{}
                                          : row.measures.inPacks(row.purchase.quantity);
    };
    const auto orderBy = [](const Row &row) {
        return row.purchase.quantity.isZero() ? Cell::status(Tr::tr("Use free stock"), Tone::Info)
                                              : Cell{row.purchase.orderBy};
    };
    return {.look = {name,
                     Tr::tr("Buying"),
                     Tr::tr("Search by supplier or product"),
                     {"circle-check", Tr::tr("Nothing to buy"),
                      Tr::tr("A product is listed here when it is short, or below the reorder "
                             "point that you give it.")}},
            .fields = {{{Tr::tr("Supplier"), Elastic, false, &FeaturesInUse::suppliers},
                        Sort::Supplier,
                        [](const Row &row) { return row.terms.supplier; }},
                       {{Tr::tr("SKU")}, Sort::Sku, &Row::sku},
                       {{Tr::tr("Name"), Elastic}, std::nullopt, &Row::name},
                       {{Tr::tr("To buy"), Number},
                        Sort::Quantity,
                        [](const Row &row) { return row.purchase.quantity; }},
                       {{Tr::tr("In packs"), Elastic, false, &FeaturesInUse::measures},
                        std::nullopt,
                        inPacks},
                       {{Tr::tr("Order by")}, Sort::OrderBy, orderBy}},
            .filters = {{Tr::tr("Everything"), Filter::All},
                        {Tr::tr("To order today"), Filter::DueToday}}};
}

} // namespace allot::desktop
