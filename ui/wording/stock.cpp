#include "ui/wording/wording.h"
#include "ui/wording/words.h"

namespace allot::wording {
namespace {

QString choicesOf(const StockRefusal &refusal) {
    QStringList choices;
    for (const std::string &choice : refusal.choices)
        choices << Words::tr("“%1”").arg(text(choice));
    return choices.join(u", ");
}

} // namespace

QString text(Quantity quantity, const Measures &measures) {
    if (measures.fillsAPack(quantity))
        return Words::tr("%1 (%2)").arg(text(quantity), text(measures.inPacks(quantity)));
    return (text(quantity) + u' ' + text(measures.unit)).trimmed();
}

QString text(const Balances &balances) {
    QStringList parts;
    for (const auto &[location, quantity] : balances)
        parts << Words::tr("%1: %2").arg(mentionLocation(location), text(quantity));
    return parts.join(u", ");
}

QString mentionLocation(std::string_view location) {
    return location.empty() ? Words::tr("(no location)") : text(location);
}

QString describe(const StockRefusal &refusal) {
    using enum StockRefusal::Cause;
    const QString sku = mention(refusal.sku);
    const QString batch = refusal.batch ? text(*refusal.batch) : QString{};
    const QString name = text(refusal.name);
    const QString quantity = text(refusal.quantity);
    switch (refusal.cause) {
    case NotThere:
        return Words::tr("Batch %1 of %2 has only %3 at %4. If there are more, count them first.")
            .arg(batch, sku, quantity, mentionLocation(refusal.name));
    case NotSoMany:
        return Words::tr(
                   "Only %3 of batch %1 of %2 can be taken. If there are more, count them first.")
            .arg(batch, sku, quantity);
    case SeveralLocations:
        return Words::tr("Batch %1 of %2 lies in several locations. Say which they come from: %3.")
            .arg(batch, sku, choicesOf(refusal));
    case SeveralLots:
        return Words::tr("The %1 at %2 could be of several lots. Count each lot by itself: %3.")
            .arg(sku, mentionLocation(refusal.name), choicesOf(refusal));
    case LotHeld:
        return Words::tr("Batch %1 of %2 is held with all of lot %3. Release the lot.")
            .arg(batch, sku, name);
    case StillInUse:
        return Words::tr("%1 still has stock, batches in transit or open lines. Send, cancel or "
                         "write those off before retiring it.")
            .arg(sku);
    case CodeTaken:
        return foldedKey(refusal.name) == refusal.sku.key()
                   ? Words::tr("There is already a product %1. Choose another code.").arg(name)
                   : Words::tr(
                         "%1 is a former code of %2, and still finds it. Choose another code.")
                         .arg(name, sku);
    case BadPackName:
        return Words::tr(
                   "“%1” cannot name a pack. Give a word such as box, other than the unit's name.")
            .arg(name);
    case BadPackSize:
        return Words::tr("The pack %1 must hold from 1 to %2 units.").arg(name, text(maxQuantity));
    case LevelBelowPoint:
        break;
    }
    return Words::tr(
               "The level to order up to must be at least the reorder point of %1, which is %2.")
        .arg(sku, quantity);
}

QString describe(const StocktakeRefusal &refusal) {
    using enum StocktakeRefusal::Cause;
    const QString name = text(refusal.name);
    const QString sku = refusal.sku ? mention(*refusal.sku) : QString{};
    const QString location = mentionLocation(refusal.location);
    switch (refusal.cause) {
    case Unknown:
        return Words::tr("There is no stocktake %1.").arg(name);
    case StillOpen:
        return Words::tr("Stocktake %1 is still open. Go on with it, or choose another name.")
            .arg(name);
    case Closed:
        return Words::tr("Stocktake %1 has been posted or cancelled. Start another to count again.")
            .arg(name);
    case OutOfScope:
        return Words::
            tr("Stocktake %1 does not cover %2 at %3. Count its batch, or start another stocktake.")
                .arg(name, sku, location);
    case Uncounted:
        return Words::tr(
                   "Stocktake %1 has %Ln uncounted line(s), such as %2 at %3. Count them, or say "
                   "whether that stock is kept or written off.",
                   nullptr, static_cast<int>(refusal.lines))
            .arg(name, sku, location);
    case HasCounts:
        return Words::tr("Others have counted in stocktake %1. Cancel it instead.").arg(name);
    case NameReused:
        break;
    }
    return Words::tr("That cannot be undone, because another stocktake %1 has been started since.")
        .arg(name);
}

QString describe(const LotRefusal &refusal) {
    return refusal.cause == LotRefusal::Cause::LotMissing ? Words::tr("Say which lot is meant.")
                                                          : Words::tr("Give a reason.");
}

QString describe(const BelowReorderPoint &event) {
    return Words::tr("Time to reorder %1: %2 will be left, and its reorder point is %3.")
        .arg(mention(event.sku), text(std::max(event.left, Quantity{})), text(event.reorderPoint));
}

QString adviceOnFreeStock(const Sku &sku, Quantity free) {
    return Words::tr("%2 of %1 are free, and need not be bought. Its backorders can have them once "
                     "the product is under the flexible rule.")
        .arg(mention(sku), text(free));
}

QString describe(const StocktakeScope &scope) {
    QStringList parts;
    if (!scope.prefix.empty())
        parts << Words::tr("Locations that begin with %1").arg(text(scope.prefix));
    if (!scope.first.empty() || !scope.last.empty()) {
        const auto end = [](const std::string &location) {
            return location.empty() ? QStringLiteral("…") : text(location);
        };
        parts << Words::tr("Locations %1 to %2").arg(end(scope.first), end(scope.last));
    }
    if (scope.skus.size() == 1)
        parts << mention(scope.skus.front());
    else if (!scope.skus.empty())
        parts << Words::tr("%Ln product(s)", nullptr, static_cast<int>(scope.skus.size()));
    return parts.isEmpty() ? Words::tr("The whole warehouse") : parts.join(u" · ");
}

} // namespace allot::wording
