#include "ui/desktop/features/stock/batches_screen.h"

#include "ui/desktop/features/lines/line_table.h"
#include "ui/desktop/features/stock/batch_actions.h"
#include "ui/desktop/features/stock/batch_table.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/shell/work_groups.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/count_reasons.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

namespace {

Summary summaryOfBatch(const BatchRow &row) {
    const Batch &batch = row.batch;
    const bool isOverdue = row.promise.kind == Promise::Kind::Overdue;
    return {
        wording::text(batch.reference),
        joined({wording::text(row.sku), wording::text(row.productName)}),
        statusOf(row),
        {{Tr::tr("Quantity"), batch.quantity},
         {Tr::tr("Dispatched"), batch.dispatched.isZero() ? Cell() : batch.dispatched},
         {Tr::tr("Allocated"), batch.allocated},
         {batch.hold || row.expired ? Tr::tr("Blocked") : Tr::tr("Available"), batch.available()},
         {Tr::tr("ETA"), Cell(batch.eta).in(isOverdue ? Tone::Warning : Tone::Plain)},
         {Tr::tr("Location"),
          batch.spread.empty() ? Cell{batch.location} : wording::text(batch.spread)},
         {Tr::tr("Lot"), batch.lot},
         {Tr::tr("Expiry"), Cell(batch.expiry).in(row.expired ? Tone::Bad : Tone::Plain)},
         {Tr::tr("Held because"), wording::describeCountNote(batch.hold.value_or(""))}}};
}

} // namespace

void installBatches(Shell &shell) {
    addBatchActions(shell);
    auto spec = batchTableSpec("batches", BatchesOf::Anything);
    spec.look.searchHint = Tr::tr("Search by reference, product, lot or location");
    spec.look.empty = {
        "boxes",
        Tr::tr("No stock yet"),
        Tr::tr("Import a supplier's file or your stock list, or add a batch by hand."),
        {"importShipments", "addBatch"}};
    auto *batches = new Table<BatchQuery>(shell, spec);
    auto *lines = makeLineTable(shell, "batchLines", LinesOf::Batch);
    auto *screen = new ListDetailScreen(shell, batches, 68);
    screen->addDetail(lines);
    screen->follow(batches, summaryOfBatch, [lines](const BatchRow &row) {
        lines->setQuery(LineQuery{.batch = row.key()});
    });
    QObject::connect(batches, &TablePanel::activated, lines, [lines] { lines->setFocus(); });

    shell.addScreen({"batches", Tr::tr("Batches"), "boxes", 52, work_groups::storing()}, screen);
    shell.route<BatchKey>([&shell, batches](const BatchKey &batch) {
        batches->reveal(batch);
        shell.showScreen("batches");
    });
}

} // namespace allot::desktop
