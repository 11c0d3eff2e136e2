#include "app/admin/finding.h"
#include "app/ports/queries.h"
#include "ui/cli/call.h"
#include "ui/cli/exported_tables.h"
#include "ui/cli/findings.h"
#include "ui/cli/verb.h"
#include "ui/wording/administration.h"
#include "ui/wording/importing.h"
#include "ui/wording/input.h"
#include "ui/wording/wording.h"

#include <QFileInfo>

#include <algorithm>

namespace allot::cli {
namespace {

QStringList tableNames() {
    QStringList names;
    for (const Table &table : exportedTables())
        names.append(wording::text(table.name));
    return names;
}

void checkOutput(const QString &path) {
    const QFileInfo file{path};
    if (!QStringList{"csv", "xlsx"}.contains(file.suffix(), Qt::CaseInsensitive)) {
        throw Exit{
            ExitCode::Usage,
            Cli::tr("--output needs a file that ends in .csv or .xlsx, not “%1”.").arg(path)};
    }
}

std::vector<Option> narrowingOptions() {
    return {{"on", "DATE", Cli::tr("For stock: as it stood at the end of that day.")},
            {"sku", "SKU", Cli::tr("For movements and recall: one product.")},
            {"lot", "TEXT", Cli::tr("For recall: one lot.")},
            {"from", "DATE", Cli::tr("For movements and dispatches: the first day.")},
            {"to", "DATE", Cli::tr("For movements and dispatches: the last day.")}};
}

Narrowing narrowingOf(const Call &call, const Table &table) {
    for (const Option &option : narrowingOptions()) {
        if (call.has(option.name) &&
            std::ranges::count(table.options, option.name.toStdString()) == 0) {
            throw Exit{ExitCode::Usage, Cli::tr("The table %1 does not take --%2.")
                                            .arg(wording::text(table.name), option.name)};
        }
    }
    Narrowing narrowing{.from = call.date("from"),
                        .to = call.date("to"),
                        .on = call.date("on"),
                        .lot = call.text("lot")};
    if (narrowing.from && narrowing.to && *narrowing.to < *narrowing.from)
        throw Exit{ExitCode::Refused, Cli::tr("--to must not be before --from.")};
    if (const auto typed = call.value("sku")) {
        const auto sku = wording::readSku(*typed);
        if (!sku)
            throw Exit{ExitCode::Refused, sku.error()};
        narrowing.sku = *sku;
    }
    return narrowing;
}

/// An empty table would say that the warehouse was empty then.
void requireLedgerOn(Call &call, Date day) {
    const auto opening = call.database().queries().ledgerOpening();
    if (opening && day < call.calendar().dayOf(*opening)) {
        throw Exit{
            ExitCode::Refused,
            Cli::tr("The stock of that day is not known: this warehouse's ledger begins on %1.")
                .arg(wording::text(toIso(call.calendar().dayOf(*opening))))};
    }
}

void write(Call &call, const Table &table) {
    const Narrowing narrowing = narrowingOf(call, table);
    const auto path = call.value("output");
    if (path)
        checkOutput(*path);
    Queries &queries = call.database().queries();
    const Calendar &calendar = call.calendar();
    if (narrowing.on)
        requireLedgerOn(call, *narrowing.on);
    const auto writer = path ? call.services().files->create(path->toStdString(), table.header)
                             : call.table(table.header);
    table.write(queries, calendar, narrowing, *writer);
    writer->finish();
    if (const CutTexts cut = writer->cutTexts(); cut.count > 0)
        warn(wording::describe(cut));
}

void exportTable(Call &call) {
    const QString &name = call.arguments().front();
    const qsizetype index = tableNames().indexOf(name);
    if (index < 0) {
        throw Exit{ExitCode::Usage, Cli::tr("There is no table “%1” to export. Choose from: %2.")
                                        .arg(name, tableNames().join(", "))};
    }
    write(call, exportedTables().at(static_cast<std::size_t>(index)));
}

void check(Call &call) {
    const std::vector<Finding> findings = call.database().queries().check();
    const auto privileges = call.database().administration().excessPrivileges();
    for (const ExcessPrivilege &excess : privileges)
        say(wording::describe(excess));
    if (findings.empty() && !privileges.empty()) {
        throw Exit{ExitCode::Refused,
                   Cli::tr("The data is sound, but the server allows more than the roles should.")};
    }
    if (findings.empty())
        return say(Cli::tr("Every rule holds, and every total adds up."));
    for (const Finding &finding : findings)
        say(describe(finding));
    throw Exit{ExitCode::Refused,
               Cli::tr("The check found %Ln problem(s). Keep this database as it is, and restore "
                       "a backup into a new one.",
                       nullptr, static_cast<int>(findings.size()))};
}

} // namespace

std::vector<Verb> exportingVerbs() {
    const Option output{"output", "FILE", Cli::tr("Write a .csv or .xlsx file instead of stdout.")};
    std::vector<Option> exportOptions = narrowingOptions();
    exportOptions.insert(exportOptions.begin(), output);
    return {
        {
            .name = "export",
            .arguments = "TABLE",
            .summary = Cli::tr("Print a table: %1.").arg(tableNames().join(", ")),
            .options = exportOptions,
            .effect = Verb::Effect::Reads,
            .run = exportTable,
        },
        {
            .name = "history",
            .summary = Cli::tr("Print every change that was made, oldest first."),
            .options = {output},
            .effect = Verb::Effect::Reads,
            .run = [](Call &call) { write(call, historyTable()); },
        },
        {
            .name = "check",
            .summary = Cli::tr("Recompute every rule and total from the rows."),
            .effect = Verb::Effect::Reads,
            .run = check,
        },
    };
}

} // namespace allot::cli
