#include "domain/planning/explanation.h"

#include "domain/detail/lines.h"
#include "domain/detail/shelf_life.h"
#include "domain/product.h"

#include <algorithm>
#include <numeric>

namespace allot {
namespace {

using Reason = Explanation::Reason;
using PassedOver = Explanation::PassedOver;
using Remedy = Explanation::Remedy;
using Batches = std::vector<const Batch *>;

/// Each release is tried on a copy of the product, so only the likeliest few are.
constexpr int maxReleasesTried = 5;
constexpr int maxRoundsOfQueue = 32;
constexpr std::size_t maxOrdersNamed = 3;

Explanation::Share shareOf(const Stock &stock, const Part &part) {
    Explanation::Share share{part.quantity, part.state};
    const Batch *batch = part.batch ? stock.find(*part.batch) : nullptr;
    if (batch)
        share.batch = batch->reference;
    if (batch && part.isPlaced()) {
        share.promise = Promise::forEta(batch->eta, stock.today());
        if (batch->isExpired(stock.today()))
            share.expiry = batch->expiry;
    }
    return share;
}

PassedOver passOver(const Stock &stock, const OrderLine &line, const Batch &batch) {
    using enum PassedOver::Cause;
    const Quantity room = batch.available() + detail::heldOn(line, batch);
    PassedOver::Cause cause = room < line.openQuantity() ? NoRoom : HasRoomNow;
    if (batch.isExpired(stock.today()))
        cause = *batch.expiry < stock.today() ? Expired : ExpiresOnTheWay;
    else if (batch.hold)
        cause = Held;
    return {cause, batch.reference, room, batch.expiry, batch.hold.value_or("")};
}

std::optional<Explanation::ShortDated> shortDated(const Stock &stock, const OrderLine &line,
                                                  const Batch &batch) {
    const Date today = stock.today();
    // A batch that can give only some of the line must last until the rest of it is here.
    const bool givesSome = stock.rule() == AllocationRule::Flexible &&
                           passOver(stock, line, batch).cause == PassedOver::Cause::NoRoom;
    const Date leaving =
        std::max(detail::arrivalOf(batch, today),
                 givesSome ? detail::leavingDayOf(stock, line) : line.order.terms.neededOn(today));
    if (!batch.takesLines(today) || detail::lastsUntil(stock, batch, leaving))
        return std::nullopt;
    return {
        {batch.reference, *batch.expiry, addDays(leaving, stock.header().settings.shelfLifeDays)}};
}

Reason advantage(const Batch &chosen, const Batch &other) {
    if (chosen.eta != other.eta)
        return chosen.inWarehouse() ? Reason::InWarehouse : Reason::EarlierEta;
    return chosen.expiry != other.expiry ? Reason::EarlierExpiry : Reason::EnteredFirst;
}

void explainPlace(const Stock &stock, const OrderLine &line, Explanation &result) {
    const Batches batches = stock.batchesByPreference();
    const auto holdsLine = [&](const Batch *batch) { return line.isOn(batch->number); };
    const auto last = std::find_if(batches.rbegin(), batches.rend(), holdsLine).base() - 1;

    bool couldDoBetter = (*last)->isExpired(stock.today());
    for (auto better = batches.begin(); better != last; ++better) {
        if (const auto tooShort = shortDated(stock, line, **better)) {
            result.shortDated.push_back(*tooShort);
            continue;
        }
        const PassedOver passed = passOver(stock, line, **better);
        const bool hasRoom = passed.cause == PassedOver::Cause::HasRoomNow;
        couldDoBetter = couldDoBetter || hasRoom;
        if (hasRoom || !holdsLine(*better))
            result.passedOver.push_back(passed);
    }

    const auto runnerUp = std::find_if(last + 1, batches.end(), [&](const Batch *batch) {
        return passOver(stock, line, *batch).cause == PassedOver::Cause::HasRoomNow &&
               !shortDated(stock, line, *batch);
    });
    if (line.placedByHand) {
        result.reason = Reason::ByHand;
    } else if (std::ranges::count_if(batches, holdsLine) > 1) {
        result.reason = Reason::Split;
    } else if (couldDoBetter) {
        result.reason = Reason::StaysPut;
    } else if (runnerUp == batches.end()) {
        result.reason = Reason::OnlyRoom;
    } else {
        result.reason = advantage(**last, **runnerUp);
        result.runnerUp = (*runnerUp)->reference;
    }
}

/// What the line needs of other stock than it has.
Quantity missingOf(const Stock &stock, const OrderLine &line) {
    if (stock.rule() == AllocationRule::Whole)
        return line.openQuantity();
    Quantity missing;
    for (const Part &part : line.parts) {
        if (part.state == PartState::Backordered || detail::isExpired(stock, part))
            missing += part.quantity;
    }
    return missing;
}

/// The quantities of the backorders that are served before the line, in that order.
std::vector<Quantity> queueBefore(const Stock &stock, const OrderLine &line) {
    const auto isAhead = [&](const OrderLine &other) {
        return detail::isOnExpiredStock(stock, other)
                   ? &other != &line
                   : other.has(PartState::Backordered) && isServedBefore(other, line);
    };
    std::vector<Quantity> queue;
    for (const OrderLine *other : detail::inOrderOfService(stock, isAhead))
        queue.push_back(missingOf(stock, *other));
    return queue;
}

/// How much room must appear for `wanted` to be left once the queue has taken what it can.
Quantity roomNeeded(const std::vector<Quantity> &queue, Quantity wanted) {
    Quantity room = wanted;
    for (int round = 0; round < maxRoundsOfQueue; ++round) {
        Quantity left = room;
        for (const Quantity ahead : queue) {
            if (ahead <= left)
                left -= ahead;
        }
        if (left >= wanted)
            return room;
        room += wanted - left;
    }
    room = wanted;
    for (const Quantity ahead : queue)
        room += ahead;
    return room;
}

/// Tries a change on a copy, so that the answer is that of the rules themselves.
template <class Change>
bool wouldFill(Product product, const OrderId &order, Change change) {
    return change(product) && !product.stock().find(order)->has(PartState::Backordered);
}

void addRemediesFromStock(const Product &product, const OrderLine &line, const Batches &batches,
                          std::vector<Remedy> &remedies) {
    const auto rebalance = [](Product &copy) {
        copy.rebalance();
        return true;
    };
    const bool isWhole = product.stock().rule() == AllocationRule::Whole;
    if (wouldFill(product, line.order.id, rebalance))
        remedies.push_back({Remedy::Kind::Rebalance});

    ProductSettings settings = product.settings();
    settings.splitsLines = true;
    const auto allowSplitting = [&](Product &copy) { return copy.configure(settings); };
    if (isWhole && !product.settings().splitsLines &&
        wouldFill(product, line.order.id, allowSplitting))
        remedies.push_back({Remedy::Kind::AllowSplitting});

    int tried = 0;
    for (const Batch *batch : batches) {
        const bool isEnough =
            !isWhole || product.settings().splitsLines || batch->available() >= line.openQuantity();
        if (!batch->hold || !isEnough || ++tried > maxReleasesTried)
            continue;
        const auto release = [&](Product &copy) { return copy.release(batch->reference); };
        if (wouldFill(product, line.order.id, release))
            remedies.push_back({Remedy::Kind::Release, batch->reference});
    }
}

void explainBackorder(const Product &product, const OrderLine &line, Explanation &result) {
    const Stock &stock = product.stock();
    const Batches batches = stock.batchesByPreference();
    const Batch *roomiest = nullptr; // Of those in transit: a supplier can still add to one.
    Quantity free;
    for (const Batch *batch : batches) {
        if (const auto tooShort = shortDated(stock, line, *batch)) {
            result.shortDated.push_back(*tooShort);
            continue;
        }
        if (!line.isOn(batch->number))
            result.passedOver.push_back(passOver(stock, line, *batch));
        if (!batch->takesLines(stock.today()))
            continue;
        free += batch->available();
        if (batch->eta && batch->available() > (roomiest ? roomiest->available() : Quantity{}))
            roomiest = batch;
    }
    addRemediesFromStock(product, line, batches, result.remedies);

    const std::vector<Quantity> queue = queueBefore(stock, line);
    result.backordersAhead = std::ssize(queue);
    if (stock.rule() == AllocationRule::Flexible) {
        const Quantity gap = std::accumulate(queue.begin(), queue.end(), missingOf(stock, line));
        result.remedies.push_back({Remedy::Kind::NewBatch, {}, gap});
        return;
    }

    ProductSettings flexible = product.settings();
    flexible.rule = AllocationRule::Flexible;
    result.flexibleWouldFill =
        wouldFill(product, line.order.id, [&](Product &copy) { return copy.configure(flexible); });
    const Quantity needed = roomNeeded(queue, line.openQuantity());
    if (product.settings().splitsLines) {
        result.remedies.push_back({Remedy::Kind::NewBatch, {}, needed - free});
        return;
    }
    if (roomiest) {
        result.remedies.push_back(
            {Remedy::Kind::TopUp, roomiest->reference, needed - roomiest->available()});
    }
    result.remedies.push_back({Remedy::Kind::NewBatch, {}, needed});
}

/// For a line that is late or short: who has the stock that would be in time for it.
std::optional<Explanation::HeldInTime> heldInTime(const Stock &stock, const OrderLine &line) {
    const Date needed = line.order.terms.neededOn(stock.today());
    Explanation::HeldInTime held;
    for (const OrderLine &other : stock.lines().items()) {
        for (const Part &part : other.parts) {
            if (&other == &line || !part.isPlaced() || detail::isExpired(stock, part))
                continue;
            const Batch &batch = *stock.find(*part.batch);
            if (detail::arrivalOf(batch, stock.today()) > needed ||
                !detail::lastsUntil(stock, batch, needed))
                continue;
            (other.isPinned()   ? held.pinned
             : other.isUrgent() ? held.urgent
                                : held.others) += part.quantity;
        }
    }
    const bool isAny = !(held.pinned + held.urgent + held.others).isZero();
    return isAny ? std::optional{held} : std::nullopt;
}

/// For a line that can wait for its shipment: the newer, more pressing lines that have earlier
/// stock.
std::vector<OrderId> linesGivenWayTo(const Stock &stock, const OrderLine &line, Promise promise) {
    const Date needed = line.order.terms.neededOn(stock.today());
    if (line.isPinned() || line.isUrgent() || !promise.date ||
        addDays(*promise.date, stock.policy().marginDays) > needed)
        return {};
    const auto couldNotWait = [&](const OrderLine &other) {
        return !other.isFinished() && other.number > line.number &&
               other.order.terms.neededOn(stock.today()) < *promise.date &&
               stock.promiseOf(other.parts) < promise;
    };
    std::vector<OrderId> orders;
    for (const OrderLine *other : detail::inOrderOfService(stock, couldNotWait)) {
        if (orders.size() < maxOrdersNamed)
            orders.push_back(other->order.id);
    }
    return orders;
}

void explainGivingWay(const Stock &stock, const OrderLine &line, Explanation &result) {
    const bool isLate = result.promise.date > line.order.terms.neededOn(stock.today());
    if (isLate || line.has(PartState::Backordered))
        result.heldInTime = heldInTime(stock, line);
    else
        result.givesWayTo = linesGivenWayTo(stock, line, result.promise);
}

} // namespace

Ruling<Explanation> explain(const Product &product, const OrderId &order) {
    const Stock &stock = product.stock();
    const OrderLine *line = stock.find(order);
    if (!line)
        return tl::make_unexpected(LineRefusal{LineRefusal::Cause::Unknown, product.sku(), order});

    Explanation result{product.sku(), line->order.id, line->order.terms, line->openQuantity()};
    for (const Part &part : line->parts)
        result.shares.push_back(shareOf(stock, part));
    if (line->isFinished())
        return result;

    result.promise = stock.promiseOf(line->parts);
    result.rule = stock.rule();
    result.shelfLifeDays = product.settings().shelfLifeDays;
    if (line->has(PartState::Backordered))
        explainBackorder(product, *line, result);
    else
        explainPlace(stock, *line, result);
    if (result.rule == AllocationRule::Flexible)
        explainGivingWay(stock, *line, result);
    return result;
}

} // namespace allot
