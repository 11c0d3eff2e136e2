#include "ui/desktop/features/products/products_screen.h"

#include "app/products/product_queries.h"
#include "ui/desktop/features/lines/line_table.h"
#include "ui/desktop/features/products/product_actions.h"
#include "ui/desktop/features/stock/batch_table.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/shell/work_groups.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/input.h"
#include "ui/wording/wording.h"

#include <QStackedWidget>
#include <QTabBar>

namespace allot::desktop {

namespace {

Cell backorderedOf(const ProductRow &row) {
    const Cell cell = row.totals.backordered;
    return row.totals.backordered.isZero() ? cell : cell.in(Tone::Bad);
}

Cell splittingOf(const ProductRow &row) {
    return row.splitsLines ? Tr::tr("Allowed") : QString();
}

TableSpec<ProductQuery> productTableSpec() {
    using enum Column::Kind;
    using Sort = ProductQuery::Sort;
    using Filter = ProductQuery::Filter;
    using Row = ProductRow;
    return {
        .look = {"products",
                 Tr::tr("Products"),
                 Tr::tr("Search by SKU, name or barcode"),
                 {"sofa",
                  Tr::tr("No products yet"),
                  Tr::tr("Add one, or let it appear with its first batch."),
                  {"addProduct", "importShipments", "addBatch"}}},
        .fields = {{{Tr::tr("SKU")}, Sort::Sku, [](const Row &row) { return row.sku; }},
                   {{Tr::tr("Name"), Elastic}, Sort::Name, [](const Row &row) { return row.name; }},
                   {{Tr::tr("Unit"), Text, false, &FeaturesInUse::measures},
                    std::nullopt,
                    [](const Row &row) { return row.measures.unit; }},
                   {{Tr::tr("In warehouse"), Number},
                    Sort::InWarehouse,
                    [](const Row &row) { return row.totals.inWarehouse; }},
                   {{Tr::tr("In transit"), Number},
                    Sort::InTransit,
                    [](const Row &row) { return row.totals.inTransit; }},
                   {{Tr::tr("Allocated"), Number},
                    Sort::Allocated,
                    [](const Row &row) { return row.totals.allocated; }},
                   {{Tr::tr("Available"), Number},
                    Sort::Available,
                    [](const Row &row) { return row.available; }},
                   {{Tr::tr("Backordered"), Number}, Sort::Backordered, backorderedOf},
                   {{Tr::tr("Supplier"), Elastic, true},
                    std::nullopt,
                    [](const Row &row) { return row.buying.supplier; }},
                   {{Tr::tr("Reorder point"), Number, true},
                    std::nullopt,
                    [](const Row &row) { return row.buying.reorderPoint; }},
                   {{Tr::tr("Splitting"), Text, true}, std::nullopt, splittingOf},
                   {{Tr::tr("Order limit"), Number, true},
                    std::nullopt,
                    [](const Row &row) { return row.orderLimit; }}},
        .filters = {{Tr::tr("Current"), Filter::Current},
                    {Tr::tr("Available"), Filter::Available},
                    {Tr::tr("Sold out"), Filter::SoldOut},
                    {Tr::tr("Backordered"), Filter::Backordered},
                    {Tr::tr("Retired"), Filter::Retired},
                    {Tr::tr("All products"), Filter::All}}};
}

Summary summaryOfProduct(const ProductRow &row) {
    Cell status =
        Cell::status(Tr::tr("%1 available").arg(wording::text(row.available)), Tone::Good);
    if (!row.totals.backordered.isZero())
        status = Cell::status(Tr::tr("%1 on backorder").arg(wording::text(row.totals.backordered)),
                              Tone::Bad);
    else if (row.available.isZero())
        status = Cell::status(Tr::tr("Sold out"), Tone::Warning);
    if (row.isRetired)
        status = Cell::status(Tr::tr("Retired"), Tone::Muted);
    QStringList packs;
    for (const Pack &pack : row.measures.packs)
        packs << wording::typedForm({pack.name, pack.size});
    return {wording::text(row.sku),
            wording::text(row.name),
            status,
            {{Tr::tr("Splitting"), splittingOf(row)},
             {Tr::tr("Order limit"), row.orderLimit},
             {Tr::tr("Packs"), packs.join(u", ")},
             {Tr::tr("Supplier"), row.buying.supplier},
             {Tr::tr("Reorder point"), row.buying.reorderPoint}}};
}

class ProductsScreen final : public ListDetailScreen {
public:
    ProductsScreen(Shell &shell, Table<ProductQuery> *products)
        : ListDetailScreen(shell, products, 62),
          m_tabs(named(new QTabBar, "productTabs", Tr::tr("Views of the product"))),
          m_pages(new QStackedWidget) {
        m_tabs->setExpanding(false);
        m_tabs->setUsesScrollButtons(false);
        m_tabs->setElideMode(Qt::ElideRight);
        addDetail(m_tabs, 0);
        addDetail(m_pages);
        connect(m_tabs, &QTabBar::currentChanged, m_pages, &QStackedWidget::setCurrentIndex);

        auto *lines = makeLineTable(shell, "productLines", LinesOf::Product);
        addView({Tr::tr("Order lines"), lines,
                 [lines](const Sku &sku) { lines->setQuery(LineQuery{.sku = sku}); }});
        auto spec = batchTableSpec("productBatches", BatchesOf::Product);
        spec.query.reset();
        auto *batches = new Table<BatchQuery>(shell, spec);
        connect(batches, &TablePanel::activated, this,
                [&shell, batches] { shell.goTo(*batches->currentKey()); });
        addView({Tr::tr("Batches"), batches,
                 [batches](const Sku &sku) { batches->setQuery(BatchQuery{.sku = sku}); }});
        connect(&shell, &Shell::productViewAdded, this, &ProductsScreen::addView);

        follow(products, summaryOfProduct, [this](const ProductRow &row) {
            for (const ProductView &view : m_views)
                view.show(row.sku);
        });
        connect(products, &TablePanel::activated, this, [this] { m_tabs->setFocus(); });
    }

private:
    /// The view that is added last comes first.
    void addView(const ProductView &view) {
        m_views.push_back(view);
        m_pages->insertWidget(0, view.widget);
        m_tabs->insertTab(0, view.title);
        m_tabs->setCurrentIndex(0);
        m_pages->setCurrentIndex(0);
    }

    QTabBar *m_tabs;
    QStackedWidget *m_pages;
    std::vector<ProductView> m_views;
};

} // namespace

void installProducts(Shell &shell) {
    addProductActions(shell);
    auto *products = new Table<ProductQuery>(shell, productTableSpec());
    shell.addScreen({"products", Tr::tr("Products"), "sofa", 54, work_groups::storing()},
                    new ProductsScreen(shell, products));
    shell.route<Sku>([&shell, products](const Sku &sku) {
        products->reveal(sku);
        shell.showScreen("products");
    });
}

} // namespace allot::desktop
