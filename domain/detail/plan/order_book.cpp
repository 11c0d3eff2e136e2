#include "domain/detail/plan/order_book.h"

#include "domain/detail/lines.h"
#include "domain/detail/plan/standing.h"

#include <algorithm>
#include <map>

namespace allot::planning {
namespace {

Cutting cuttingOf(const Stock &stock) {
    if (stock.rule() == AllocationRule::Flexible)
        return Cutting::Freely;
    return stock.header().settings.splitsLines ? Cutting::IfCovered : Cutting::Never;
}

Wait waitOf(const Promise &promise, Date today) {
    switch (promise.kind) {
    case Promise::Kind::Now:
        return noWait;
    case Promise::Kind::Overdue:
        return overdue;
    case Promise::Kind::OnDate:
        return waitUntil(*promise.date, today);
    case Promise::Kind::Short:
        break;
    }
    return never;
}

/// Reads one product into a market.
class MarketReader {
public:
    explicit MarketReader(const Stock &stock)
        : m_stock(stock), m_today(stock.today()), m_market{stock.sku(), cuttingOf(stock)} {
        for (const Batch *batch : stock.batchesByPreference()) {
            // Nobody knows when an overdue shipment will come, so no order is made to rely on it.
            if (!batch->takesLines(m_today) || isOverdue(*batch, m_today) ||
                !detail::lastsUntil(stock, *batch, m_today))
                continue;
            m_supplyOf.emplace(batch->number, m_market.supplies.size());
            m_market.supplies.push_back({batch->number, waitFor(*batch, m_today), lastDayOf(*batch),
                                         batch->available().units()});
        }
    }

    /// Returns the line's demand, unless all of it must stay.
    std::optional<DemandIndex> read(const OrderLine &line, OrderIndex index, OpenOrder &order) {
        order.promise = std::max(order.promise, waitOf(soundPromiseOf(m_stock, line), m_today));

        Demand demand{index, line.openQuantity().units(), never};
        const bool allStays = mustStay(line);
        std::map<SupplyIndex, Units> held;
        for (const Part &part : line.parts) {
            if (!part.isPlaced())
                continue;
            const Batch &batch = *m_stock.find(*part.batch);
            demand.lastDay = std::min(demand.lastDay, lastDayOf(batch));
            if (allStays || (m_market.cutting == Cutting::Freely && waitsFor(line, batch))) {
                demand.staying.push_back(part);
                demand.units -= part.quantity.units();
                order.earliest =
                    std::max(order.earliest, waitOf(m_stock.promiseOf({&part, 1}), m_today));
            } else if (const auto found = m_supplyOf.find(batch.number);
                       found != m_supplyOf.end()) {
                held[found->second] += part.quantity.units();
            }
        }
        if (demand.units == 0)
            return std::nullopt;

        for (const auto &[supply, units] : held) {
            demand.held.push_back({supply, units});
            m_market.supplies[supply].room += units;
        }
        m_market.demands.push_back(std::move(demand));
        return m_market.demands.size() - 1;
    }

    Market take() { return std::move(m_market); }

private:
    [[nodiscard]] Wait lastDayOf(const Batch &batch) const {
        const std::optional<Date> day = m_stock.lastDayOf(batch);
        return day ? waitUntil(*day, m_today) : never;
    }

    /// Whether the batch is overdue, and would still do for the line.
    [[nodiscard]] bool waitsFor(const OrderLine &line, const Batch &batch) const {
        return isOverdue(batch, m_today) && !batch.isExpired(m_today) &&
               !detail::isOnShortDatedStock(m_stock, line);
    }

    /// Under the whole rule a line moves as one or not at all. It stays if a part is overdue, and
    /// if it was cut before splitting was turned off.
    [[nodiscard]] bool mustStay(const OrderLine &line) const {
        if (line.isPinned())
            return true;
        if (m_market.cutting == Cutting::Freely ||
            soundPromiseOf(m_stock, line).kind == Promise::Kind::Short)
            return false;
        if (m_market.cutting == Cutting::Never &&
            std::ranges::count_if(line.parts, &Part::isPlaced) > 1)
            return true;
        return std::ranges::any_of(line.parts, [&](const Part &part) {
            return part.isPlaced() && waitsFor(line, *m_stock.find(*part.batch));
        });
    }

    const Stock &m_stock;
    Date m_today;
    Market m_market;
    std::map<BatchNumber, SupplyIndex> m_supplyOf;
};

} // namespace

Units Demand::missingOn(Wait day, std::span<const Supply> supplies) const {
    Units missing = units;
    for (const Holding &holding : held) {
        if (supplies[holding.supply].serves(day))
            missing -= holding.units;
    }
    return missing;
}

bool OpenOrder::isGuaranteed(Guarantee guarantee) const {
    return promise != never && covers(guarantee, priority);
}

Wait OpenOrder::dayFor(const Demand &demand, Deadline deadline) const {
    if (deadline == Deadline::AsPromised && !isOnTime())
        return std::min(promise, demand.lastDay); // So that where it is now will always do.
    // Without a date, an order that could leave now does not wait for a shipment that is due today.
    return hasDate ? needed : std::min(needed, promise);
}

void OrderBook::add(const Stock &stock) {
    const Date today = stock.today();
    const auto isOpen = [](const OrderLine &line) { return !line.isFinished(); };
    MarketReader reader{stock};
    for (const OrderLine *line : detail::inOrderOfService(stock, isOpen)) {
        const auto [known, isNew] = orderIndex.try_emplace(line->order.id, orders.size());
        if (const OrderTerms &terms = line->order.terms; isNew) {
            orders.push_back({line->order.id, terms.priority, terms.neededBy >= today,
                              waitUntil(terms.neededOn(today), today)});
        }
        OpenOrder &order = orders[known->second];
        if (const auto demand = reader.read(*line, known->second, order))
            order.lines.push_back({markets.size(), *demand});
    }
    markets.push_back(reader.take());
}

OrderCount OrderBook::onTime() const {
    OrderCount count;
    for (const OpenOrder &order : orders) {
        if (order.isOnTime())
            count.add(order.priority);
    }
    return count;
}

} // namespace allot::planning
