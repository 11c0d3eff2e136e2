#include "app/products/product_queries.h"

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/product_rows.h"
#include "app/buying/buying_list.h"

namespace allot::sql {
namespace {

constexpr const char *joinProduct = "LEFT JOIN products p ON p.id = w.id";

Selection productsMatching(std::string_view search) {
    Selection products{.carried = "p.id", .from = "products p", .order = {"p.sort_key"}};
    for (const Word &word : Word::split(search)) {
        products.where.push_back({"? OR p.id IN (SELECT product_id FROM barcodes WHERE ?"
                                  " UNION SELECT product_id FROM former_skus WHERE ?)",
                                  {word.isIn({"p.sku_key", "p.name_key", "UPPER(p.supplier)"}),
                                   word.isIn({"barcode_key"}), word.isIn({"sku_key"})}});
    }
    return products;
}

Fragment isProduct(const Sku &sku) {
    return {"w.id = ?", {idOf(sku)}};
}

// Products

Fragment conditionOf(ProductQuery::Filter filter, Date today) {
    using enum ProductQuery::Filter;
    switch (filter) {
    case All:
        break;
    case Available:
        return {"? > 0", {availableOfProduct(today)}};
    case SoldOut:
        return {"p.retired = 0 AND ? = 0", {availableOfProduct(today)}};
    case Current:
        return "p.retired = 0 OR p.in_warehouse + p.in_transit + p.backordered > 0";
    case Retired:
        return "p.retired = 1";
    case Backordered:
        return "p.backorders > 0";
    }
    return "TRUE";
}

void sortProducts(Selection &products, ProductQuery::Sort sort, Date today) {
    switch (sort) {
    case ProductQuery::Sort::Sku:
        break;
    case ProductQuery::Sort::Name:
        return products.orderFirstBy({orBlank("p.name_key")});
    case ProductQuery::Sort::InWarehouse:
        return products.orderFirstBy({"p.in_warehouse"});
    case ProductQuery::Sort::InTransit:
        return products.orderFirstBy({"p.in_transit"});
    case ProductQuery::Sort::Allocated:
        return products.orderFirstBy({"p.allocated"});
    case ProductQuery::Sort::Available:
        return products.orderFirstBy({availableOfProduct(today)});
    case ProductQuery::Sort::Backordered:
        return products.orderFirstBy({"p.backordered"});
    }
}

ProductRow readProduct(Rows &rows, Date) {
    return {
        .sku = rows.read<Sku>(),
        .name = rows.read<std::string>(),
        .splitsLines = rows.read<bool>(),
        .orderLimit = rows.readOptional<Quantity>(),
        .version = rows.read<Version>(),
        .totals = {rows.read<Quantity>(), rows.read<Quantity>(), rows.read<Quantity>(),
                   rows.read<Quantity>(), rows.read<std::int64_t>()},
        .available = rows.read<Quantity>(),
        .ownRule = rows.readOptional<AllocationRule>(),
        .rule = rows.read<bool>() ? AllocationRule::Flexible : AllocationRule::Whole,
        .shelfLifeDays = rows.read<int>(),
        .measures = readMeasures(rows),
        .buying = readBuyingTerms(rows),
        .isRetired = rows.read<bool>(),
    };
}

ListingPtr<ProductRow> listProducts(Connection &connection, std::vector<Selection> products,
                                    Direction direction, Date today) {
    const Projection shown{
        .columns =
            {"p.sku, p.name, p.splits_lines, p.order_limit, p.version, p.in_warehouse,"
             " p.in_transit, p.allocated, p.backordered, p.backorders, ?, p.allocation_rule,"
             " CASE WHEN ? THEN 1 ELSE 0 END, p.shelf_life_days, p.unit, p.packs, p.supplier,"
             " p.lead_days, p.reorder_point, p.reorder_to, p.retired",
             {availableOfProduct(today), Fragment{isFlexible}}},
        .joins = joinProduct,
    };
    return std::make_unique<SqlListing<ProductRow>>(
        Sections{connection, std::move(products), shown, direction}, readProduct, isProduct, today);
}

// Shortages

Fragment overBackorders(const Fragment &aggregate) {
    return {"(SELECT ? FROM lines l WHERE l.product_id = p.id AND l.finished = 0 AND l.state = "
            "{backordered})",
            {aggregate}};
}

/// Few products have any, and one set of them spares the others a look at their batches.
Fragment hasLinesOnExpired(Date today) {
    return {"p.id IN (SELECT b.product_id FROM batches b WHERE b.finished = 0"
            " AND b.expiry IS NOT NULL AND b.allocated > 0 AND ?)",
            {isExpired(today)}};
}

/// Over the parts that are backordered or on expired stock.
Fragment overShortParts(const Fragment &aggregate, Date today) {
    return {"(SELECT ? FROM lines l ? WHERE l.product_id = p.id AND l.finished = 0"
            " AND (l.state = {backordered} OR l.state IN {allocated} AND ?))",
            {aggregate, Fragment{joinBatchOfLine}, isExpired(today)}};
}

Fragment shortLines(Date today) {
    return overShortParts("COUNT(DISTINCT l.number)", today);
}

Fragment ordersCompletedByBuying(Date today) {
    const Fragment lacksMore =
        orderHasPart({"o.product_id <> l.product_id AND ?", {isShortPart(today)}});
    return overShortParts({"COUNT(DISTINCT CASE WHEN NOT ? THEN l.order_key END)", {lacksMore}},
                          today);
}

Fragment allocatedOfExpired(Date today) {
    return {"(SELECT ? FROM batches b WHERE b.product_id = p.id AND b.finished = 0 AND ?)",
            {sum("b.allocated"), isExpired(today)}};
}

Fragment isShort(Date today) {
    return {"p.backorders > 0 OR ? AND ? > ?",
            {hasLinesOnExpired(today), allocatedOfExpired(today), availableOfProduct(today)}};
}

/// Free stock counts where lines would take it. What a flexible backorder has left free, or a
/// line with a shelf life, may be too short-dated.
Fragment toBuy(Date today) {
    return {"p.backordered + ? - CASE WHEN CASE WHEN ? THEN p.backorders = 0"
            " ELSE p.splits_lines = 1 AND p.shelf_life_days = 0 END THEN ? ELSE 0 END",
            {allocatedOfExpired(today), Fragment{isFlexible}, availableOfProduct(today)}};
}

Fragment conditionOf(ShortageQuery::Filter filter, Date today) {
    using enum ShortageQuery::Filter;
    switch (filter) {
    case All:
        break;
    case Urgent:
        return {"? = 1", {overShortParts("MAX(l.urgent)", today)}};
    case Dated:
        return {"? IS NOT NULL", {overShortParts("MIN(l.needed_by)", today)}};
    }
    return "TRUE";
}

void sortShortages(Selection &products, ShortageQuery::Sort sort, Date today) {
    switch (sort) {
    case ShortageQuery::Sort::Sku:
        break;
    case ShortageQuery::Sort::Name:
        return products.orderFirstBy({orBlank("p.name_key")});
    case ShortageQuery::Sort::ToBuy:
        return products.orderFirstBy({toBuy(today)});
    case ShortageQuery::Sort::Backordered:
        return products.orderFirstBy({"p.backordered"});
    case ShortageQuery::Sort::Available:
        return products.orderFirstBy({availableOfProduct(today)});
    case ShortageQuery::Sort::Lines:
        return products.orderFirstBy({shortLines(today)});
    case ShortageQuery::Sort::NeededBy:
        return products.orderFirstBy({orLastDay(overShortParts("MIN(l.needed_by)", today))});
    case ShortageQuery::Sort::Completes:
        products.isCostly = true;
        return products.orderFirstBy({ordersCompletedByBuying(today)});
    }
}

ShortageRow readShortage(Rows &rows, Date) {
    return {
        .sku = rows.read<Sku>(),
        .name = rows.read<std::string>(),
        .toBuy = rows.read<Quantity>(),
        .backordered = rows.read<Quantity>(),
        .available = rows.read<Quantity>(),
        .lines = rows.read<std::int64_t>(),
        .neededBy = rows.readOptional<Date>(),
        .urgent = rows.read<bool>(),
        .completes = rows.read<std::int64_t>(),
    };
}

} // namespace

ListingPtr<ProductRow> SqlQueries::list(const ProductQuery &query, Date today) {
    Selection products = productsMatching(query.search);
    products.where.push_back(conditionOf(query.filter, today));
    if (query.skus)
        products.where.push_back({"p.id IN ?", {idsOf(*query.skus)}});
    sortProducts(products, query.sort, today);
    return listProducts(m_connection, {products}, query.direction, today);
}

ListingPtr<ShortageRow> SqlQueries::list(const ShortageQuery &query, Date today) {
    Selection products = productsMatching(query.search);
    products.where.push_back(isShort(today));
    products.where.push_back(conditionOf(query.filter, today));
    sortShortages(products, query.sort, today);

    const Projection shown{
        .columns = {"p.sku, p.name, ?, p.backordered, ?, ?, ?, ?, ?",
                    {toBuy(today), availableOfProduct(today), shortLines(today),
                     overShortParts("MIN(l.needed_by)", today),
                     overShortParts("MAX(l.urgent)", today),
                     query.countsCompleted ? ordersCompletedByBuying(today) : Fragment{"0"}}},
        .joins = joinProduct,
    };
    return std::make_unique<SqlListing<ShortageRow>>(
        Sections{m_connection, {products}, shown, query.direction}, readShortage, isProduct, today);
}

ListingPtr<PurchaseRow> SqlQueries::list(const PurchaseQuery &query, Date today) {
    Selection products = productsMatching(query.search);
    products.where.push_back(
        {"p.retired = 0 AND (p.backorders > 0 OR p.reorder_point IS NOT NULL OR ?)",
         {hasLinesOnExpired(today)}});
    const Projection shown{
        .columns = {"p.sku, p.name, p.unit, p.packs, p.supplier, p.lead_days, p.reorder_point,"
                    " p.reorder_to, ?, p.backordered + ?, p.backordered,"
                    " CASE WHEN p.backorders > 0 OR ? THEN ? END,"
                    " CASE WHEN ? THEN 1 ELSE 0 END, p.in_transit",
                    {availableOfProduct(today), allocatedOfExpired(today), hasLinesOnExpired(today),
                     overShortParts(
                         "CASE WHEN COUNT(l.needed_by) = COUNT(*) THEN MIN(l.needed_by) END",
                         today),
                     Fragment{isFlexible}}},
        .joins = joinProduct,
    };
    const auto candidates = [this, products, shown] {
        std::vector<PurchaseRow> all;
        Sections{m_connection, {products}, shown, Direction::Ascending}.readAll([&](Rows &rows) {
            all.push_back({rows.read<Sku>(),
                           rows.read<std::string>(),
                           readMeasures(rows),
                           readBuyingTerms(rows),
                           {rows.read<Quantity>(), rows.read<Quantity>(), rows.read<Quantity>(),
                            rows.readOptional<Date>(), rows.read<AllocationRule>()},
                           rows.read<Quantity>()});
            return true;
        });
        return all;
    };
    return buyingListOf(candidates, query, today);
}

std::vector<ProductRow> SqlQueries::completeSku(std::string_view typed, Date today, int limit) {
    const Fragment begins = startsWith("p.sku_key", keyOfTyped(typed));
    Selection beginning = productsMatching({});
    beginning.where.emplace_back("p.retired = 0");
    beginning.where.push_back(begins);
    Selection containing = productsMatching(typed);
    containing.where.push_back({"p.retired = 0 AND NOT (?)", {begins}});
    return listProducts(m_connection, {beginning, containing}, Direction::Ascending, today)
        ->rows({.limit = limit});
}

std::vector<Sku> SqlQueries::rebalanceCandidates(Date today, int limit) {
    // No repacking fills a line that is larger than all the free stock together.
    const Fragment statement{
        "SELECT sku FROM (SELECT p.sku, p.sort_key, p.backordered, ? AS available, ? AS smallest"
        " FROM products p WHERE p.backorders > 0 AND NOT (?)) w WHERE available >= smallest"
        " ORDER BY CASE WHEN available < backordered THEN available ELSE backordered END DESC,"
        " sort_key LIMIT ?",
        {availableOfProduct(today), overBackorders("MIN(l.quantity)"), Fragment{isFlexible},
         limit}};
    std::vector<Sku> skus;
    for (Rows rows = statement.run(m_connection); rows.next();)
        skus.push_back(rows.read<Sku>());
    return skus;
}

std::map<Sku, ProductSettings> SqlQueries::settingsOf(const std::vector<Sku> &skus) {
    static const std::string select =
        selectFrom(withProductSettings({{"id"}, {"sku"}})) +
        "products WHERE id IN (SELECT id FROM products WHERE sku_key {in_texts} "
        "UNION SELECT product_id FROM former_skus WHERE sku_key {in_texts})";
    std::map<ProductId, std::pair<Sku, ProductSettings>> products;
    const auto keys = keysOf(std::span{skus});
    for (Rows rows = m_connection.query(select, {keys, keys}); rows.next();) {
        const auto id = rows.read<ProductId>();
        products.insert({id, {rows.read<Sku>(), readProductSettings(rows)}});
    }
    const Fragment barcodes{"SELECT product_id, barcode FROM barcodes WHERE of_pack = 0"
                            " AND product_id IN ? ORDER BY barcode_key",
                            {idsOf(skus)}};
    for (Rows rows = barcodes.run(m_connection); rows.next();) {
        if (const auto product = products.find(rows.read<ProductId>()); product != products.end())
            product->second.second.barcodes.push_back(rows.read<Barcode>());
    }

    std::map<Sku, ProductSettings> found;
    for (const auto &[id, product] : products) {
        found.insert(product);
        for (const Sku &former : product.second.formerSkus)
            found.emplace(former, product.second);
    }
    return found;
}

FeaturesInUse SqlQueries::featuresInUse() {
    Rows rows = m_connection.query(R"(
        SELECT (SELECT 1 FROM products WHERE name IS NOT NULL LIMIT 1),
               (SELECT 1 FROM batches WHERE finished = 0 AND lot IS NOT NULL LIMIT 1),
               (SELECT 1 FROM batches WHERE finished = 0 AND expiry IS NOT NULL LIMIT 1),
               (SELECT 1 FROM balances WHERE sort_key > '' LIMIT 1),
               (SELECT 1 FROM products WHERE unit IS NOT NULL OR packs IS NOT NULL LIMIT 1),
               (SELECT 1 FROM products WHERE supplier IS NOT NULL LIMIT 1),
               (SELECT 1 FROM products WHERE reorder_point IS NOT NULL LIMIT 1))");
    if (!rows.next())
        return {};
    return {rows.read<bool>(), rows.read<bool>(), rows.read<bool>(), rows.read<bool>(),
            rows.read<bool>(), rows.read<bool>(), rows.read<bool>()};
}

bool SqlQueries::isEmpty() {
    return !m_connection.value<int>("SELECT 1 FROM products LIMIT 1");
}

} // namespace allot::sql
