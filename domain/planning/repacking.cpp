#include "domain/planning/repacking.h"

#include "domain/planning/exact_search.h"
#include "domain/planning/room_maker.h"

#include <algorithm>
#include <array>
#include <functional>
#include <limits>

namespace allot::planning {
namespace {

constexpr std::int64_t baseSteps = 400'000;
constexpr std::int64_t stepsPerItem = 400;
constexpr std::size_t stepsPerSelection = 5'000;
constexpr std::size_t maxSelected = 1'000; ///< At a time, which bounds the recursion.
constexpr int maxRounds = 4;

/// What each stage may spend.
Effort effortFor(const Packing &packing) {
    return Effort{baseSteps + stepsPerItem * static_cast<std::int64_t>(packing.itemCount())};
}

/// Backorders to be placed together.
struct Selection {
    Units size = 0;
    std::vector<ItemIndex> items;
};

/// The backorders of one priority, from which to choose those that fill a room best.
class Queue {
public:
    Queue(const Packing &packing, bool urgent) {
        for (ItemIndex item = 0; item < packing.itemCount(); ++item) {
            if (packing.placeOf(item) == nowhere && packing.item(item).urgent == urgent)
                m_waiting.emplace(-packing.item(item).size, item);
        }
    }

    [[nodiscard]] Selection select(Units room, Effort &effort) const {
        Selection best;
        Selection current;
        std::size_t steps = 1;
        extend(m_waiting.begin(), room, current, best, steps);
        effort.spend(steps);
        return best;
    }

    void remove(const Packing &packing, ItemIndex item) {
        m_waiting.erase({-packing.item(item).size, item});
    }

private:
    using Position = Packing::Contents::const_iterator;

    /// Depth first, the largest first; of several of one size, only the oldest need be tried.
    void extend(Position from, Units room, Selection &current, Selection &best,
                std::size_t &steps) const {
        if (current.size > best.size)
            best = current;
        if (from != m_waiting.end() && -from->first > room - current.size)
            from = m_waiting.lower_bound({current.size - room, 0});
        while (from != m_waiting.end() && best.size < room && steps < stepsPerSelection &&
               current.items.size() < maxSelected) {
            ++steps;
            current.size -= from->first;
            current.items.push_back(from->second);
            extend(std::next(from), room, current, best, steps);
            current.items.pop_back();
            current.size += from->first;
            from = m_waiting.lower_bound({from->first + 1, 0});
        }
    }

    Packing::Contents m_waiting; ///< By negated size.
};

/// Again and again, finds the bin in which the most units can be filled, and fills them.
void fillBackorders(Packing &packing, bool urgent) {
    Queue queue{packing, urgent};
    Effort selecting = effortFor(packing);
    RoomMaker scout{packing, RoomMaker::Reach::Thorough, effortFor(packing)};
    RoomMaker mover{packing, RoomMaker::Reach::Thorough, effortFor(packing)};

    while (!scout.isSpent() && !selecting.isSpent()) {
        const Units most = queue.select(packing.totalFree(), selecting).size;
        Selection best;
        BinIndex bestBin = nowhere;
        // Room gathers most easily in the latest bin, whose items may move to any other.
        for (BinIndex bin = packing.binCount(); bin-- > 0 && best.size < most;) {
            if (!packing.bin(bin).open || selecting.isSpent())
                continue;
            const Packing::Checkpoint before = packing.checkpoint();
            scout.makeRoom(bin, most);
            Selection selection = queue.select(packing.bin(bin).free, selecting);
            packing.rollBack(before);
            if (selection.size > best.size) {
                best = std::move(selection);
                bestBin = bin;
            }
        }
        if (bestBin == nowhere)
            return;

        const Packing::Checkpoint before = packing.checkpoint();
        if (!mover.makeRoom(bestBin, best.size)) {
            // Asking for less took another path, which ended short.
            packing.rollBack(before);
            mover.makeRoom(bestBin, most);
        }
        if (packing.bin(bestBin).free < best.size)
            return packing.rollBack(before);
        for (const ItemIndex item : best.items) {
            packing.move(item, bestBin);
            queue.remove(packing, item);
        }
    }
}

/// Makes room in each bin, the earliest first, for the items that wait for a later one.
void bringForward(Packing &packing, RoomMaker &maker, Effort &effort) {
    for (BinIndex bin = 0; bin < packing.binCount(); ++bin) {
        // Once an item has failed, larger ones with no more to gain are not tried.
        std::array<Units, 3> failedSize{};
        failedSize.fill(std::numeric_limits<Units>::max());
        effort.spend(packing.itemCount());
        for (ItemIndex item = 0; item < packing.itemCount(); ++item) {
            if (maker.isSpent() || effort.isSpent())
                return;
            const BinIndex from = packing.placeOf(item);
            if (from == nowhere || from <= bin || !packing.allows(item, bin))
                continue;
            const Cost now = packing.costOf(item, from);
            const Units size = packing.item(item).size;
            Units &failed = failedSize[now.urgentLateness > 0 ? 0 : now.lateness > 0 ? 1 : 2];
            if (size >= failed || packing.costOf(item, bin).waiting >= now.waiting)
                continue;

            const Cost before = packing.cost();
            const Packing::Checkpoint checkpoint = packing.checkpoint();
            packing.move(item, nowhere);
            const bool hasRoom = maker.makeRoom(bin, size);
            packing.move(item, bin);
            if (!hasRoom || packing.cost() >= before) {
                packing.rollBack(checkpoint);
                failed = size;
            }
        }
    }
}

bool moveToCheaperBin(Packing &packing, ItemIndex item) {
    BinIndex best = packing.placeOf(item);
    for (BinIndex bin = 0; bin < packing.binCount(); ++bin) {
        if (packing.bin(bin).free >= packing.item(item).size && packing.allows(item, bin) &&
            packing.costOf(item, bin) < packing.costOf(item, best))
            best = bin;
    }
    if (best == packing.placeOf(item))
        return false;
    packing.move(item, best);
    return true;
}

/// Takes back an exchange that has turned out to be of no use: the item goes home, and a stranger
/// there goes home too, or to where the item was.
bool swapHome(Packing &packing, ItemIndex item, Effort &effort) {
    const BinIndex from = packing.placeOf(item);
    const BinIndex home = packing.item(item).home;
    if (home == nowhere || home == from)
        return false;
    const Units size = packing.item(item).size;
    const Packing::Contents &contents = packing.contents(home);
    effort.spend(contents.size());
    for (const auto &[otherSize, other] : contents) {
        const BinIndex otherHome = packing.item(other).home;
        if (otherHome == home || packing.bin(home).free + otherSize < size)
            continue;
        for (const BinIndex to : {otherHome, from}) {
            if (to == nowhere || packing.bin(to).free + (to == from ? size : 0) < otherSize ||
                !packing.allows(other, to) ||
                packing.costOf(item, home) + packing.costOf(other, to) >=
                    packing.costOf(item, from) + packing.costOf(other, home))
                continue;
            packing.move(other, to);
            packing.move(item, home);
            return true;
        }
    }
    return false;
}

bool goHome(Packing &packing, ItemIndex item) {
    const BinIndex home = packing.item(item).home;
    if (home == nowhere || packing.bin(home).free < packing.item(item).size ||
        packing.costOf(item, home) >= packing.costOf(item, packing.placeOf(item)))
        return false;
    packing.move(item, home);
    return true;
}

/// Applies the step to each item in the order of service, until it changes nothing.
void repeat(const Packing &packing, const std::function<bool(ItemIndex)> &step) {
    for (bool changed = true; changed;) {
        changed = false;
        for (ItemIndex item = 0; item < packing.itemCount(); ++item)
            changed = step(item) || changed;
    }
}

} // namespace

void repack(Packing &packing) {
    fillBackorders(packing, true);
    fillBackorders(packing, false);
    searchExactly(packing, Goal::FillBackorders);

    RoomMaker maker{packing, RoomMaker::Reach::Gentle, effortFor(packing)};
    Effort scanning = effortFor(packing);
    settle(packing);
    for (int round = 0; round < maxRounds; ++round) {
        const Cost before = packing.cost();
        bringForward(packing, maker, scanning);
        if (packing.cost() == before)
            break;
        settle(packing);
    }
    searchExactly(packing, Goal::LeastCost);
}

void settle(Packing &packing) {
    Effort effort = effortFor(packing);
    repeat(packing, [&](ItemIndex item) {
        if (effort.isSpent())
            return goHome(packing, item);
        effort.spend(packing.binCount());
        return moveToCheaperBin(packing, item) || swapHome(packing, item, effort);
    });
}

} // namespace allot::planning
