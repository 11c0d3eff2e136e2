#include "model.h"

#include <algorithm>

namespace allot::simulation {
namespace {

constexpr Date notAtAll = std::chrono::year{9999} / 1 / 1;

struct OrderOutlook {
    OrderTerms terms;
    Date complete;
};

using Outlook = std::map<std::string, OrderOutlook>;

bool mustStay(const Demand &demand) {
    return demand.byHand || !demand.picking.empty();
}

Date completionOf(const Rules &rules, const Demand &demand, Date today) {
    const Promise promise = rules.promiseOf(demand);
    const bool lasts = mustStay(demand) || rules.lasts(demand.held(), rules.neededOn(demand));
    return promise.kind == Promise::Kind::Short || !lasts ? notAtAll : promise.date.value_or(today);
}

Outlook outlookOf(Warehouse warehouse, Date today) {
    Outlook orders;
    for (auto &[sku, goods] : warehouse) {
        for (const Demand &demand : goods.demands) {
            if (demand.open() == 0)
                continue;
            OrderOutlook &order =
                orders.try_emplace(lower(demand.order), OrderOutlook{demand.terms, today})
                    .first->second;
            order.complete = std::max(order.complete, completionOf({goods, today}, demand, today));
        }
    }
    return orders;
}

Date dayNeeded(const OrderOutlook &order, Date today) {
    return std::max(order.terms.neededBy.value_or(today), today);
}

/// The urgent orders that are on time, and all that are.
std::pair<int, int> onTimeIn(const Outlook &outlook, Date today) {
    std::pair count{0, 0};
    for (const auto &[id, order] : outlook) {
        if (order.complete > dayNeeded(order, today))
            continue;
        count.first += order.terms.priority == Priority::Urgent ? 1 : 0;
        ++count.second;
    }
    return count;
}

/// Gives the line the place that is proposed for it, if the rules allow that.
void takeOverPlace(const Rules &rules, Demand &demand, const Demand &proposed) {
    refuseIf(proposed.open() != demand.open(), "a line changed its size");
    Shares held = demand.held();
    const Shares after = proposed.held();
    for (const auto &[reference, units] : after) {
        refuseIf(units > held[reference] && !rules.takesLines(*rules.findPile(reference)),
                 "a line went to a held or expired batch");
    }
    if (mustStay(demand) && !rules.isOnExpired(demand)) {
        for (const auto &[reference, units] : demand.held()) {
            refuseIf(!after.contains(reference) || after.at(reference) < units,
                     "a line that must stay was moved");
        }
    }
    if (after != demand.held() && !mustStay(demand))
        refuseIf(sum(after) == demand.open() && !rules.lasts(after, rules.neededOn(demand)),
                 "a line lacks its shelf life");
    if (after != demand.held() && !rules.isFlexible()) {
        Shares anew = after;
        std::erase_if(anew, [&](const auto &share) {
            return !demand.picking.empty() && share.second <= held[share.first];
        });
        refuseIf(!anew.empty() && proposed.waiting > 0, "a whole line is partly placed");
        refuseIf(anew.size() > 1 && !rules.goods().settings.splitsLines, "a whole line was cut");
    }
    static_cast<Place &>(demand) = static_cast<const Place &>(proposed);
    demand.waiting = proposed.waiting;
}

} // namespace

void Draft::apply(const FollowPlan &command, const Warehouse &proposal) {
    const Warehouse original = m_warehouse;
    for (auto &[sku, goods] : m_warehouse) {
        const Rules rules{goods, m_today};
        for (std::size_t index = 0; index < goods.demands.size(); ++index)
            takeOverPlace(rules, goods.demands[index], proposal.at(sku).demands.at(index));
        for (const Pile &pile : goods.piles)
            refuseIf(rules.free(pile) < 0, "a batch was oversold");
    }

    const Outlook before = outlookOf(original, m_today);
    const Outlook after = outlookOf(m_warehouse, m_today);
    for (const auto &[id, order] : before) {
        const bool isGuaranteed = command.plan->guarantee == Guarantee::AllOrders ||
                                  order.terms.priority == Priority::Urgent;
        refuseIf(isGuaranteed &&
                     after.at(id).complete > std::max(order.complete, dayNeeded(order, m_today)),
                 "a promise was broken");
    }
    refuseIf(m_warehouse != original && onTimeIn(after, m_today) <= onTimeIn(before, m_today),
             "lines moved without a gain");
}

} // namespace allot::simulation
