#include "domain/planning/plan_check.h"

#include "domain/detail/plan/standing.h"
#include "domain/detail/shelf_life.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>

namespace allot {
namespace {

tl::unexpected<PlanFault> planFault(PlanFault::Cause cause, std::optional<Sku> sku = {},
                                    std::optional<OrderId> order = {}) {
    return tl::unexpected{PlanFault{cause, std::move(sku), std::move(order)}};
}

/// One line's placement, against the rules of its product.
class PlacementCheck {
public:
    PlacementCheck(const Stock &stock, const OrderLine &line, std::span<const Part> parts)
        : m_stock(stock), m_line(line), m_parts(parts) {}

    [[nodiscard]] std::optional<PlanFault::Cause> fault() const {
        using enum PlanFault::Cause;
        if (!std::ranges::all_of(m_parts, [this](const Part &part) { return isValid(part); }))
            return UnfitBatch;
        if (total() > m_line.openQuantity())
            return LineDiffers;
        if (!keepsWhatMustStay())
            return LineMustStay;
        if (!followsTheRule())
            return BreaksRule;
        if (!gainsOnlyFitStock())
            return UnfitBatch;
        return std::nullopt;
    }

private:
    [[nodiscard]] bool isValid(const Part &part) const {
        return part.isPlaced() && part.batch && m_stock.find(*part.batch) &&
               part.quantity > Quantity{} && part.quantity <= maxQuantity;
    }

    [[nodiscard]] Quantity total() const {
        Quantity sum;
        for (const Part &part : m_parts)
            sum += part.quantity;
        return sum;
    }

    /// How much more the line would have on the part's batch, in the part's state.
    [[nodiscard]] Quantity riseIn(const Part &like) const {
        const auto sumOf = [&](std::span<const Part> parts) {
            Quantity sum;
            for (const Part &part : parts) {
                if (part.batch == like.batch && part.state == like.state)
                    sum += part.quantity;
            }
            return sum;
        };
        return sumOf(m_parts) - sumOf(m_line.parts);
    }

    [[nodiscard]] bool keepsWhatMustStay() const {
        const auto leaves = [this](const Part &part) {
            return m_line.isPinned() && part.isPlaced() && riseIn(part) < Quantity{};
        };
        const auto startsPicking = [this](const Part &part) {
            return part.state == PartState::Picking && riseIn(part) > Quantity{};
        };
        return std::ranges::none_of(m_line.parts, leaves) &&
               std::ranges::none_of(m_parts, startsPicking);
    }

    [[nodiscard]] bool followsTheRule() const {
        if (m_stock.rule() == AllocationRule::Flexible || m_parts.empty())
            return true;
        // What a short pick has left of a line is placed like a line of its own.
        const bool isBeingPicked = m_line.has(PartState::Picking);
        std::set<BatchNumber> batches;
        for (const Part &part : m_parts) {
            if (!isBeingPicked || riseIn(part) > Quantity{})
                batches.insert(*part.batch);
        }
        return batches.empty() || (total() == m_line.openQuantity() &&
                                   (batches.size() == 1 || m_stock.header().settings.splitsLines));
    }

    [[nodiscard]] bool gainsOnlyFitStock() const {
        const Date today = m_stock.today();
        Date leaving = m_line.order.terms.neededOn(today);
        for (const Part &part : m_parts)
            leaving = std::max(leaving, detail::arrivalOf(*m_stock.find(*part.batch), today));

        return std::ranges::all_of(m_parts, [&](const Part &part) {
            const Batch &batch = *m_stock.find(*part.batch);
            return riseIn(part) <= Quantity{} ||
                   (batch.takesLines(today) && !planning::isOverdue(batch, today) &&
                    detail::lastsUntil(m_stock, batch, leaving));
        });
    }

    const Stock &m_stock;
    const OrderLine &m_line;
    std::span<const Part> m_parts;
};

tl::expected<void, PlanFault> checkPlacements(const Stock &stock,
                                              std::span<const Placement> placements) {
    std::unordered_set<const OrderLine *> seen;
    std::map<BatchNumber, Quantity> rises;
    for (const auto &[order, parts] : placements) {
        const OrderLine *line = stock.find(order);
        if (!line || line->isFinished() || !seen.insert(line).second)
            return planFault(PlanFault::Cause::LineDiffers, stock.sku(), order);
        if (const auto cause = PlacementCheck{stock, *line, parts}.fault())
            return planFault(*cause, stock.sku(), order);
        for (const Part &part : line->parts) {
            if (part.isPlaced())
                rises[*part.batch] -= part.quantity;
        }
        for (const Part &part : parts)
            rises[*part.batch] += part.quantity;
    }
    for (const auto &[batch, rise] : rises) {
        if (rise > stock.find(batch)->available())
            return planFault(PlanFault::Cause::Oversold, stock.sku());
    }
    return {};
}

/// Whether all is here by that day. What is overdue counts as arriving today.
bool isKeptBy(const Promise &promise, Date day) {
    return promise.kind != Promise::Kind::Short && (!promise.date || *promise.date <= day);
}

} // namespace

tl::expected<void, PlanFault> Product::follow(std::span<const Placement> placements) {
    return checkPlacements(m_stock, placements).map([&] {
        for (const auto &[order, parts] : placements)
            m_stock.reassign(*m_stock.find(order), parts);
        m_stock.placeBackorders();
    });
}

PlanCheck::PlanCheck(const Plan &plan, Date today) : m_guarantee(plan.guarantee), m_today(today) {
    for (const Plan::ProductPlan &product : plan.products)
        m_notYetApplied.emplace(product.sku, &product);
}

tl::expected<void, PlanFault> PlanCheck::applyTo(Product &product) {
    struct Before {
        const OrderLine *line;
        Standing *order;
        Quantity backordered;
    };
    const Stock &stock = product.stock();
    std::vector<Before> lines;
    for (const OrderLine &line : stock.lines().items()) {
        if (line.isFinished())
            continue;
        Standing &order = m_orders.try_emplace(line.order.id, line.order.terms).first->second;
        order.before = std::max(order.before, planning::soundPromiseOf(stock, line));
        lines.push_back({&line, &order, line.quantityIn(PartState::Backordered)});
    }

    if (const auto planned = m_notYetApplied.extract(product.sku())) {
        if (auto followed = product.follow(planned.mapped()->placements); !followed)
            return followed;
    }

    for (const auto &[line, order, backordered] : lines) {
        order->after = std::max(order->after, planning::soundPromiseOf(stock, *line));
        order->unitsLost +=
            std::max(Quantity{}, line->quantityIn(PartState::Backordered) - backordered);
    }
    return {};
}

tl::expected<PlanEffect, PlanFault> PlanCheck::effect() const {
    if (!m_notYetApplied.empty())
        return planFault(PlanFault::Cause::LineDiffers, m_notYetApplied.begin()->first);

    PlanEffect effect;
    for (const auto &[id, order] : m_orders) {
        const auto &[terms, before, after, unitsLost] = order;
        const Date needed = terms.neededOn(m_today);
        if (before.kind != Promise::Kind::Short && planning::covers(m_guarantee, terms.priority) &&
            !isKeptBy(after, std::max(needed, before.date.value_or(needed))))
            return planFault(PlanFault::Cause::BreaksPromise, {}, id);

        effect.open.add(terms.priority);
        if (isKeptBy(before, needed))
            effect.onTimeBefore.add(terms.priority);
        if (isKeptBy(after, needed))
            effect.onTimeAfter.add(terms.priority);

        if (isKeptBy(after, needed) && !isKeptBy(before, needed))
            effect.gained.push_back({id, terms, before, after, unitsLost});
        else if (after > before || !unitsLost.isZero())
            effect.losing.push_back({id, terms, before, after, unitsLost});
    }
    if (effect.onTimeAfter < effect.onTimeBefore)
        return planFault(PlanFault::Cause::FewerOnTime);

    const auto byOrder = [](const auto &a, const auto &b) { return a.order < b.order; };
    std::ranges::sort(effect.gained, byOrder);
    std::ranges::sort(effect.losing, byOrder);
    return effect;
}

} // namespace allot
