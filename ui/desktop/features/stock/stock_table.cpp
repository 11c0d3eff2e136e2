#include "ui/desktop/features/stock/stock_table.h"

#include "ui/desktop/framework/tr.h"
#include "ui/wording/count_reasons.h"

namespace allot::desktop {

TableSpec<StockQuery> stockTableSpec(const QString &name) {
    using enum Column::Kind;
    using Sort = StockQuery::Sort;
    using Row = StockRow;
    const auto inPacks = [](const Row &row) {
        return row.measures == Measures{} ? std::string{} : row.measures.inPacks(row.quantity);
    };
    return {.look = {name, Tr::tr("Stock"), Tr::tr("Search by product, batch or location")},
            .fields =
                {{{Tr::tr("Location"), Text, false, &FeaturesInUse::locations},
                  Sort::Location,
                  [](const Row &row) { return row.place.location; }},
                 {{Tr::tr("SKU")}, Sort::Sku, &Row::sku},
                 {{Tr::tr("Name"), Elastic}, std::nullopt, &Row::productName},
                 {{Tr::tr("Batch"), Elastic}, std::nullopt, &Row::reference},
                 {{Tr::tr("Quantity"), Number}, Sort::Quantity, &Row::quantity},
                 {{Tr::tr("In packs"), Elastic, false, &FeaturesInUse::measures},
                  std::nullopt,
                  inPacks},
                 {{Tr::tr("Lot"), Elastic, false, &FeaturesInUse::lots}, std::nullopt, &Row::lot},
                 {{Tr::tr("Expiry"), Text, false, &FeaturesInUse::expiries},
                  std::nullopt,
                  &Row::expiry},
                 {{Tr::tr("Held because"), Elastic},
                  std::nullopt,
                  [](const Row &row) {
                      return Cell{wording::describeCountNote(row.hold.value_or("")), Tone::Warning};
                  }}},
            .filters = {{Tr::tr("Everything"), StockQuery::Filter::All},
                        {Tr::tr("On hold"), StockQuery::Filter::Held},
                        {Tr::tr("Without a location"), StockQuery::Filter::WithoutLocation}}};
}

} // namespace allot::desktop
