#include "domain/changes.h"

#include <algorithm>
#include <map>

namespace allot {
namespace {

/// The batches as they were when the product was loaded, removed ones included.
class EarlierBatches {
public:
    explicit EarlierBatches(const Stock &stock) : m_stock(stock) {
        for (const auto &[before, after] : stock.batches().changes()) {
            if (!before)
                continue;
            m_changed.emplace(before->number, before);
            m_dateChanged =
                m_dateChanged ||
                (after && (after->eta != before->eta || after->expiry != before->expiry));
        }
    }

    [[nodiscard]] bool anyDateChanged() const { return m_dateChanged; }

    [[nodiscard]] const Batch &operator[](BatchNumber number) const {
        const auto changed = m_changed.find(number);
        return changed != m_changed.end() ? *changed->second : *m_stock.find(number);
    }

    [[nodiscard]] Promise promiseOf(const OrderLine &line) const {
        const auto isExpired = [&](const Part &part) {
            return part.isPlaced() && (*this)[*part.batch].isExpired(m_stock.today());
        };
        if (std::ranges::any_of(line.parts, isExpired))
            return {Promise::Kind::Short};
        return latestPromise(line.parts, m_stock.today(),
                             [&](BatchNumber number) { return (*this)[number].eta; });
    }

private:
    const Stock &m_stock;
    std::map<BatchNumber, const Batch *> m_changed;
    bool m_dateChanged = false;
};

using Place = std::optional<BatchNumber>;
using Holdings = std::map<Place, Quantity>;

template <class Predicate>
Holdings holdingsOf(const OrderLine *line, Predicate counts) {
    Holdings holdings;
    for (const Part &part : line ? std::span{line->parts} : std::span<const Part>{}) {
        if (counts(part))
            holdings[part.batch] += part.quantity;
    }
    return holdings;
}

Holdings excess(Holdings holdings, const Holdings &other) {
    for (const auto &[place, quantity] : other)
        holdings[place] -= quantity;
    std::erase_if(holdings, [](const auto &entry) { return entry.second <= Quantity{}; });
    return holdings;
}

struct Step {
    Quantity quantity;
    Place from;
    Place to;
};

/// Pairs what the line gained on each batch with what it lost on others.
std::vector<Step> stepsBetween(const Holdings &before, const Holdings &after) {
    std::vector<Step> steps;
    Holdings lost = excess(before, after);
    for (auto [place, gained] : excess(after, before)) {
        while (!gained.isZero() && !lost.empty()) {
            auto &[from, left] = *lost.begin();
            const Quantity step = lost.size() == 1 ? gained : std::min(gained, left);
            steps.push_back({step, from, place});
            gained -= step;
            left -= step;
            if (left <= Quantity{} && lost.size() > 1)
                lost.erase(lost.begin());
        }
        if (!gained.isZero() && !before.contains(place))
            steps.push_back({gained, std::nullopt, place});
    }
    return steps;
}

std::pair<Move::Kind, std::vector<Step>> stepsOf(const Change<OrderLine> &change) {
    const auto isOpen = [](const Part &part) { return part.isOpen(); };
    const auto hasLeft = [](const Part &part) { return part.state == PartState::Dispatched; };
    const auto leaving = [](const Holdings &holdings) {
        std::vector<Step> steps;
        for (const auto &[place, quantity] : holdings)
            steps.push_back({quantity, place, std::nullopt});
        return steps;
    };

    const Holdings before = holdingsOf(change.before, isOpen);
    if (!change.after)
        return {Move::Kind::Removed, leaving(before)};
    const Holdings gone =
        excess(holdingsOf(change.after, hasLeft), holdingsOf(change.before, hasLeft));
    if (!gone.empty())
        return {Move::Kind::Dispatched, leaving(gone)};
    if (change.after->isFinished())
        return {Move::Kind::Cancelled, leaving(before)};
    const bool isNew = !change.before || change.before->number != change.after->number;
    return {isNew ? Move::Kind::Entered : Move::Kind::Moved,
            stepsBetween(before, holdingsOf(change.after, isOpen))};
}

} // namespace

bool hasChanged(const Stock &stock) {
    return stock.header().settings != stock.originalHeader().settings ||
           stock.sku().text() != stock.originalHeader().sku.text() ||
           !stock.batches().changes().empty() || !stock.lines().changes().empty();
}

std::vector<Move> movesOf(const Stock &stock, NewLines newLines) {
    const EarlierBatches batches{stock};
    const auto referenceOf = [&](Place place) {
        return place ? std::optional{batches[*place].reference} : std::nullopt;
    };

    std::vector<Move> moves;
    for (const auto &change : stock.lines().changes()) {
        if (newLines == NewLines::LeftOut && (!change.before || !change.after))
            continue;
        const OrderId &order = (change.after ? change.after : change.before)->order.id;
        const auto [kind, steps] = stepsOf(change);
        for (const Step &step : steps) {
            moves.push_back({kind, stock.sku(), order, step.quantity, referenceOf(step.from),
                             referenceOf(step.to)});
        }
    }
    return moves;
}

std::vector<PromiseChange> promiseChangesOf(const Stock &stock, NewLines newLines) {
    const EarlierBatches batches{stock};
    std::vector<PromiseChange> changes;
    for (const OrderLine &line : stock.lines().items()) {
        const OrderLine *original = stock.lines().original(line);
        const bool isAffected = original != &line || batches.anyDateChanged();
        if (!isAffected || (!original && newLines == NewLines::LeftOut) || line.isFinished())
            continue;
        const auto before = original && !original->isFinished()
                                ? std::optional{batches.promiseOf(*original)}
                                : std::nullopt;
        const Promise after = stock.promiseOf(line.parts);
        if (before != after) {
            changes.push_back(
                {stock.sku(), line.order.id, line.order.terms, line.openQuantity(), before, after});
        }
    }
    return changes;
}

std::vector<LineBefore> linesBeforeOf(const Stock &stock) {
    const EarlierBatches batches{stock};
    std::vector<LineBefore> lines;
    for (const auto &change : stock.lines().changes()) {
        if (const OrderLine *line = change.before; line && !line->isFinished()) {
            lines.push_back({stock.sku(), line->order.id, line->order.terms.customer,
                             batches.promiseOf(*line), line->has(PartState::Picking)});
        }
    }
    return lines;
}

std::vector<StockChange> stockChangesOf(const Stock &stock) {
    std::vector<StockChange> changes;
    for (const auto &[before, after] : stock.batches().changes()) {
        const Batch &batch = after ? *after : *before;
        const auto rise = [from = before, to = after](Quantity Batch::*field) {
            return (to ? to->*field : Quantity{}) - (from ? from->*field : Quantity{});
        };
        StockChange change{batch.reference, batch.number, rise(&Batch::quantity),
                           rise(&Batch::dispatched)};
        if (!change.quantity.isZero() || !change.dispatched.isZero())
            changes.push_back(std::move(change));
    }
    return changes;
}

std::optional<BelowReorderPoint> fallBelowReorderPoint(const Stock &stock) {
    const ProductSettings &settings = stock.header().settings;
    const auto point = settings.buying.reorderPoint;
    if (!point || settings.isRetired)
        return std::nullopt;

    const auto supply = [&](const Batch *batch) {
        return batch && batch->takesLines(stock.today()) ? batch->remaining() : Quantity{};
    };
    const auto demand = [](const OrderLine *line) {
        return line ? line->openQuantity() : Quantity{};
    };
    Quantity left;
    for (const Batch &batch : stock.batches().items())
        left += supply(&batch);
    for (const OrderLine &line : stock.lines().items())
        left -= demand(&line);
    Quantity leftBefore = left;
    for (const auto &[before, after] : stock.batches().changes())
        leftBefore += supply(before) - supply(after);
    for (const auto &[before, after] : stock.lines().changes())
        leftBefore -= demand(before) - demand(after);

    const bool wasBelow = leftBefore < stock.originalHeader().settings.buying.reorderPoint;
    if (left >= *point || wasBelow)
        return std::nullopt;
    return BelowReorderPoint{stock.sku(), left, *point};
}

ProductState replacedStateOf(const Stock &stock) {
    ProductState state{stock.originalHeader()};
    for (const auto &[before, after] : stock.batches().changes()) {
        if (before && (!after || differsBeyondAllocation(*before, *after)))
            state.batches.push_back(*before);
    }
    for (const auto &change : stock.lines().changes()) {
        if (change.before)
            state.lines.push_back(*change.before);
    }
    return state;
}

bool differsBeyondAllocation(const Batch &before, const Batch &after) {
    Batch levelled = before;
    levelled.allocated = after.allocated;
    return levelled != after;
}

} // namespace allot
