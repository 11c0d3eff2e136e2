#include "ui/desktop/features/lines/line_table.h"

#include "ui/desktop/features/lines/order_wording.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

namespace {

Cell quantityOfPart(const LineRow &row) {
    Cell cell = row.quantity;
    if (row.parts > 1) {
        //: A part of a line, and all of it.
        cell.text = Tr::tr("%1 of %2").arg(cell.text, Cell(row.lineQuantity).text);
    }
    return cell;
}

} // namespace

TableSpec<LineQuery> lineTableSpec(const QString &name, LinesOf scope) {
    using enum Column::Kind;
    using Sort = LineQuery::Sort;
    using Filter = LineQuery::Filter;
    const bool ofOrder = scope == LinesOf::Order;
    const bool ofOneSku = !ofOrder && scope != LinesOf::Anything;
    const bool hasRoom = scope == LinesOf::Choice;
    return {
        .look = {name,
                 Tr::tr("Order lines"),
                 Tr::tr("Search lines"),
                 {.text = Tr::tr("No order lines.")}},
        .fields =
            {{{Tr::tr("Order"), Text, ofOrder},
              Sort::Order,
              [](const LineRow &row) { return row.order; }},
             {{Tr::tr("Customer"), Elastic, !hasRoom && scope != LinesOf::Batch},
              Sort::Customer,
              [](const LineRow &row) { return row.sentTo.value_or(row.terms.customer); }},
             {{Tr::tr("SKU"), Elastic, ofOneSku},
              Sort::Sku,
              [](const LineRow &row) { return row.sku; }},
             {{Tr::tr("Name"), Elastic, !ofOrder, &FeaturesInUse::names},
              Sort::Name,
              [](const LineRow &row) { return row.productName; }},
             {{Tr::tr("Qty"), Number}, Sort::Quantity, quantityOfPart},
             {{Tr::tr("Batch"), Elastic, scope == LinesOf::Batch},
              Sort::Batch,
              [](const LineRow &row) { return row.batch ? Cell(row.batch->reference) : Cell(); }},
             {{Tr::tr("Location"), Text, true},
              Sort::Location,
              [](const LineRow &row) { return row.batch ? Cell(row.batch->location) : Cell(); }},
             {{Tr::tr("Needed by"), Text, !hasRoom},
              Sort::NeededBy,
              [](const LineRow &row) { return row.terms.neededBy; }},
             {{Tr::tr("Promise")}, Sort::State, [](const LineRow &row) { return statusOf(row); }}},
        .filters = {{Tr::tr("All lines"), Filter::All},
                    {Tr::tr("Open lines"), Filter::Open},
                    {Tr::tr("Placed"), Filter::Placed},
                    {Tr::tr("Being picked"), Filter::Picking},
                    {Tr::tr("Backordered"), Filter::Backordered},
                    {Tr::tr("Dispatched"), Filter::Dispatched},
                    {Tr::tr("Cancelled"), Filter::Cancelled}},
        .query = std::nullopt};
}

Table<LineQuery> *makeLineTable(Shell &shell, const QString &name, LinesOf scope) {
    auto *table = new Table<LineQuery>(shell, lineTableSpec(name, scope));
    QObject::connect(table, &TablePanel::activated, table, [&shell, table, scope] {
        const LineRow line = *table->current();
        if (scope != LinesOf::Order)
            shell.goTo(line.key());
        else if (line.batch)
            shell.goTo(BatchKey{line.batch->reference, line.sku});
        else
            shell.goTo(line.sku);
    });
    return table;
}

} // namespace allot::desktop
