#include "app/outcome.h"
#include "domain/overloaded.h"
#include "ui/wording/importing.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <QStringList>

namespace allot::wording {
namespace {

QString pattern(LineRefusal::Cause cause) {
    using enum LineRefusal::Cause;
    switch (cause) {
    case Unknown:
        return Words::tr("Order %1 has no line for %2.");
    case Differs:
        //: %3 is a quantity, and %2 a SKU.
        return Words::tr(
            "Order %1 already has a line for %3 of %2. Amend that line to change its quantity.");
    case Cancelled:
        return Words::tr("The line for %2 in order %1 is cancelled.");
    case Dispatched:
        return Words::tr(
            "The line for %2 in order %1 has been dispatched, and can no longer change.");
    case BelowDispatched:
        //: %3 is a quantity, and %2 a SKU.
        return Words::tr("%3 of %2 have already left for order %1, so the quantity must be more "
                         "than that. To drop the rest, cancel the line.");
    case NoRoom:
        //: %3 is a quantity, and %2 a SKU.
        return Words::tr(
            "No batch can take the %3 of %2 for order %1. The line stays where it is.");
    case NotPlaced:
        return Words::tr("The line for %2 in order %1 is on no batch, so it has no place to give.");
    case ChangedMeanwhile:
        break;
    }
    return Words::tr("Somebody has changed the line for %2 in order %1 meanwhile: it is now for "
                     "%3. Nothing was overwritten.");
}

QString pattern(BatchRefusal::Cause cause) {
    using enum BatchRefusal::Cause;
    switch (cause) {
    case Unknown:
        return Words::tr("There is no batch %1 of %2.");
    case Exists:
        return Words::tr("Batch %1 of %2 already exists, with a quantity of %3. Change that batch, "
                         "or use another reference.");
    case InTransit:
        return Words::tr("Batch %1 of %2 is still in transit. Receive it first.");
    case InWarehouse:
        return Words::tr("Batch %1 of %2 has already been received: it is in the warehouse.");
    case Cancelled:
        return Words::tr("Batch %1 of %2 is cancelled.");
    case BelowDispatched:
        return Words::tr(
            "Batch %1 of %2 cannot be smaller than the %3 that have been dispatched from it.");
    case NoRoom:
        return Words::tr("Batch %1 of %2 has room for only %3.");
    case Held:
        return Words::tr("Batch %1 of %2 is on hold, and takes no lines until it is released.");
    case Expired:
        return Words::tr("Batch %1 of %2 has expired, or will have when it arrives.");
    case NothingLeftToCome:
        return Words::tr(
            "All %3 of batch %1 of %2 were counted in, so there is no rest to give a date.");
    case ReasonMissing:
        return Words::tr("Give a reason for this change to batch %1 of %2.");
    case ChangedMeanwhile:
        break;
    }
    return Words::tr("Somebody has changed batch %1 of %2 meanwhile: its quantity is now %3. "
                     "Nothing was overwritten.");
}

/// Fills in %1 and %2, and %3 if the pattern has it.
QString filled(const QString &pattern, const QString &name, const Sku &sku, Quantity quantity) {
    return pattern.contains(u"%3") ? pattern.arg(name, mention(sku), text(quantity))
                                   : pattern.arg(name, mention(sku));
}

/// The first few items, and how many more there are.
template <class Item, class Word>
QString listed(const std::vector<Item> &items, const QString &between, Word word) {
    constexpr std::size_t most = 20;
    QStringList words;
    for (std::size_t index = 0; index < std::min(items.size(), most); ++index)
        words << word(items[index]);
    if (items.size() > most)
        words << Words::tr("and %Ln more", nullptr, static_cast<int>(items.size() - most));
    return words.join(between);
}

QString describeCandidate(const AmbiguousBatch::Candidate &batch) {
    return batch.eta ? Words::tr("%1 (%2, due %3)")
                           .arg(text(batch.reference), text(batch.quantity), text(*batch.eta))
                     : Words::tr("%1 (%2, in the warehouse)")
                           .arg(text(batch.reference), text(batch.quantity));
}

QString describeObstacle(const OrderRefusal::Obstacle &obstacle) {
    const auto words = [&] {
        if (obstacle.readiness == Readiness::InTransit) {
            //: %1 is a quantity, and %2 a SKU.
            return Words::tr("%1 of %2: still in transit");
        }
        if (obstacle.readiness == Readiness::Expired) {
            //: %1 is a quantity, and %2 a SKU.
            return Words::tr("%1 of %2: on an expired batch");
        }
        //: %1 is a quantity, and %2 a SKU.
        return Words::tr("%1 of %2: backordered");
    };
    return words().arg(text(obstacle.quantity), mention(obstacle.sku));
}

QString sentence(const OrderRefusal &refusal) {
    using enum OrderRefusal::Cause;
    const QString order = text(refusal.order);
    const QString obstacles = listed(refusal.obstacles, "; ", describeObstacle);
    switch (refusal.cause) {
    case Unknown:
        return Words::tr("There is no order %1.").arg(order);
    case NoLines:
        return Words::tr("Order %1 needs at least one line.").arg(order);
    case NothingOpen:
        return Words::tr("Order %1 has no open lines: all are dispatched or cancelled.").arg(order);
    case NotReady:
        return Words::tr("Order %1 is not wholly ready (%2).").arg(order, obstacles);
    case IdTaken:
        return Words::
            tr("There is already another order %1. Rename that one first, or choose another id.")
                .arg(order);
    case NothingReady:
        break;
    }
    return Words::tr("Nothing of order %1 is ready (%2).").arg(order, obstacles);
}

QString sentence(const PickRefusal &refusal) {
    using enum PickRefusal::Cause;
    const QString order = text(refusal.order);
    const QString sku = refusal.sku ? mention(*refusal.sku) : QString{};
    const QString quantity = text(refusal.quantity);
    switch (refusal.cause) {
    case WithAnother:
        return Words::tr("%2 is picking order %1.").arg(order, text(refusal.name));
    case NotMine:
        return Words::tr("The pick list of order %1 has been put down or closed elsewhere.")
            .arg(order);
    case TooMany:
        return Words::tr("At most %3 of %2 can be picked there for order %1.")
            .arg(order, sku, quantity);
    case NoSuchPlace:
        return Words::tr("No good stock of %1 is known at %2. Move or count its batch first.")
            .arg(sku, text(refusal.name));
    case Changed:
        return Words::tr(
                   "%2 moved or changed while order %1 was being picked. Pick it again, or put "
                   "the order back.")
            .arg(order, sku);
    case Incomplete:
        return Words::tr("Order %1 is not wholly picked: it lacks %3 of %2.")
            .arg(order, sku, quantity);
    case HasPicks:
        return Words::tr("Order %1 has been picked, and what was picked is what leaves. To send "
                         "something else, put the order back first.")
            .arg(order);
    case NotOnShelf:
        break;
    }
    return Words::tr("Only %3 of %2 can leave for order %1: no more is both owed and on the shelf.")
        .arg(order, sku, quantity);
}

QString sentence(const ReturnRefusal &refusal) {
    using enum ReturnRefusal::Cause;
    const QString dispatch = text(refusal.dispatch);
    switch (refusal.cause) {
    case ReasonMissing:
        return Words::tr("Give a reason.");
    case UnknownDispatch:
        return Words::tr("There is no dispatch %1.").arg(dispatch);
    case Void:
        return Words::tr("Dispatch %1 has already been undone or reversed.").arg(dispatch);
    case HasReturns:
        return Words::tr("Goods of dispatch %1 have come back, so it did leave. Book the rest as a "
                         "return too.")
            .arg(dispatch);
    case TooMany:
        return Words::tr("No more can come back than the customer has, which is %1.")
            .arg(text(refusal.quantity));
    case SeveralLots:
        break;
    }
    return Words::tr("Several lots left for this line. Say which batch came back: %1.")
        .arg(listed(refusal.batches, ", ", [](const BatchRef &batch) { return text(batch); }));
}

QString sentence(const ShipmentRefusal &refusal) {
    using enum ShipmentRefusal::Cause;
    const QString shipment = text(refusal.shipment);
    const QString days = listed(refusal.days, "; ", [](Date day) { return text(day); });
    switch (refusal.cause) {
    case Unknown:
        return Words::tr("There is no shipment %1.").arg(shipment);
    case NothingInTransit:
        return Words::tr("Nothing of shipment %1 is in transit: it has already been received, or "
                         "was cancelled.")
            .arg(shipment);
    case SeveralDays:
        return Words::tr("Shipment %1 has batches due on different days (%2). Say which are meant.")
            .arg(shipment, days);
    case NotDueThen:
        break;
    }
    return Words::tr("Nothing of shipment %1 is due on that day. It is due on %2.")
        .arg(shipment, days);
}

QString sentence(const UndoRefusal &refusal) {
    using enum UndoRefusal::Cause;
    const QString act = refusal.entry ? describe(refusal.entry->act) : QString{};
    switch (refusal.cause) {
    case NothingToUndo:
        return Words::tr("You have no change left to undo.");
    case Physical:
        return Words::tr("“%1” records work with real goods. Undoing it needs your confirmation.")
            .arg(act);
    case NotTheLast:
        return Words::tr("That is no longer your last change, which is now “%1”.").arg(act);
    case ChangedSince:
        break;
    }
    //: As in "…because Ann has changed order SO-17 since".
    const QString order = Words::tr("order %1");
    //: As in "…because Ann has changed the warehouse's set-up since".
    const QString settings = Words::tr("the warehouse's set-up");
    const QString changed = refusal.sku     ? mention(*refusal.sku)
                            : refusal.order ? order.arg(text(*refusal.order))
                                            : settings;
    if (!refusal.later)
        return Words::tr("“%1” cannot be undone, because %2 has changed since.").arg(act, changed);
    return Words::tr("“%1” cannot be undone, because %2 has changed %3 since (“%4”, %5).")
        .arg(act, text(refusal.later->user), changed, describe(refusal.later->act),
             text(refusal.later->at));
}

QString sentence(const DaysOutOfRange &refusal) {
    return Words::tr("The number of days must be from 0 to %1, not %2.")
        .arg(number(maxPolicyDays), number(refusal.days));
}

QString sentence(const UnknownTimeZone &refusal) {
    return Words::tr("There is no time zone “%1”. Give a name such as Europe/Paris or Asia/Tokyo.")
        .arg(text(refusal.zone.name));
}

QString sentence(const RowsRefused &refused) {
    return Words::tr("Nothing was imported, because of %Ln bad row(s).", nullptr,
                     static_cast<int>(refused.rows.size())) +
           u'\n' + listed(refused.rows, "\n", [](const ImportReport::Refused &row) {
               return Words::tr("Row %1: %2")
                   .arg(QString::number(static_cast<int>(row.row)),
                        describeRowRefusal(row.refusal));
           });
}

} // namespace

QString describe(const Refusal &refusal) {
    return std::visit(
        Overloaded{
            [](const UnknownSku &r) {
                if (r.isRetired) {
                    return Words::
                        tr("%1 is retired, and takes no more orders. A manager can bring it back.")
                            .arg(mention(r.sku));
                }
                return Words::tr("Unknown SKU %1: there is no such product.").arg(text(r.sku));
            },
            [](const QuantityOutOfRange &r) {
                return Words::tr("The quantity must be from %1 to %2, not %3.")
                    .arg(text(r.least), text(maxQuantity), text(r.quantity));
            },
            [](const AboveOrderLimit &r) {
                return Words::tr("%1 is above the order limit of %2, which is %3.")
                    .arg(text(r.quantity), mention(r.sku), text(r.limit));
            },
            [](const LineRefusal &r) {
                return filled(pattern(r.cause), text(r.order), r.sku, r.quantity);
            },
            [](const BatchRefusal &r) {
                return filled(pattern(r.cause), text(r.reference), r.sku, r.quantity);
            },
            [](const AmbiguousBatch &r) {
                return Words::tr(
                           "It is not clear which batch %1 of %2 is meant: %3, or a further one.")
                    .arg(text(r.reference), mention(r.sku),
                         listed(r.candidates, ", ", describeCandidate));
            }},
        refusal);
}

QString describe(const StorageError &error) {
    using enum StorageError::Kind;
    const QString place = error.place().empty() ? Words::tr("the database") : text(error.place());
    switch (error.kind()) {
    case Conflict:
        return Words::tr(
            "Other desks kept changing the same products. Nothing was changed; please try again.");
    case Busy:
        return Words::tr("Another program has locked %1. Nothing was changed; try again when it "
                         "has finished.")
            .arg(place);
    case Interrupted:
        return Words::tr("Stopped. Nothing was changed.");
    case TimedOut:
        return Words::tr("%1 cancelled the work, and nothing was changed. Ask the server's "
                         "administrator whether its statement_timeout is too short.")
            .arg(place);
    case ConnectionLost:
        return Words::tr("The connection to %1 was lost. Nothing was changed.").arg(place);
    case CommitUnknown:
        return Words::tr("The server was lost during the commit and could not be asked again. Once "
                         "it is back, the history shows whether the change was saved.");
    case Unreachable:
        return Words::tr("Could not reach %1. Check the host and port, the network, and that the "
                         "server is running.")
            .arg(place);
    case BadAddress:
        return Words::tr(
                   "That is not a database address. Give a file, or "
                   "postgresql://user@host:port/name. In a password, write @ as %1 and / as %2.")
            .arg("%40", "%2F");
    case LoginFailed:
        return Words::tr("The login to %1 was refused. Check the user name and the password.")
            .arg(place);
    case TlsFailed:
        return Words::tr("Could not make a secure connection to %1. Check the TLS mode and the "
                         "server's certificate.")
            .arg(place);
    case WrongEncoding:
        return Words::tr("%1 does not store UTF-8. Create the database with ENCODING UTF8.")
            .arg(place);
    case NoRole:
        return Words::tr("Your login has no role in %1. Ask a manager to grant you one.")
            .arg(place);
    case NotPermitted:
        return Words::tr("Your role does not permit this. Nothing was changed.");
    case NotSetUp:
        return Words::tr(
                   "%1 holds no warehouse yet. Only the database's owner can set one up: with "
                   "“Connect to a server”, or by granting a role.")
            .arg(place);
    case NeedsUpgrade:
        return Words::tr("%1 is in the format of an older Allot. Its owner must open it once with "
                         "this version, which upgrades it.")
            .arg(place);
    case Missing:
        return Words::tr("The database is missing: %1 does not exist.").arg(place);
    case ReadOnly:
        return Words::tr("Could not change %1, because it is read-only.").arg(place);
    case Unwritable:
        return Words::tr("Could not open or write %1. Check that its folder exists and that you "
                         "may write there.")
            .arg(place);
    case IsADatabase:
        return Words::tr("%1 is a warehouse or another database, or a part of one, so it has been "
                         "left as it is. Choose another name.")
            .arg(place);
    case ChangedWhileRead:
        return Words::tr("Another program changed %1 while it was being read, so the result cannot "
                         "be trusted. The warehouse is not damaged; try again.")
            .arg(place);
    case DiskFull:
        return Words::tr("Could not write %1: the disk is full, or failed. Nothing was changed.")
            .arg(place);
    case OutOfMemory:
        return Words::tr("Allot ran out of memory. Nothing was changed. Close other programs, or "
                         "split a large file.");
    case Damaged:
        return Words::tr("%1 is damaged. It has been left as it is; restore a backup.").arg(place);
    case Foreign:
        return Words::tr("%1 is not an Allot database. It has been left as it is.").arg(place);
    case TooNew:
        return Words::tr("%1 was written by a newer Allot. Update Allot to open it.").arg(place);
    case NotEmpty:
        return Words::tr("%1 is not empty. A backup can only be restored into an empty database.")
            .arg(place);
    case Other:
        break;
    }
    return Words::tr("Something failed in %1, and nothing was changed. The log has the details.")
        .arg(place);
}

QString describe(const StalePick &stale) {
    return Words::tr("Put back %1 of %2 from batch %3: order %4 no longer takes them.")
        .arg(text(stale.units.quantity), mention(stale.sku), text(stale.units.reference),
             text(stale.order));
}

QString describe(const Error &error) {
    return std::visit(Overloaded{[](const BarcodeTaken &e) {
                                     return Words::tr("The barcode %1 already belongs to %2.")
                                         .arg(text(e.barcode), mention(e.owner));
                                 },
                                 [](const PlanFault &) {
                                     return Words::tr("The plan no longer fits the stock and the "
                                                      "orders, so nothing was done. Plan again.");
                                 },
                                 [](PreviewOutdated) {
                                     return Words::tr("The stock has changed since the preview, so "
                                                      "nothing was done. Check the new preview.");
                                 },
                                 [](Stopped) { return Words::tr("Stopped. Nothing was changed."); },
                                 [](const Fault &) {
                                     return Words::tr(
                                         "Allot ran into a fault of its own, and nothing was "
                                         "changed. The log has the details.");
                                 },
                                 [](const Refusal &e) { return describe(e); },
                                 [](const StorageError &e) { return describe(e); },
                                 [](const StockRefusal &e) { return describe(e); },
                                 [](const StocktakeRefusal &e) { return describe(e); },
                                 [](const LotRefusal &e) { return describe(e); },
                                 [](const auto &e) { return sentence(e); }},
                      error);
}

QString outOfMemoryLastWords() {
    return Words::tr("Allot ran out of memory and has to close. Nothing is half saved: the history "
                     "shows whether your last change was made.");
}

void log(const Error &error) {
    if (const auto *storage = std::get_if<StorageError>(&error);
        storage && *storage->what() != '\0')
        qWarning("%s: %s", storage->place().c_str(), storage->what());
    else if (const auto *fault = std::get_if<Fault>(&error))
        qWarning("Fault: %s", fault->detail.c_str());
}

} // namespace allot::wording
