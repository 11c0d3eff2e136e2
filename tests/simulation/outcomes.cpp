#include "outcomes.h"

#include "rules.h"
#include "simulation.h"

#include <algorithm>
#include <set>

namespace allot::simulation {
namespace {

using Names = std::set<std::string>;

std::string nameOf(const std::string &sku, const std::string &order) {
    return lower(order + ' ' + sku);
}

std::string text(const std::optional<Promise> &promise) {
    if (!promise)
        return " new";
    return ' ' + (promise->date ? toIso(*promise->date)
                                : "kind " + std::to_string(static_cast<int>(promise->kind)));
}

std::string text(const PromiseChange &change) {
    return nameOf(change.sku.text(), change.order.text()) + text(change.before) +
           text(change.after);
}

std::string text(const Names &names) {
    std::string result;
    for (const std::string &name : names)
        result.append(" [").append(name).append("]");
    return result;
}

void requireBetween(const Names &least, const Names &actual, const Names &most,
                    const std::string &what) {
    if (!std::ranges::includes(actual, least) || !std::ranges::includes(most, actual))
        throw Disagreement{what + ": expected" + text(least) + ", got" + text(actual)};
}

/// What the outcome should say, worked out from the states before and after.
struct Expected {
    Names mustBeMoved;
    Names mayBeMoved;
    Names promises;
    Names newBackorders;
    Names backorders;

    void add(const Rules &before, const Rules &after, const Demand &is, bool isFromFile) {
        const std::string name = nameOf(after.goods().sku, is.order);
        const Demand *was = before.findDemand(is.order);
        const bool wasOpen = was && was->open() > 0;
        if (is.waiting > 0)
            backorders.insert(name);
        if (is.waiting > 0 && (!was || was->waiting == 0))
            newBackorders.insert(name);
        if (!was && isFromFile)
            return;
        if (!was || *was != is)
            mayBeMoved.insert(name);
        const Shares held = is.held();
        const auto isNewPlace = [&](const auto &share) {
            return !was->held().contains(share.first);
        };
        // A line that is amended down to what it holds is no longer short, though nothing moves.
        const bool isRefilled = was && (was->waiting > 0) != (is.waiting > 0) &&
                                was->held() != held && was->open() <= is.open();
        if (!was || wasOpen != (is.open() > 0) || isRefilled ||
            std::ranges::any_of(held, isNewPlace))
            mustBeMoved.insert(name);

        const auto promised = wasOpen ? std::optional{before.promiseOf(*was)} : std::nullopt;
        if (is.open() > 0 && promised != after.promiseOf(is))
            promises.insert(name + text(promised) + text(after.promiseOf(is)));
    }
};

} // namespace

void require(bool condition, const std::string &complaint) {
    if (!condition)
        throw Disagreement{complaint};
}

std::string told(const Outcome &outcome) {
    std::string result = outcome.changed ? "changed" : "unchanged";
    for (const Move &move : outcome.moves) {
        result += ", " + nameOf(move.sku.text(), move.order.text()) + ' ' +
                  std::to_string(move.quantity.units()) + ' ' +
                  (move.from ? move.from->text() : "-") + '>' + (move.to ? move.to->text() : "-");
    }
    for (const PromiseChange &change : outcome.promises)
        result += ", " + text(change);
    if (const auto &file = outcome.import) {
        for (const std::int64_t count :
             {file->added, file->changed, file->unchanged, file->placed, file->backordered,
              std::ssize(file->refused), std::ssize(file->kept), std::ssize(file->leftOut)})
            result += ' ' + std::to_string(count);
    }
    return result;
}

void checkOutcome(const Outcome &outcome, std::span<const OutOfStock> announced, Warehouse before,
                  Warehouse after, Date today) {
    // A renamed line is the same line.
    if ((outcome.undone ? outcome.undone->act : outcome.act).action == Action::RenameOrder) {
        for (auto &[sku, goods] : before) {
            for (std::size_t index = 0; index < goods.demands.size(); ++index)
                goods.demands[index].order = after.at(sku).demands.at(index).order;
        }
    }
    Expected expected;
    for (const auto &[sku, goods] : after) {
        for (const Demand &demand : goods.demands)
            expected.add({before[sku], today}, {after[sku], today}, demand,
                         outcome.import.has_value());
    }

    Names moved;
    for (const Move &move : outcome.moves) {
        if (move.kind != Move::Kind::Removed)
            moved.insert(nameOf(move.sku.text(), move.order.text()));
    }
    requireBetween(expected.mustBeMoved, moved, expected.mayBeMoved, "The lines that moved");

    Names promises;
    for (const PromiseChange &change : outcome.promises)
        promises.insert(text(change));
    requireBetween(expected.promises, promises, expected.promises, "The promises that changed");

    Names backorders;
    for (const OutOfStock &event : announced)
        backorders.insert(nameOf(event.sku.text(), event.order.text()));
    if (!outcome.undone)
        requireBetween(expected.newBackorders, backorders, expected.backorders,
                       "The new backorders");
}

} // namespace allot::simulation
