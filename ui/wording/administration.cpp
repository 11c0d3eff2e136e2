#include "ui/wording/administration.h"

#include "ui/wording/wording.h"
#include "ui/wording/words.h"

namespace allot::wording {
namespace {

QString pattern(AdminRefusal::Cause cause) {
    using enum AdminRefusal::Cause;
    switch (cause) {
    case NotAServer:
        return Words::tr("Only a warehouse on a PostgreSQL server has roles.");
    case NotAManager:
        return Words::tr("Only a manager may change roles, and %1 is not one.");
    case UnknownLogin:
        return Words::tr("The server has no login “%1”. Check its spelling and letter case, or ask "
                         "the server's administrator to create it.");
    case NotAMember:
        return Words::tr("%1 has no role in this warehouse.");
    case FixedRole:
        return Words::tr("%1 owns the database or the server, and so is always a manager.");
    case InheritedRole:
        return Words::tr("%1 has a higher role through a group on the server. Ask the server's "
                         "administrator to change that first.");
    case NotTheOwner:
        return Words::tr("Only the database's owner may restore a backup, and %1 is not.");
    case OntoItself:
        return Words::tr("%1 is the warehouse itself. Choose another name for the backup.");
    case FileInUse:
        return Words::tr("%1 is a warehouse that is in use, not a backup. Choose another file.");
    case OtherHistory:
        return Words::tr("%1 holds changes that this warehouse lacks, and replacing it would lose "
                         "them. It has been left as it is.");
    case UnreadableFile:
        return Words::tr("%1 is damaged or from a newer Allot, and may hold changes that this "
                         "warehouse lacks. It has been left as it is.");
    case OtherFile:
        break;
    }
    return Words::tr(
        "%1 exists and is not an Allot backup, so it has been left as it is. Choose another name.");
}

} // namespace

QString text(Role role) {
    if (role == Role::Viewer)
        return Words::tr("Viewer");
    return role == Role::Clerk ? Words::tr("Clerk") : Words::tr("Manager");
}

QString describe(Role role) {
    if (role == Role::Viewer)
        return Words::tr("A viewer sees everything and changes nothing.");
    return role == Role::Clerk
               ? Words::tr("A clerk enters orders, imports files and does warehouse work.")
               : Words::tr(
                     "A manager does a clerk's work, changes product settings and grants roles.");
}

QString describe(const AdminRefusal &refusal) {
    const QString words = pattern(refusal.cause);
    return refusal.cause == AdminRefusal::Cause::NotAServer ? words
                                                            : words.arg(text(refusal.subject));
}

QString describe(const Upgrade &upgrade) {
    return paragraph(
        {Words::tr("The warehouse was upgraded, and older versions of Allot can no longer use it. "
                   "A backup from before is in %1.")
             .arg(text(upgrade.backup)),
         upgrade.rolesWereReset
             ? Words::tr(
                   "Every login was able to make itself a manager, as happens after a restore "
                   "without privileges. All roles have been taken away: grant them again.")
             : QString{}});
}

QString describe(const ExcessPrivilege &excess) {
    switch (excess.kind) {
    case ExcessPrivilege::Kind::CreatesInSchema:
        return Words::tr("Every login may create tables and functions in the warehouse's schema. "
                         "Have the server's administrator run: %1")
            .arg("ALTER SCHEMA public OWNER TO pg_database_owner; "
                 "REVOKE CREATE ON SCHEMA public FROM PUBLIC;");
    case ExcessPrivilege::Kind::OwnsTables:
        return Words::tr(
                   "The tables belong to %1, who does not own the database. Have the server's "
                   "administrator hand them to its owner, with REASSIGN OWNED.")
            .arg(text(excess.login));
    case ExcessPrivilege::Kind::BeyondRole:
        break;
    }
    if (excess.login.empty()) {
        return Words::tr(
                   "Every login has privileges in this warehouse: %1. Granting anybody a role "
                   "takes them away.")
            .arg(text(excess.privileges));
    }
    return Words::tr("%1 has privileges that no role gave: %2. Grant or revoke that login's role "
                     "to take them away.")
        .arg(text(excess.login), text(excess.privileges));
}

QString describeBadBackup(const StorageError &error) {
    const QString file = text(error.place());
    switch (error.kind()) {
    case StorageError::Kind::Missing:
        return Words::tr("The backup %1 does not exist.").arg(file);
    case StorageError::Kind::Foreign:
        return Words::tr("%1 is not an Allot backup. Nothing was restored.").arg(file);
    case StorageError::Kind::Damaged:
        return Words::tr("The backup %1 is damaged, so nothing was restored. Try an older one.")
            .arg(file);
    default:
        return describe(error);
    }
}

QString networkShareWarning(const QString &file) {
    return Words::tr(
               "%1 is on a network share, where a second computer or a dropped connection can "
               "damage it. To share a warehouse, move it to a PostgreSQL server.")
        .arg(file);
}

} // namespace allot::wording
