#include "app/ports/queries.h"
#include "ui/cli/call.h"
#include "ui/cli/rule_words.h"

#include <algorithm>

namespace allot::cli {

namespace {

std::vector<Option> settingOptions() {
    return {{"name", "TEXT", Cli::tr("The warehouse's name, for packing slips.")},
            {"address", "TEXT", Cli::tr("Its address. It may have several lines.")},
            {"time-zone", "ZONE",
             Cli::tr("Says which day is today, such as Europe/Paris. Empty: each computer's own.")},
            {"rule", "whole|flexible",
             Cli::tr("Whether a line needs one batch for all of it, or takes what there is.")},
            {"margin", "DAYS",
             Cli::tr("A line gives way only to a shipment due this long before it is needed.")}};
}

/// Each setting has the name of its option.
void printSettings(Call &call) {
    call.onlyRead();
    const WarehouseSettings settings = call.database().queries().settings();
    const auto table = call.table({"setting", "value"});
    const auto write = [&](std::string_view setting, std::string_view value) {
        table->write(std::to_array<TableCell>({setting, value}));
    };
    write("name", settings.name);
    write("address", settings.address);
    write("time-zone", settings.timeZone.name);
    write("rule", wordFor(settings.allocation.rule));
    write("margin", std::to_string(settings.allocation.marginDays));
    table->finish();
}

void showOrChangeSettings(Call &call) {
    if (std::ranges::none_of(settingOptions(),
                             [&](const Option &option) { return call.has(option.name); }))
        return printSettings(call);

    ChangeSettings change{.name = call.text("name"), .address = call.text("address")};
    if (const auto zone = call.text("time-zone"))
        change.timeZone = TimeZone{*zone};
    if (const auto rule = call.choice("rule", {"whole", "flexible"}))
        change.rule = *rule == 0 ? AllocationRule::Whole : AllocationRule::Flexible;
    change.marginDays = call.days("margin");
    call.sendAndPrint(change);
}

} // namespace

std::vector<Verb> settingsVerbs() {
    return {{.name = "settings",
             .summary = Cli::tr("Print the warehouse's settings, or change them."),
             .options = settingOptions(),
             .run = showOrChangeSettings}};
}

} // namespace allot::cli
