#pragma once

#include "app/buying/buying_commands.h"
#include "app/buying/buying_queries.h"

#include <functional>
#include <memory>

namespace allot {

class Queries;

/// What to buy is a rule of the domain, so storage only gives the candidates: the products that
/// match the search, and that are short or have a reorder point.
[[nodiscard]] std::unique_ptr<Listing<PurchaseRow>>
buyingListOf(std::function<std::vector<PurchaseRow>()> candidates, PurchaseQuery query, Date today);

/// All that is to be bought from one supplier, due after the longest of its lead times. May throw
/// StorageError.
struct SupplierOrder {
    std::string supplier;
    std::vector<PurchaseRow> rows;
    Date day;

    [[nodiscard]] static SupplierOrder read(Queries &queries, const std::string &supplier,
                                            Date today);
    [[nodiscard]] Date expected() const;
    [[nodiscard]] OrderStock command(const BatchRef &reference, std::optional<Date> eta) const;
};

/// The first of PO-20270304, PO-20270304-2... that names nothing yet. May throw StorageError.
[[nodiscard]] BatchRef unusedReference(Queries &queries, std::string_view prefix, Date today);

} // namespace allot
