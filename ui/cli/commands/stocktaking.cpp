#include "app/printing/paperwork.h"
#include "ui/cli/call.h"
#include "ui/cli/commands/command_verb.h"

namespace allot::cli {
namespace {

StocktakeName stocktakeOf(const Call &call) {
    return valueOrRefuse(wording::readStocktakeName(call.arguments().front()));
}

Command startStocktake(Call &call) {
    const auto textOf = [&](const QString &option) { return call.text(option).value_or(""); };
    StartStocktake command{
        stocktakeOf(call), {textOf("location"), textOf("from"), textOf("to")}, call.has("blind")};
    for (const QString &typed : call.values("sku"))
        command.scope.skus.push_back(valueOrRefuse(wording::readSku(typed)));
    return command;
}

Command postStocktake(Call &call) {
    PostStocktake command{stocktakeOf(call)};
    if (const auto choice = call.choice("uncounted", {"keep", "zero"}))
        command.uncounted =
            *choice == 0 ? PostStocktake::Uncounted::Keep : PostStocktake::Uncounted::Zero;
    return command;
}

void printSheet(Call &call) {
    const std::string path = pdfPathOf(call).toStdString();
    const StocktakeName name = stocktakeOf(call);
    Queries &queries = call.database().queries();
    const auto stocktake = newestStocktake(queries, name, call.today());
    if (!stocktake)
        stop(StocktakeRefusal{StocktakeRefusal::Cause::Unknown, name});
    call.services().documents->savePdf(readCountSheet(queries, *stocktake, call.today()), path);
}

} // namespace

std::vector<Verb> stocktakingVerbs() {
    return {
        sending("stocktake-start", "NAME", Cli::tr("Start a stocktake. Work goes on meanwhile."),
                {{"location", "PREFIX", Cli::tr("Only the locations that begin so.")},
                 {"from", "LOCATION", Cli::tr("The first location.")},
                 {"to", "LOCATION", Cli::tr("The last location.")},
                 {"sku", "SKU", Cli::tr("Only this product. Repeat it for several."), true},
                 {"blind", {}, Cli::tr("Do not show those who count what the books say.")}},
                startStocktake),
        sending("stocktake-count", "NAME SKU N", Cli::tr("Say how many lie in a location now."),
                {{.name = "location",
                  .value = "TEXT",
                  .help = Cli::tr("Where they were counted."),
                  .required = true},
                 lotOption()},
                [](Call &c) -> Command {
                    return RecordCount{stocktakeOf(c),
                                       c.sku(1),
                                       {*c.text("location"), c.quantity(2, Quantity{0})},
                                       c.text("lot")};
                }),
        sending(
            "stocktake-post", "NAME", Cli::tr("Book a stocktake's differences, and close it."),
            {{"uncounted", "keep|zero", Cli::tr("What becomes of stock that was not counted.")}},
            postStocktake),
        sending("stocktake-cancel", "NAME", Cli::tr("Close a stocktake, and book nothing."), {},
                [](Call &c) -> Command { return CancelStocktake{stocktakeOf(c)}; }),
        {.name = "stocktake-sheet",
         .arguments = "NAME",
         .summary = Cli::tr("Print what is still to be counted, or counted again."),
         .options = {pdfOption()},
         .effect = Verb::Effect::Reads,
         .run = printSheet,
         .draws = true},
    };
}

} // namespace allot::cli
