#include "ui/desktop/features/returns/recall_dialog.h"

#include "app/dispatching/dispatch_queries.h"
#include "ui/desktop/features/lines/order_wording.h"
#include "ui/desktop/framework/forms/reading_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/table.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {
namespace {

TableSpec<DispatchItemQuery> recallTableSpec(const DispatchItemQuery &query) {
    using enum Column::Kind;
    using Sort = DispatchItemQuery::Sort;
    using Row = DispatchItemRow;
    return {.look = {"recall",
                     Tr::tr("Recall list"),
                     Tr::tr("Search by order or customer"),
                     {.text = Tr::tr("None of it has left.")},
                     true},
            .fields = {{{Tr::tr("When")},
                        Sort::Dispatch,
                        [](const Row &row) { return wording::text(row.heading.at); }},
                       {{Tr::tr("Order")},
                        std::nullopt,
                        [](const Row &row) { return row.heading.order; }},
                       {{Tr::tr("Customer"), Elastic},
                        std::nullopt,
                        [](const Row &row) { return row.heading.customer; }},
                       {{Tr::tr("Ship to"), Elastic},
                        std::nullopt,
                        [](const Row &row) { return addressInOneLine(row.heading.details); }},
                       {{Tr::tr("Phone"), Elastic},
                        std::nullopt,
                        [](const Row &row) { return row.heading.details.phone; }},
                       {{Tr::tr("Mail"), Elastic},
                        std::nullopt,
                        [](const Row &row) { return row.heading.details.mail; }},
                       {{Tr::tr("Batch"), Elastic, true},
                        std::nullopt,
                        [](const Row &row) { return row.item.reference; }},
                       {{Tr::tr("Sent"), Number},
                        Sort::Quantity,
                        [](const Row &row) { return row.item.quantity; }},
                       {{Tr::tr("Still has"), Number}, std::nullopt, &Row::kept}},
            .filters = {{Tr::tr("Everything"), DispatchItemQuery::Filter::Standing}},
            .query = query};
}

} // namespace

void showRecallList(Shell &shell, const BatchRow &row) {
    DispatchItemQuery query{.sku = row.sku};
    if (row.batch.lot.empty())
        query.batch = row.batch.reference;
    else
        query.lot = row.batch.lot;
    const QString title =
        query.lot ? Tr::tr("Who has lot %2 of %1") : Tr::tr("Who has batch %2 of %1");
    auto *dialog =
        new ReadingDialog(shell, "recallDialog",
                          title.arg(wording::mention(row.sku),
                                    wording::text(query.lot.value_or(row.batch.reference.text()))),
                          new Table<DispatchItemQuery>(shell, recallTableSpec(query)));
    dialog->resize(dialog->width() * 3 / 2, dialog->height());
    dialog->open();
}

} // namespace allot::desktop
