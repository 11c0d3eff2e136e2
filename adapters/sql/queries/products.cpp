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
    };
}

ListingPtr<ProductRow> listProducts(Connection &connection, std::vector<Selection> products,
                                    Direction direction, Date today) {
    const Projection shown{
        .columns = {"p.sku, p.name, p.splits_lines, p.order_limit, p.version, p.in_warehouse,"
                    " p.in_transit, p.allocated, p.backordered, p.backorders, ?",
                    {availableOfProduct(today)}},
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

Fragment toBuy(Date today) {
    return {"p.backordered - CASE WHEN p.splits_lines = 1 THEN ? ELSE 0 END",
            {availableOfProduct(today)}};
}

Fragment conditionOf(ShortageQuery::Filter filter) {
    using enum ShortageQuery::Filter;
    switch (filter) {
    case All:
        break;
    case Urgent:
        return {"? = 1", {overBackorders("MAX(l.urgent)")}};
    case Dated:
        return {"? IS NOT NULL", {overBackorders("MIN(l.needed_by)")}};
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
        return products.orderFirstBy({"p.backorders"});
    case ShortageQuery::Sort::NeededBy:
        return products.orderFirstBy({orLastDay(overBackorders("MIN(l.needed_by)"))});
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
    products.where.emplace_back("p.backorders > 0");
    products.where.push_back(conditionOf(query.filter));
    sortShortages(products, query.sort, today);

    const Projection shown{
        .columns = {"p.sku, p.name, ?, p.backordered, ?, p.backorders, ?, ?",
                    {toBuy(today), availableOfProduct(today), overBackorders("MIN(l.needed_by)"),
                     overBackorders("MAX(l.urgent)")}},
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
        " FROM products p WHERE p.backorders > 0) w WHERE available >= smallest"
        " ORDER BY CASE WHEN available < backordered THEN available ELSE backordered END DESC,"
        " sort_key LIMIT ?",
        {availableOfProduct(today), overBackorders("MIN(l.quantity)"), limit}};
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
