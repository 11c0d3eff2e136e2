#include "model.h"

#include "domain/overloaded.h"
#include "outcomes.h"

#include <algorithm>
#include <utility>

namespace allot::simulation {
namespace {

template <class... Commands>
bool isOneOf(const Command &command) {
    return (std::holds_alternative<Commands>(command) || ...);
}

bool isPhysical(const Command &command) {
    const auto *pick = std::get_if<RecordPick>(&command);
    return isOneOf<ReceiveShipment, ReceiveBatches, DispatchOrder, DispatchOrders, ReturnGoods,
                   ReverseDispatch, CountBatch, PostStocktake>(command) ||
           (pick && pick->isRestMissing);
}

bool disturbsCounts(const Command &command) {
    const auto *pick = std::get_if<RecordPick>(&command);
    return isOneOf<ChangeBatch, CancelBatch, CountBatch, RelocateBatch, HoldBatch, ReleaseBatch,
                   ImportShipments, ImportStock, PostStocktake>(command) ||
           (pick && pick->isRestMissing);
}

/// What was ordered is dispatched, owed or cancelled, and only ordering changes how much that is.
void requireSameOrdered(const Command &command, const Warehouse &before, const Warehouse &after) {
    const auto *goods = std::get_if<ReturnGoods>(&command);
    if (isOneOf<Allocate, EnterOrder, AmendLine, ImportOrders>(command) ||
        (goods && goods->replaces))
        return;
    for (const auto &[sku, earlier] : before) {
        for (std::size_t index = 0; index < earlier.demands.size(); ++index) {
            const Demand &was = earlier.demands[index];
            const Demand &is = after.at(sku).demands.at(index);
            // A line that is owed its goods again forgets the rest that was cancelled.
            const Units forgotten =
                isOneOf<ReverseDispatch>(command) ? was.cancelled - is.cancelled : 0;
            require(is.total() + forgotten == was.total(), "A line has lost or gained units");
        }
    }
}

/// Refuses a warehouse in which the lines of one order have different terms.
void checkTerms(const Warehouse &warehouse) {
    std::map<std::string, const Demand *> firsts;
    for (const auto &[sku, goods] : warehouse) {
        for (const Demand &demand : goods.demands) {
            const Demand &first = *firsts.try_emplace(lower(demand.order), &demand).first->second;
            refuseIf(first.terms != demand.terms || first.importedTerms != demand.importedTerms,
                     "a later line has taken on the order's terms");
        }
    }
}

/// The rules do not say in which order a line lists its parts: under the flexible rule, or once it
/// has been picked or partly sent.
void takeOrderOfParts(const Rules &rules, const Goods &before, const Goods &observed) {
    std::vector<Demand> &demands = rules.goods().demands;
    for (std::size_t index = 0; index < std::min(demands.size(), observed.demands.size());
         ++index) {
        const auto isHandled = [&](const Goods &goods) {
            return index < goods.demands.size() &&
                   (!goods.demands[index].picking.empty() || !goods.demands[index].gone.empty());
        };
        if (rules.isFlexible() || isHandled(before) || isHandled(observed))
            demands[index].cut = observed.demands[index].cut;
    }
}

/// Gives the line the shares proposed for it, and returns whether it gains by that.
bool adopt(const Rules &rules, Demand &demand, const Demand &proposed) {
    if (proposed.placed == demand.placed)
        return false;
    refuseIf(!demand.picking.empty() || demand.byHand, "a line that must stay was moved");
    refuseIf(sum(proposed.placed) != demand.open(), "a line went short");
    for (const auto &[reference, units] : proposed.placed) {
        refuseIf(!rules.takesLines(*rules.findPile(reference)) && units > demand.placed[reference],
                 "a line went to a held or expired batch");
    }
    const Promise before = rules.promiseOf(demand);
    demand.placed = proposed.placed;
    demand.cut = proposed.cut;
    demand.waiting = 0;
    refuseIf(!rules.lasts(demand.placed, rules.neededOn(demand)), "a line lacks its shelf life");
    const Promise after = rules.promiseOf(demand);
    const Day &neededBy = demand.terms.neededBy;
    refuseIf(after > before && !(neededBy && after.date && *after.date < *neededBy),
             "a promise was broken");
    return after < before;
}

} // namespace

Warehouse Draft::finish(const Warehouse &before, const Warehouse &observed) {
    const auto mayWait = [&](const std::string &sku, const Goods &goods) {
        if (!before.contains(sku) || !observed.contains(sku))
            return false;
        if (m_hasMarked)
            return true;
        Goods caughtUp = before.at(sku);
        Rules{caughtUp, m_today}.fillBackorders();
        return caughtUp != before.at(sku) && goods.demands == observed.at(sku).demands &&
               goods.piles.size() == caughtUp.piles.size() &&
               goods.demands.size() == caughtUp.demands.size();
    };
    for (auto &[sku, goods] : m_warehouse) {
        const Rules rules{goods, m_today};
        const Goods &earlier = before.contains(sku) ? before.at(sku) : goods;
        if (observed.contains(sku))
            takeOrderOfParts(rules, earlier, observed.at(sku));
        for (std::size_t index = 0;
             observed.contains(sku) &&
             index < std::min(goods.piles.size(), observed.at(sku).piles.size());
             ++index) {
            const bool hasRisen =
                index < earlier.piles.size() && goods.piles[index].here > earlier.piles[index].here;
            takeChoiceOfLocations(goods.piles[index], observed.at(sku).piles[index],
                                  m_hasReversed && hasRisen);
        }
        rules.followLots();
        if (!mayWait(sku, goods))
            rules.fillBackorders();
        if (observed.contains(sku))
            takeOrderOfParts(rules, earlier, observed.at(sku));
    }
    return std::move(m_warehouse);
}

Rules Draft::rulesFor(const Sku &sku) {
    refuseIf(!m_warehouse.contains(lower(sku.text())), "no such product");
    return {m_warehouse.at(lower(sku.text())), m_today};
}

Rules Draft::rulesCreating(const Sku &sku, const std::string &name) {
    Goods &goods = m_warehouse.try_emplace(lower(sku.text()), Goods{sku.text()}).first->second;
    goods.heldLots = m_heldLots;
    if (goods.settings.name.empty())
        goods.settings.name = name;
    return {goods, m_today};
}

void Draft::apply(const Rebalance &command, const Warehouse &proposal) {
    std::vector<Sku> skus = command.skus;
    for (const auto &[key, goods] : command.skus.empty() ? m_warehouse : Warehouse{})
        skus.emplace_back(goods.sku);
    for (const Sku &sku : skus) {
        const Rules rules = rulesFor(sku);
        Goods &goods = rules.goods();
        rules.fillBackorders();
        if (rules.isFlexible())
            continue;
        const Goods before = goods;
        const Goods &proposed = proposal.at(lower(goods.sku));
        bool anyGain = false;
        for (std::size_t index = 0; index < goods.demands.size(); ++index)
            anyGain = adopt(rules, goods.demands[index], proposed.demands.at(index)) || anyGain;
        refuseIf(!anyGain && goods != before, "lines moved without a gain");
        for (const Pile &pile : goods.piles)
            refuseIf(rules.free(pile) < 0, "a batch was oversold");
    }
}

bool Model::apply(const Command &command, Turn turn, Date today, const Warehouse &product) {
    const int user = turn.user;
    if (const auto *undoing = std::get_if<Undo>(&command)) {
        undo(*undoing, user, today);
        return true;
    }
    turn.entry = m_history.size();
    Stocktakes stocktakes = m_stocktakes;
    const bool isOfStocktake = stocktakes.apply(command, turn.entry, m_warehouse, m_door);
    Draft draft{m_warehouse, heldLots(), m_door, m_records, std::move(turn), today};
    std::visit(Overloaded{[](const Undo &) {}, [](const ChangeSettings &) {},
                          [](const StartStocktake &) {}, [](const RecordCount &) {},
                          [](const CancelStocktake &) {},
                          [&](const PostStocktake &post) { draft.apply(post, product); },
                          [&](const HoldBatch &hold) { draft.apply(hold, product); },
                          [&](const Rebalance &rebalance) { draft.apply(rebalance, product); },
                          [&](const FollowPlan &plan) { draft.apply(plan, product); },
                          [&](const ImportStock &list) { draft.apply(list, product); },
                          [&](const auto &other) { draft.apply(other); }},
               command);

    Warehouse after = draft.finish(m_warehouse, product);
    Records records = m_records;
    Entry entry{user, isPhysical(command), true};
    entry.records = records.apply(command, after, today);
    requireSameOrdered(command, m_warehouse, after);
    if (const auto *post = std::get_if<PostStocktake>(&command)) {
        for (const auto &[sku, goods] : m_warehouse)
            stocktakes.checkPosting(*post, goods, after.at(sku), m_door);
    }
    if (!std::ranges::equal(draft.heldLots(), heldLots())) {
        const auto *hold = std::get_if<HoldLot>(&command);
        entry.lot = hold ? std::pair{hold->lot, hold->reason}
                         : std::pair{std::get<ReleaseLot>(command).lot, std::string{}};
    }
    m_stocktakes = std::move(stocktakes);
    const Door earlierDoor = std::exchange(m_door, draft.door());
    m_records = std::move(records);
    for (auto &[sku, goods] : after) {
        Goods &present = m_warehouse[sku];
        present.heldLots = goods.heldLots;
        if (disturbsCounts(command))
            m_stocktakes.noteDisturbed(sku);
        if (goods == present)
            continue;
        ++goods.version;
        entry.before[sku] = std::exchange(present, std::move(goods));
    }
    if (entry.before.empty() && !entry.records.order && !entry.records.settings && !entry.lot &&
        !isOfStocktake)
        return false;
    m_door.remember(m_history.size(), earlierDoor);
    m_history.push_back(std::move(entry));
    return true;
}

LotHolds Model::heldLots() const {
    LotHolds lots;
    for (const Entry &entry : m_history) {
        if (entry.lot && entry.undoable)
            lots[entry.lot->first] = entry.lot->second;
    }
    std::erase_if(lots, [](const auto &lot) { return lot.second.empty(); });
    return lots;
}

void Model::undo(const Undo &command, int user, Date today) {
    const auto last = std::find_if(m_history.rbegin(), m_history.rend(), [&](const Entry &entry) {
        return entry.user == user && entry.undoable;
    });
    refuseIf(last == m_history.rend(), "nothing to undo");
    refuseIf(last->physical && !command.physical, "needs a confirmation");

    Warehouse restored = m_warehouse;
    for (const auto &[sku, goods] : last->before) {
        for (auto later = m_history.rbegin(); later != last; ++later)
            refuseIf(later->before.contains(sku) && (later->undoable || later->isUndo),
                     "changed since");
        restored[sku] = goods;
        restored[sku].version = m_warehouse.at(sku).version + 1;
        if (goods.version == 0)
            restored.erase(sku);
    }
    checkBarcodes(restored);
    checkTerms(restored);
    std::vector<Records::Change> earlier;
    std::vector<Records::Change> later;
    for (auto other = m_history.rbegin(); other != m_history.rend(); ++other) {
        if (other->undoable && other != last)
            (other < last ? later : earlier).push_back(other->records);
    }
    Records records = m_records;
    records.undo(last->records, restored, earlier, later);
    const std::size_t undone = static_cast<std::size_t>(m_history.rend() - last) - 1;
    Stocktakes stocktakes = m_stocktakes;
    stocktakes.undo(undone);

    m_door.undo(undone);
    m_records = std::move(records);
    m_stocktakes = std::move(stocktakes);
    last->undoable = false;
    // What the lots that are held now change besides stands in the way of any further undo.
    Entry entry{.user = user, .physical = false, .undoable = false, .isUndo = true};
    for (const std::string &sku : followLots(restored, heldLots(), today)) {
        entry.before[sku] = {};
        restored[sku].version = m_warehouse.at(sku).version + 1;
    }
    for (const auto &[sku, goods] : last->before)
        m_stocktakes.noteDisturbed(sku);
    m_warehouse = std::move(restored);
    m_history.push_back(std::move(entry));
}

} // namespace allot::simulation
