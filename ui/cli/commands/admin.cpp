#include "app/admin/role_names.h"
#include "ui/cli/call.h"
#include "ui/wording/administration.h"
#include "ui/wording/wording.h"

#include <QFileInfo>

#include <array>

namespace allot::cli {
namespace {

void require(const AdminResult &result) {
    if (result)
        return;
    const QString hint = result.error().canBeOverruled()
                             ? Cli::tr("Choose another name, or replace it with --overwrite.")
                             : QString{};
    throw Exit{ExitCode::Refused, wording::paragraph({wording::describe(result.error()), hint})};
}

Run runOf(const Call &call) {
    return call.isDryRun() ? Run::Dry : Run::Real;
}

/// Refuses a file without opening it, which would create it.
Administration &serverOf(Call &call) {
    if (!call.address().isServer())
        require(tl::make_unexpected(AdminRefusal{AdminRefusal::Cause::NotAServer}));
    return call.database().administration();
}

void backUp(Call &call) {
    const QString file = call.arguments().first();
    const Replace replace = call.has("overwrite") ? Replace::AnyWarehouse : Replace::OlderBackup;
    require(call.database().administration().backUp(file.toStdString(),
                                                    call.progress(Cli::tr("Backing up")), replace));
    say(Cli::tr("Backed up to %1, and verified it.").arg(file));
}

void restore(Call &call) {
    const std::string file = call.arguments().first().toStdString();
    const DatabaseAddress target = call.address();
    const bool isNew = !target.isServer() && !QFileInfo::exists(wording::text(target.location));
    try {
        require(isNew && !call.isDryRun()
                    ? call.services().warehouseFiles->restoreAs(file, target.location)
                    : call.database().administration().restore(
                          file, call.progress(Cli::tr("Restoring")), runOf(call)));
    } catch (const StorageError &error) {
        if (error.place() != file)
            throw;
        wording::log(error);
        throw Exit{ExitCode::Refused, wording::describeBadBackup(error)};
    }
    say(Cli::tr("Restored the warehouse from %1.").arg(wording::text(file)));
}

void grant(Call &call) {
    const QString name = call.arguments().at(1);
    const auto role = roleNamed(name.toLower().toStdString());
    if (!role) {
        throw Exit{ExitCode::Usage,
                   Cli::tr("The role must be viewer, clerk or manager, not “%1”.").arg(name)};
    }
    require(serverOf(call).grant(call.arguments().first().toStdString(), *role, runOf(call)));
}

void revoke(Call &call) {
    require(serverOf(call).revoke(call.arguments().first().toStdString(), runOf(call)));
}

void listMembers(Call &call) {
    const std::vector<Member> members = serverOf(call).members();
    const auto table = call.table({"user", "role"});
    for (const Member &member : members)
        table->write(
            std::to_array<TableCell>({std::string_view{member.login}, nameOf(member.role)}));
    table->finish();
}

} // namespace

std::vector<Verb> adminVerbs() {
    using enum Verb::Effect;
    return {
        {"backup",
         "FILE",
         Cli::tr("Copy the whole warehouse to a SQLite file."),
         {{"overwrite", {}, Cli::tr("Replace even a warehouse with changes that this one lacks.")}},
         Reads,
         backUp},
        {"restore", "FILE", Cli::tr("Fill an empty database from a backup."), {}, Changes, restore},
        {"grant",
         "USER viewer|clerk|manager",
         Cli::tr("Give a login of the server a role."),
         {},
         Changes,
         grant},
        {"revoke", "USER", Cli::tr("Take a login's role away."), {}, Changes, revoke},
        {"members", "", Cli::tr("List the logins that have a role."), {}, Reads, listMembers},
    };
}

} // namespace allot::cli
