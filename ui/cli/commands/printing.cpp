#include "app/dispatching/dispatch_queries.h"
#include "app/ports/queries.h"
#include "app/printing/paperwork.h"
#include "ui/cli/call.h"
#include "ui/cli/commands/command_verb.h"
#include "ui/wording/wording.h"

#include <QFileInfo>

#include <utility>

namespace allot::cli {
namespace {

int countOf(const Call &call, const QString &option, int least, int most) {
    const Quantity count = call.quantity(option, Quantity{least}).value_or(Quantity{least});
    if (count > Quantity{most})
        throw Exit{ExitCode::Refused, Cli::tr("--%1 can be at most %2.").arg(option).arg(most)};
    return static_cast<int>(count.units());
}

/// The PDF is written first, and gets its name only once the lines are marked just as it lists
/// them. So there is never a list without its marks, nor marks without their list.
Result<Outcome> pickAndPrint(Call &call, const StartPicking &command, const std::string &path) {
    auto preview = call.bus().preview(command);
    if (!preview)
        return preview;
    const PickList list =
        readPickList(call.database().queries(), command.orders, call.today(), preview->picks);
    const auto pdf = call.services().documents->stagePdf(list, path);

    auto outcome = call.send(command, {.previewed = preview->versions});
    if (!outcome)
        return outcome;
    if (!call.isDryRun()) {
        if (const auto published = attempt([&] { pdf->publish(); }); !published) {
            if (outcome->entry && !call.send(Undo{.seen = outcome->entry}))
                warn(Cli::tr("The lines stay marked as being picked."));
            return fail(published.error());
        }
    }
    for (const LineRow &line : list.notReady) {
        //: %1 is a quantity, and %2 a SKU.
        warn(Cli::tr("Not ready to pick: %1 of %2 for order %3.")
                 .arg(wording::text(line.quantity), wording::mention(line.sku),
                      wording::text(line.order)));
    }
    return outcome;
}

void pickList(Call &call) {
    const std::string path = pdfPathOf(call).toStdString();
    const StartPicking command{call.orders(), call.has("take-over")};
    // A new database would have no order to pick.
    if (const DatabaseAddress address = call.address();
        !address.isServer() && !QFileInfo::exists(wording::text(address.location)))
        stop(StorageError{StorageError::Kind::Missing, {}, address.location});

    constexpr int mostTries = 10;
    for (int tries = 1;; ++tries) {
        const auto outcome = pickAndPrint(call, command, path);
        if (outcome)
            return call.printMoves(*outcome);
        if (!std::holds_alternative<PreviewOutdated>(outcome.error()) || tries == mostTries)
            stop(outcome.error());
    }
}

PackingSlip slipOf(Call &call, const OrderId &order) {
    Queries &queries = call.database().queries();
    const Clock &clock = *call.services().clock;
    if (const auto number = call.quantity("dispatch", Quantity{1})) {
        const auto slip = readPackingSlip(queries, DispatchNumber{number->units()}, clock);
        const auto ofOrder = queries.list(
            DispatchQuery{.order = order, .number = DispatchNumber{number->units()}}, call.today());
        if (!slip || ofOrder->count() == 0) {
            throw Exit{
                ExitCode::Refused,
                Cli::tr("Order %1 has no dispatch %2. “export dispatches” lists the numbers.")
                    .arg(wording::text(order), QString::number(number->units()))};
        }
        return *slip;
    }
    if (const auto slip = readPackingSlip(queries, order, clock))
        return *slip;
    if (queries.list(OrderQuery{.orders = std::vector{order}}, call.today())->count() == 0)
        stop(OrderRefusal{OrderRefusal::Cause::Unknown, order});
    throw Exit{ExitCode::Refused,
               Cli::tr("Nothing of order %1 has been dispatched yet.").arg(wording::text(order))};
}

void packingSlip(Call &call) {
    const std::string path = pdfPathOf(call).toStdString();
    PackingSlips slips;
    for (const OrderId &order : call.orders())
        slips.push_back(slipOf(call, order));
    call.services().documents->savePdf(std::move(slips), path);
}

template <class Labels>
Labels blankLabels(const Call &call) {
    return {.stock =
                call.choice("paper", {"a4", "roll"}) == 1 ? LabelStock::Roll : LabelStock::Sheet,
            .copies = countOf(call, "copies", 1, maxLabelCopies),
            .used = countOf(call, "used", 0, labelsPerSheet - 1)};
}

std::vector<Option> labelOptions() {
    return {pdfOption(),
            {"paper", "a4|roll",
             Cli::tr("A4 sheets of 14 labels (the default), or a roll of 100 x 50 mm.")},
            {"copies", "N", Cli::tr("How many copies of each label.")},
            {"used", "N", Cli::tr("How many labels are gone from the first sheet.")}};
}

void locationLabels(Call &call) {
    const std::string path = pdfPathOf(call).toStdString();
    auto labels = blankLabels<LocationLabels>(call);
    for (const QString &typed : call.arguments()) {
        if (!typed.trimmed().isEmpty())
            labels.locations.push_back(typed.trimmed().toStdString());
    }
    if (call.arguments().isEmpty())
        labels.locations =
            call.database().queries().completeLocation({}, std::numeric_limits<int>::max());
    if (labels.locations.empty())
        throw Exit{ExitCode::Refused, Cli::tr("No location holds stock yet. Name those to label.")};
    call.services().documents->savePdf(std::move(labels), path);
}

void labels(Call &call) {
    const std::string path = pdfPathOf(call).toStdString();
    const BatchRef reference = call.reference(0);
    const auto sku = call.arguments().size() > 1 ? std::optional{call.sku(1)} : std::nullopt;
    auto labels = blankLabels<BatchLabels>(call);
    labels.batches = readBatchesToLabel(call.database().queries(), reference, sku, call.today());
    if (labels.batches.empty()) {
        throw Exit{ExitCode::Refused,
                   sku ? Cli::tr("No batch %1 of %2 holds stock.")
                             .arg(wording::text(reference), wording::mention(*sku))
                       : Cli::tr("No batch %1 holds stock.").arg(wording::text(reference))};
    }
    call.services().documents->savePdf(std::move(labels), path);
}

} // namespace

std::vector<Verb> printingVerbs() {
    return {
        {.name = "pick-list",
         .arguments = "ORDER...",
         .summary = Cli::tr("Print what to fetch for these orders, and mark it as being picked."),
         .options = {pdfOption(),
                     {"take-over", {}, Cli::tr("Take orders that somebody else is picking.")}},
         .run = pickList,
         .draws = true},
        {.name = "packing-slip",
         .arguments = "ORDER...",
         .summary = Cli::tr("Print the packing slip of each order's last dispatch."),
         .options = {pdfOption(),
                     {"dispatch", "N", Cli::tr("The number of an earlier dispatch of the order.")}},
         .effect = Verb::Effect::Reads,
         .run = packingSlip,
         .draws = true},
        {.name = "labels",
         .arguments = "REF [SKU]",
         .summary = Cli::tr("Print barcode labels for a shipment's batches, or for one."),
         .options = labelOptions(),
         .effect = Verb::Effect::Reads,
         .run = labels,
         .draws = true},
        {.name = "location-labels",
         .arguments = "[LOCATION...]",
         .summary =
             Cli::tr("Print barcode labels for these locations, or for all that hold stock."),
         .options = labelOptions(),
         .effect = Verb::Effect::Reads,
         .run = locationLabels,
         .draws = true}};
}

} // namespace allot::cli
