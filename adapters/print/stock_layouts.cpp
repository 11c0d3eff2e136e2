#include "adapters/print/layouts.h"
#include "adapters/print/report.h"

namespace allot::print {
namespace {

class StockReports {
    Q_DECLARE_TR_FUNCTIONS(StockReports)
    using Kind = Report::Column::Kind;

public:
    static Report of(const CountSheet &sheet) {
        const Stocktake &stocktake = sheet.stocktake;
        const bool isOpen = stocktake.state == Stocktake::State::Open;
        Report::Table lines{.columns = {{tr("Location"), 14, Kind::Strong},
                                        {tr("SKU"), 22, Kind::Strong},
                                        {tr("Name"), 26, Kind::Brief},
                                        {tr("Lot"), 14},
                                        {tr("Unit"), 8},
                                        {tr("Expected"), 12, Kind::Number},
                                        {tr("Counted"), 16, isOpen ? Kind::Blank : Kind::Number}},
                            .isDense = !isOpen};
        for (const CountRow &line : sheet.lines) {
            lines.rows.push_back({{text(line.place.location)},
                                  {text(line.place.sku)},
                                  {text(line.productName)},
                                  {text(line.place.lot)},
                                  {text(line.measures.unit)},
                                  {isOpen && stocktake.isBlind ? QString{} : text(line.expected)},
                                  {isOpen ? QString{} : text(line.counted.value_or(Quantity{}))}});
        }
        constexpr std::size_t spareLines = 4;
        const Report::Table found{tr("Found besides"),
                                  {{tr("Location"), 1, Kind::Blank},
                                   {tr("SKU"), 2, Kind::Blank},
                                   {tr("Lot"), 1, Kind::Blank},
                                   {tr("Counted"), 1, Kind::Blank}},
                                  std::vector<Report::Row>(isOpen ? spareLines : 0, Report::Row(4)),
                                  false,
                                  true};
        return {.title = tr("Stocktake"),
                .subject = text(stocktake.name),
                .facts = {tr("Printed %1").arg(text(sheet.day))},
                .tables = {std::move(lines).withoutEmptyColumns(), found}};
    }

    static Report of(const PurchaseOrder &purchase) {
        const SupplierOrder &order = purchase.order;
        Report::Table lines{.columns = {{tr("Product"), 56, Kind::Strong},
                                        {tr("In packs"), 26},
                                        {tr("Quantity"), 18, Kind::Number}}};
        for (const PurchaseRow &row : order.rows) {
            const Quantity quantity = row.purchase.quantity;
            lines.rows.push_back(
                {{text(row.sku), text(row.name)},
                 {row.measures == Measures{} ? QString{} : text(row.measures.inPacks(quantity))},
                 {text(quantity)}});
        }
        Report report{.title = tr("Purchase order"),
                      .subject =
                          purchase.reference ? text(*purchase.reference) : text(order.supplier),
                      .facts = {tr("Ordered %1").arg(text(order.day)),
                                tr("Needed by %1").arg(text(order.expected()))},
                      .tables = {std::move(lines).withoutEmptyColumns()}};
        if (purchase.reference)
            report.barcode = purchase.reference->text();
        const Report::Addresses addresses{
            Report::linesOf(purchase.buyer.name + '\n' + purchase.buyer.address),
            Report::linesOf(order.supplier)};
        if (!addresses.sender.isEmpty() || !addresses.recipient.isEmpty())
            report.addresses = addresses;
        return report;
    }
};

} // namespace

Pages layOut(const CountSheet &sheet) {
    return StockReports::of(sheet).layOut();
}
Pages layOut(const PurchaseOrder &order) {
    return StockReports::of(order).layOut();
}

} // namespace allot::print
