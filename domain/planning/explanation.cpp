#include "domain/planning/explanation.h"

#include "domain/product.h"

#include <algorithm>

namespace allot {
namespace {

using Reason = Explanation::Reason;
using PassedOver = Explanation::PassedOver;
using Remedy = Explanation::Remedy;
using Batches = std::vector<const Batch *>;

/// Each release is tried on a copy of the product, so only the likeliest few are.
constexpr int maxReleasesTried = 5;
constexpr int maxRoundsOfQueue = 32;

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

Quantity roomFor(const OrderLine &line, const Batch &batch) {
    Quantity room = batch.available();
    for (const Part &part : line.parts) {
        if (part.isPlaced() && part.batch == batch.number)
            room += part.quantity;
    }
    return room;
}

PassedOver passOver(const OrderLine &line, const Batch &batch, Date today) {
    using enum PassedOver::Cause;
    const Quantity room = roomFor(line, batch);
    PassedOver::Cause cause = room < line.openQuantity() ? NoRoom : HasRoomNow;
    if (batch.isExpired(today))
        cause = *batch.expiry < today ? Expired : ExpiresOnTheWay;
    else if (batch.hold)
        cause = Held;
    return {cause, batch.reference, room, batch.expiry, batch.hold.value_or("")};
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
        const PassedOver passed = passOver(line, **better, stock.today());
        const bool hasRoom = passed.cause == PassedOver::Cause::HasRoomNow;
        couldDoBetter = couldDoBetter || hasRoom;
        if (hasRoom || !holdsLine(*better))
            result.passedOver.push_back(passed);
    }

    const auto runnerUp = std::find_if(last + 1, batches.end(), [&](const Batch *batch) {
        return batch->takesLines(stock.today()) && batch->available() >= line.openQuantity();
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

/// The quantities of the backorders that are served before the line, in that order.
std::vector<Quantity> queueBefore(const Stock &stock, const OrderLine &line) {
    std::vector<const OrderLine *> ahead;
    for (const OrderLine &other : stock.lines().items()) {
        if (other.has(PartState::Backordered) && isServedBefore(other, line))
            ahead.push_back(&other);
    }
    std::ranges::sort(ahead, [](auto *a, auto *b) { return isServedBefore(*a, *b); });
    std::vector<Quantity> queue(ahead.size());
    std::ranges::transform(ahead, queue.begin(), &OrderLine::openQuantity);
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
    if (wouldFill(product, line.order.id, rebalance))
        remedies.push_back({Remedy::Kind::Rebalance});

    ProductSettings settings = product.settings();
    settings.splitsLines = true;
    const auto allowSplitting = [&](Product &copy) { return copy.configure(settings); };
    if (!product.settings().splitsLines && wouldFill(product, line.order.id, allowSplitting))
        remedies.push_back({Remedy::Kind::AllowSplitting});

    int tried = 0;
    for (const Batch *batch : batches) {
        const bool isEnough =
            product.settings().splitsLines || batch->available() >= line.openQuantity();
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
        result.passedOver.push_back(passOver(line, *batch, stock.today()));
        if (!batch->takesLines(stock.today()))
            continue;
        free += batch->available();
        if (batch->eta && batch->available() > (roomiest ? roomiest->available() : Quantity{}))
            roomiest = batch;
    }
    addRemediesFromStock(product, line, batches, result.remedies);

    const std::vector<Quantity> queue = queueBefore(stock, line);
    result.backordersAhead = std::ssize(queue);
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
    if (line->has(PartState::Backordered))
        explainBackorder(product, *line, result);
    else
        explainPlace(stock, *line, result);
    return result;
}

} // namespace allot
