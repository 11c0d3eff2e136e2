#include "ui/cli/call.h"
#include "ui/cli/commands/command_verb.h"
#include "ui/wording/input.h"

#include <array>

namespace allot::cli {
namespace {

std::vector<Option> withTradeOptions(std::vector<Option> options) {
    options.insert(
        options.begin(),
        {{"name", "TEXT", Cli::tr("The product's name.")},
         {"barcode", "CODE|none", Cli::tr("Replaces its barcodes. Repeat it for several."), true},
         {"unit", "NAME", Cli::tr("What it is counted in, such as g or cm.")},
         {"pack", "NAME=N[:BARCODE]|none",
          Cli::tr("Adds or changes a pack of N units. Repeat it for several."), true},
         {"supplier", "TEXT", Cli::tr("From whom it is bought.")},
         {"lead-days", "N", Cli::tr("How long the supplier takes.")},
         {"reorder-point", "N|none", Cli::tr("Buy once less than this will be left.")},
         {"reorder-to", "N|none", Cli::tr("Then buy up to this level.")}});
    return options;
}

std::vector<Option> productOptions() {
    return withTradeOptions(
        {{"split", "on|off", Cli::tr("Whether a line may be served from several batches.")},
         {"order-limit", "N|none", Cli::tr("The most that one line may ask for.")},
         {"rule", "whole|flexible|default",
          Cli::tr("Its own allocation rule, or the warehouse's.")},
         {"shelf-life", "DAYS",
          Cli::tr("For how long stock must still be good once the customer has it.")}});
}

Clearable<Quantity> levelOf(const Call &call, const QString &option, Quantity least) {
    if (!call.has(option))
        return {};
    return Clearable<Quantity>{
        std::in_place, call.value(option) == "none" ? std::nullopt : call.quantity(option, least)};
}

TradeChange tradeOf(const Call &call) {
    TradeChange trade{.unit = call.text("unit"),
                      .supplier = call.text("supplier"),
                      .leadDays = call.days("lead-days"),
                      .reorderPoint = levelOf(call, "reorder-point", Quantity{0}),
                      .reorderTo = levelOf(call, "reorder-to", Quantity{0})};
    for (const QString &typed : call.values("pack")) {
        if (typed == u"none")
            trade.dropsPacks = true;
        else
            trade.packs.push_back(valueOrRefuse(wording::readPack(typed)));
    }
    return trade;
}

std::vector<Barcode> barcodesOf(const Call &call) {
    std::vector<Barcode> barcodes;
    for (const QString &typed : call.values("barcode")) {
        if (typed != u"none")
            barcodes.push_back(valueOrRefuse(wording::readBarcode(typed)));
    }
    return barcodes;
}

Command changeProduct(Call &call) {
    QStringList names;
    for (const Option &option : productOptions())
        names << option.name;
    requireAnyOf(call, names);

    ChangeProducts change{.name = call.text("name"),
                          .orderLimit = levelOf(call, "order-limit", Quantity{1}),
                          .shelfLifeDays = call.days("shelf-life"),
                          .trade = tradeOf(call)};
    for (int argument = 0; argument < call.arguments().size(); ++argument)
        change.skus.push_back(call.sku(argument));
    if (const auto split = call.choice("split", {"off", "on"}))
        change.splitsLines = *split == 1;
    if (const auto rule = call.choice("rule", {"whole", "flexible", "default"})) {
        constexpr std::array<std::optional<AllocationRule>, 3> rules{
            AllocationRule::Whole, AllocationRule::Flexible, std::nullopt};
        change.rule.emplace(rules.at(static_cast<std::size_t>(*rule)));
    }
    if (call.has("barcode"))
        change.barcodes = barcodesOf(call);
    return change;
}

} // namespace

std::vector<Verb> productVerbs() {
    return {
        sending(
            "add-product", "SKU", Cli::tr("Add a product that has no stock yet."),
            withTradeOptions({}),
            [](Call &c) -> Command {
                return AddProduct{c.sku(0), c.text("name").value_or(""), barcodesOf(c), tradeOf(c)};
            }),
        sending("change-product", "SKU...", Cli::tr("Change the settings of products."),
                productOptions(), changeProduct),
        sending("rename-product", "OLD NEW",
                Cli::tr("Give a product another SKU. The old one still finds it."), {},
                [](Call &c) -> Command {
                    return RenameProduct{c.sku(0), c.sku(1)};
                }),
        sending("retire-product", "SKU",
                Cli::tr("Stop selling and buying a product that has run out."),
                {{"bring-back", {}, Cli::tr("Sell and buy it again.")}},
                [](Call &c) -> Command {
                    return RetireProduct{c.sku(0), !c.has("bring-back")};
                }),
    };
}

} // namespace allot::cli
