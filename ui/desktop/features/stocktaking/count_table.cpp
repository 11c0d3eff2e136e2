#include "ui/desktop/features/stocktaking/count_table.h"

#include "ui/desktop/features/stocktaking/count_finding.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

TableSpec<CountQuery> countTableSpec(const QString &name) {
    using enum Column::Kind;
    using Sort = CountQuery::Sort;
    using Filter = CountQuery::Filter;
    using Row = CountRow;
    return {
        .look = {name, Tr::tr("Lines"), Tr::tr("Search lines"), {.text = Tr::tr("No lines.")}},
        .fields = {{{Tr::tr("Location"), Text, false, &FeaturesInUse::locations},
                    Sort::Location,
                    [](const Row &row) { return row.place.location; }},
                   {{Tr::tr("SKU")}, Sort::Sku, [](const Row &row) { return row.place.sku; }},
                   {{Tr::tr("Name"), Elastic, true}, std::nullopt, &Row::productName},
                   {{Tr::tr("Lot"), Elastic, false, &FeaturesInUse::lots},
                    std::nullopt,
                    [](const Row &row) { return row.place.lot; }},
                   {{Tr::tr("Expected"), Number}, std::nullopt, &Row::shownExpected},
                   {{Tr::tr("Counted"), Number}, std::nullopt, &Row::counted},
                   {{Tr::tr("Difference")}, Sort::Difference, findingOf},
                   {{Tr::tr("User"), Elastic, true}, std::nullopt, &Row::user},
                   {{Tr::tr("When"), Text, true},
                    std::nullopt,
                    [](const Row &row) { return row.at ? wording::text(*row.at) : QString{}; }}},
        .filters = {{Tr::tr("All lines"), Filter::All},
                    {Tr::tr("Differences"), Filter::Differences},
                    {Tr::tr("Not counted"), Filter::Uncounted},
                    {Tr::tr("Matches"), Filter::Matched}},
        .query = std::nullopt};
}

} // namespace allot::desktop
