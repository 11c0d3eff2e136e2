#include "app/products/product_queries.h"

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"

namespace allot::sql {
namespace {

constexpr const char *joinProduct = "LEFT JOIN products p ON p.id = w.id";

Selection productsMatching(std::string_view search) {
    Selection products{.carried = "p.id", .from = "products p", .order = {"p.sort_key"}};
    for (const Word &word : Word::split(search)) {
        products.where.push_back(
            {"? OR p.id IN (SELECT product_id FROM barcodes WHERE ?)",
             {word.isIn({"p.sku_key", "p.name_key"}), word.isIn({"barcode_key"})}});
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
        return {"? = 0", {availableOfProduct(today)}};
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
    };
}

ListingPtr<ProductRow> listProducts(Connection &connection, std::vector<Selection> products,
                                    Direction direction, Date today) {
    const Projection shown{
        .columns = {"p.sku, p.name, p.splits_lines, p.order_limit, p.version, p.in_warehouse,"
                    " p.in_transit, p.allocated, p.backordered, p.backorders, ?, p.allocation_rule,"
                    " CASE WHEN ? THEN 1 ELSE 0 END, p.shelf_life_days",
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
        products.where.push_back(isAmong("p.sku_key", *query.skus));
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

std::vector<ProductRow> SqlQueries::completeSku(std::string_view typed, Date today, int limit) {
    const Fragment begins = startsWith("p.sku_key", keyOfTyped(typed));
    Selection beginning = productsMatching({});
    beginning.where.push_back(begins);
    Selection containing = productsMatching(typed);
    containing.where.push_back({"NOT (?)", {begins}});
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

std::vector<Barcode> SqlQueries::barcodesOf(const Sku &sku) {
    const Fragment statement{
        "SELECT barcode FROM barcodes WHERE product_id = ? ORDER BY barcode_key", {idOf(sku)}};
    std::vector<Barcode> barcodes;
    for (Rows rows = statement.run(m_connection); rows.next();)
        barcodes.push_back(rows.read<Barcode>());
    return barcodes;
}

bool SqlQueries::isEmpty() {
    return !m_connection.value<int>("SELECT 1 FROM products LIMIT 1");
}

} // namespace allot::sql
