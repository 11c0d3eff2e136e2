#include "ui/desktop/features/printing/label_actions.h"

#include "app/ports/queries.h"
#include "app/stock/batch_queries.h"
#include "app/stock/ledger_queries.h"
#include "ui/desktop/features/printing/labels_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

#include <set>

namespace allot::desktop {
namespace {

ActionSpec labelling(const QString &name, int button) {
    return {.name = name,
            .text = Tr::tr("Labels…"),
            .icon = "tags",
            .needs = Permission::Viewer,
            .position = 390,
            .button = button};
}

} // namespace

void installLabels(Shell &shell) {
    ActionSpec ofLocations = labelling("locationLabels", 7);
    ofLocations.text = Tr::tr("Location labels…");
    shell.addRowAction<StockRow>(
        {.spec = ofLocations,
         .applies = [](const StockRow &row) { return !row.place.location.empty(); },
         .runOnMany =
             [&shell](const std::vector<StockRow> &rows) {
                 std::set<std::string> seen;
                 std::vector<std::string> locations;
                 for (const StockRow &row : rows) {
                     if (seen.insert(foldedKey(row.place.location)).second)
                         locations.push_back(row.place.location);
                 }
                 askToPrintLabels(shell, locations);
             }});
    shell.addRowAction<DueShipmentRow>(
        {.spec = labelling("shipmentLabels", 7), .run = [&shell](const DueShipmentRow &row) {
             readThen(
                 shell, &shell,
                 [row](Queries &queries, Date today) {
                     return queries
                         .list(BatchQuery{.shipment = row.shipment, .eta = row.eta}, today)
                         ->all();
                 },
                 [&shell](const std::vector<BatchRow> &batches) {
                     if (!batches.empty())
                         askToPrintLabels(shell, batches);
                 });
         }});
    shell.addRowAction<BatchRow>(
        {.spec = labelling("labels", 0), .runOnMany = [&shell](const std::vector<BatchRow> &rows) {
             askToPrintLabels(shell, rows);
         }});
}

} // namespace allot::desktop
