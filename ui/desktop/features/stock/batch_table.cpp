#include "ui/desktop/features/stock/batch_table.h"

#include "ui/desktop/framework/tr.h"
#include "ui/wording/count_reasons.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

namespace {

/// The cell exports what an import expects: the ETA, or a blank for stock in the warehouse.
Cell etaOf(const BatchRow &row) {
    Cell cell = statusOf(row);
    if (row.batch.eta)
        cell.exported = *row.batch.eta;
    else
        cell.exported = Cell::Blank{};
    return cell;
}

/// Shows what is left as well as the whole quantity, once some units have been dispatched.
Cell quantityOf(const BatchRow &row) {
    Cell cell = row.batch.quantity;
    if (!row.batch.dispatched.isZero()) {
        //: What is left of a batch, and its whole quantity.
        cell.text = Tr::tr("%1 left of %2").arg(wording::text(row.batch.remaining()), cell.text);
    }
    return cell;
}

Cell locationsOf(const BatchRow &row) {
    Cell cell = row.batch.location;
    if (const auto others = std::ssize(row.batch.spread) - 1; others > 0)
        cell.text = Tr::tr("%1 and %Ln more", nullptr, static_cast<int>(others))
                        .arg(wording::mentionLocation(row.batch.location));
    return cell;
}

Cell availableOf(const BatchRow &row) {
    const Cell cell = Cell::fillBar(row.forSale(), row.batch.remaining());
    return row.batch.hold || row.expired ? cell.in(Tone::Muted) : cell;
}

} // namespace

Cell statusOf(const BatchRow &row) {
    const Batch &batch = row.batch;
    if (batch.isFinished()) {
        return Cell::status(batch.handling == Handling::Cancelled ? Tr::tr("Cancelled")
                                                                  : Tr::tr("Used up"),
                            Tone::Muted);
    }
    if (batch.hold)
        return Cell::status(Tr::tr("On hold"), Tone::Warning);
    if (row.expired)
        return Cell::status(Tr::tr("Expired"), Tone::Bad);
    if (batch.inWarehouse())
        return Cell::status(Tr::tr("In the warehouse"), Tone::Good);
    if (row.promise.kind == Promise::Kind::Overdue)
        return Cell::status(Tr::tr("Overdue"), Tone::Warning);
    return Cell::status(wording::text(*batch.eta), Tone::Info);
}

TableSpec<BatchQuery> batchTableSpec(const QString &name, BatchesOf scope) {
    using enum Column::Kind;
    using Sort = BatchQuery::Sort;
    using Filter = BatchQuery::Filter;
    const bool ofProduct = scope == BatchesOf::Product;
    return {.look = {name,
                     Tr::tr("Batches"),
                     Tr::tr("Search batches"),
                     {.text = Tr::tr("No stock here or on its way.")}},
            .fields = {{{Tr::tr("Reference")},
                        Sort::Reference,
                        [](const BatchRow &row) { return row.batch.reference; }},
                       {{Tr::tr("SKU"), Text, ofProduct},
                        Sort::Sku,
                        [](const BatchRow &row) { return row.sku; }},
                       {{Tr::tr("Name"), Elastic, ofProduct, nullptr, &FeaturesInUse::lots},
                        Sort::Name,
                        [](const BatchRow &row) { return row.productName; }},
                       {{Tr::tr("ETA")}, Sort::Eta, etaOf},
                       {{Tr::tr("Location"), Elastic, false, &FeaturesInUse::locations},
                        Sort::Location,
                        locationsOf},
                       {{Tr::tr("Lot"), Elastic, ofProduct, &FeaturesInUse::lots},
                        Sort::Lot,
                        [](const BatchRow &row) { return row.batch.lot; }},
                       {{Tr::tr("Expiry"), Text, ofProduct, &FeaturesInUse::expiries},
                        Sort::Expiry,
                        [](const BatchRow &row) { return row.batch.expiry; }},
                       {{Tr::tr("Qty"), Number}, Sort::Quantity, quantityOf},
                       {{Tr::tr("Dispatched"), Number, true},
                        Sort::Dispatched,
                        [](const BatchRow &row) { return row.batch.dispatched; }},
                       {{Tr::tr("Allocated"), Number, ofProduct, nullptr, &FeaturesInUse::expiries},
                        Sort::Allocated,
                        [](const BatchRow &row) { return row.batch.allocated; }},
                       {{Tr::tr("Available"), Number}, Sort::Available, availableOf},
                       {{Tr::tr("Held because"), Elastic, true},
                        std::nullopt,
                        [](const BatchRow &row) {
                            return wording::describeCountNote(row.batch.hold.value_or(""));
                        }}},
            .filters = {{Tr::tr("Current"), Filter::Current},
                        {Tr::tr("In the warehouse"), Filter::InWarehouse},
                        {Tr::tr("In transit"), Filter::InTransit},
                        {Tr::tr("Overdue"), Filter::Overdue},
                        {Tr::tr("On hold"), Filter::Held},
                        {Tr::tr("Expired"), Filter::Expired},
                        {Tr::tr("Finished"), Filter::Finished},
                        {Tr::tr("All batches"), Filter::All}}};
}

} // namespace allot::desktop
