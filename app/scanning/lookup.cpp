#include "app/scanning/lookup.h"

#include "app/ports/queries.h"
#include "app/scanning/scan_code.h"
#include "app/stock/batch_queries.h"

#include <algorithm>

namespace allot {
namespace {

using Matches = std::vector<Match>;

template <class Target>
Matches only(Matches matches) {
    std::erase_if(matches,
                  [](const Match &match) { return !std::holds_alternative<Target>(match.target); });
    return matches;
}

/// A shipment that is due stands for the batches that share its reference.
Matches named(Queries &queries, const Scan &scan) {
    Matches matches = scan.plain.empty() ? Matches{} : queries.lookUp(scan.plain);
    if (!only<ShipmentKey>(matches).empty()) {
        std::erase_if(matches, [](const Match &match) {
            return std::holds_alternative<BatchKey>(match.target);
        });
    }
    return matches;
}

Matches labelled(Queries &queries, const Scan &scan, Date today) {
    Matches matches;
    for (const BatchKey &key : scan.batchCodes()) {
        const BatchQuery query{
            .filter = BatchQuery::Filter::All, .sku = key.sku, .reference = key.reference};
        for (const BatchRow &row : queries.list(query, today)->all())
            matches.push_back({row.key(), row.productName});
    }
    return matches;
}

Matches batchesOfLot(Queries &queries, const Sku &sku, const std::string &lot, Date today) {
    const BatchQuery query{.search = lot, .filter = BatchQuery::Filter::All, .sku = sku};
    Matches matches;
    for (const BatchRow &row : queries.list(query, today)->all()) {
        if (foldedKey(row.batch.lot) == foldedKey(lot))
            matches.push_back({row.key(), row.productName});
    }
    return matches;
}

Matches described(Queries &queries, const Gs1Fields &label, Date today) {
    if (label.gtin) {
        for (const std::string &spelling : label.gtin->spellings()) {
            const Matches products = only<Sku>(queries.lookUp(spelling));
            if (products.empty())
                continue;
            const Sku &sku = std::get<Sku>(products.front().target);
            const Matches batches =
                label.lot ? batchesOfLot(queries, sku, *label.lot, today) : Matches{};
            return batches.empty() ? products : batches;
        }
    }
    return label.order ? only<OrderId>(queries.lookUp(label.order->text())) : Matches{};
}

Matches matchesOf(Queries &queries, const Scan &scan, Date today) {
    Matches matches = named(queries, scan);
    if (matches.empty())
        matches = labelled(queries, scan, today);
    if (matches.empty() && scan.gs1)
        matches = described(queries, *scan.gs1, today);
    return matches;
}

} // namespace

std::optional<ScannedProduct> productNamedBy(Queries &queries, const Scan &scan, Date today) {
    for (const Barcode &code : scan.productCodes()) {
        const Matches products = only<Sku>(queries.lookUp(code.text()));
        if (products.empty())
            continue;
        const Sku &sku = std::get<Sku>(products.front().target);
        const Gs1Fields label = scan.gs1.value_or(Gs1Fields{});
        ScannedProduct product{sku, queries.settingsOf({sku})[sku],
                               label.count.value_or(Quantity{1}), label.lot};
        const ScanCodes codes = scanCodesOf(product.settings);
        if (const auto pack = std::ranges::find(codes, code, &ScanCode::code); pack != codes.end())
            product.units = Quantity{product.units.units() * pack->units.units()};
        return product;
    }
    for (const BatchKey &key : scan.batchCodes()) {
        const BatchQuery query{
            .filter = BatchQuery::Filter::All, .sku = key.sku, .reference = key.reference};
        for (const BatchRow &row : queries.list(query, today)->all())
            return ScannedProduct{row.sku,
                                  queries.settingsOf({row.sku})[row.sku],
                                  {},
                                  row.batch.lot,
                                  row.batch.reference};
    }
    return std::nullopt;
}

Lookup lookUpScan(Queries &queries, std::string_view raw, Date today) {
    Lookup lookup{readScan(raw, today)};
    lookup.matches = matchesOf(queries, lookup.scan, today);
    if (lookup.matches.empty()) {
        lookup.hint = layoutHintFor(raw, [&](const std::string &meant) {
            return !matchesOf(queries, readScan(meant, today), today).empty();
        });
    }
    return lookup;
}

} // namespace allot
