#include "ui/cli/commands/command_verb.h"
#include "ui/wording/input.h"

namespace allot::cli {
namespace {

Command changeProduct(Call &call) {
    requireAnyOf(call, {"name", "split", "order-limit", "barcode"});
    ChangeProducts change{.name = call.text("name")};
    for (int argument = 0; argument < call.arguments().size(); ++argument)
        change.skus.push_back(call.sku(argument));
    if (const auto split = call.choice("split", {"off", "on"}))
        change.splitsLines = *split == 1;
    if (call.has("order-limit")) {
        change.orderLimit.emplace(call.value("order-limit") == "none"
                                      ? std::nullopt
                                      : call.quantity("order-limit", Quantity{1}));
    }
    if (call.has("barcode"))
        change.barcodes.emplace();
    for (const QString &typed : call.values("barcode")) {
        const auto barcode = wording::readBarcode(typed);
        if (!barcode)
            throw Exit{ExitCode::Refused, barcode.error()};
        if (typed != u"none")
            change.barcodes->push_back(*barcode);
    }
    return change;
}

} // namespace

std::vector<Verb> productVerbs() {
    return {
        sending("change-product", "SKU...", Cli::tr("Change the settings of products."),
                {{"name", "TEXT", Cli::tr("The product's name.")},
                 {"split", "on|off", Cli::tr("Whether a line may be served from several batches.")},
                 {"order-limit", "N|none", Cli::tr("The most that one line may ask for.")},
                 {"barcode", "CODE|none", Cli::tr("Replaces its barcodes. Repeat it for several."),
                  true}},
                changeProduct),
    };
}

} // namespace allot::cli
