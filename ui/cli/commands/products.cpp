#include "ui/cli/commands/command_verb.h"
#include "ui/wording/input.h"

#include <array>

namespace allot::cli {
namespace {

Command changeProduct(Call &call) {
    requireAnyOf(call, {"name", "split", "order-limit", "barcode", "rule", "shelf-life"});
    ChangeProducts change{.name = call.text("name")};
    for (int argument = 0; argument < call.arguments().size(); ++argument)
        change.skus.push_back(call.sku(argument));
    if (const auto split = call.choice("split", {"off", "on"}))
        change.splitsLines = *split == 1;
    if (const auto rule = call.choice("rule", {"whole", "flexible", "default"})) {
        constexpr std::array<std::optional<AllocationRule>, 3> rules{
            AllocationRule::Whole, AllocationRule::Flexible, std::nullopt};
        change.rule.emplace(rules.at(static_cast<std::size_t>(*rule)));
    }
    change.shelfLifeDays = call.days("shelf-life");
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
                  true},
                 {"rule", "whole|flexible|default",
                  Cli::tr("Its own allocation rule, or the warehouse's.")},
                 {"shelf-life", "DAYS",
                  Cli::tr("For how long stock must still be good once the customer has it.")}},
                changeProduct),
    };
}

} // namespace allot::cli
