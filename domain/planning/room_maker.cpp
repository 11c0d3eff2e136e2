#include "domain/planning/room_maker.h"

#include <algorithm>
#include <tuple>

namespace allot::planning {
namespace {

/// Pairs are made from this many items of a bin, spread evenly over its sizes.
constexpr std::size_t maxPairedItems = 12;

} // namespace

RoomMaker::RoomMaker(Packing &packing, Reach reach, Effort effort)
    : m_packing(packing), m_reach(reach), m_effort(effort) {}

bool RoomMaker::makeRoom(BinIndex target, Units wanted) {
    const auto isDone = [&] { return m_packing.bin(target).free >= wanted || isSpent(); };
    const std::size_t bins = m_packing.binCount();
    for (BinIndex donor = 0; donor < bins && !isDone(); ++donor)
        shiftRoom(donor, target, wanted);

    // Room that the target's items cannot use may be of use to those of a bin in between.
    for (BinIndex via = 0; m_reach == Reach::Thorough && via < bins && !isDone(); ++via) {
        if (via == target)
            continue;
        for (BinIndex donor = 0; donor < bins && !isDone(); ++donor) {
            if (donor != target)
                shiftRoom(donor, via, wanted - m_packing.bin(target).free);
        }
        shiftRoom(via, target, wanted);
    }
    return m_packing.bin(target).free >= wanted;
}

void RoomMaker::shiftRoom(BinIndex donor, BinIndex target, Units wanted) {
    m_effort.spend(1);
    if (donor == target || !m_packing.bin(donor).open || !m_packing.bin(target).open)
        return;
    while (m_packing.bin(donor).free > 0 && m_packing.bin(target).free < wanted && !isSpent()) {
        if (!exchangeOnce(donor, target, wanted - m_packing.bin(target).free))
            return;
    }
}

bool RoomMaker::exchangeOnce(BinIndex donor, BinIndex target, Units missing) {
    const Offers out = singles(target, donor);
    if (out.empty())
        return false;
    if (exchange(out, {Offer{}}, donor, target, missing))
        return true;
    const Offers in = singles(donor, target);
    return !in.empty() && (exchange(out, in, donor, target, missing) ||
                           exchange(withPairs(out), withPairs(in), donor, target, missing));
}

/// Makes the exchange that frees the least that is enough or, failing that, the most.
bool RoomMaker::exchange(const Offers &out, const Offers &in, BinIndex donor, BinIndex target,
                         Units missing) {
    const Units spare = m_packing.bin(donor).free;
    const Offer *bestOut = nullptr;
    const Offer *bestIn = nullptr;
    std::tuple<Units, std::size_t, Units> best;

    m_effort.spend(in.size());
    for (const Offer &back : in) {
        auto away =
            std::ranges::lower_bound(out, back.size + std::min(missing, spare), {}, &Offer::size);
        if (away == out.end() || away->size - back.size > spare) {
            if (away == out.begin())
                continue;
            away = std::ranges::lower_bound(out, std::prev(away)->size, {}, &Offer::size);
        }
        const Units freed = away->size - back.size;
        const std::tuple rank{std::max<Units>(missing - freed, 0), away->count + back.count, freed};
        if (freed > 0 && (!bestOut || rank < best)) {
            best = rank;
            bestOut = &*away;
            bestIn = &back;
        }
    }
    if (!bestOut)
        return false;
    for (std::size_t index = 0; index < bestOut->count; ++index)
        m_packing.move(bestOut->items[index], donor);
    for (std::size_t index = 0; index < bestIn->count; ++index)
        m_packing.move(bestIn->items[index], target);
    return true;
}

bool RoomMaker::mayMove(ItemIndex item, BinIndex from, BinIndex to) const {
    if (m_reach == Reach::Gentle && m_packing.bin(to).wait > m_packing.bin(from).wait &&
        !m_packing.item(item).isPart && !m_packing.isInTime(item, to))
        return false;
    return m_packing.allows(item, to);
}

/// Of each size, the two items that are served last.
RoomMaker::Offers RoomMaker::singles(BinIndex from, BinIndex to) {
    const Packing::Contents &contents = m_packing.contents(from);
    m_effort.spend(contents.size());
    Offers offers;
    for (const auto &[size, item] : contents) {
        if (!mayMove(item, from, to))
            continue;
        const Offer offer{size, 1, {item}};
        const std::size_t count = offers.size();
        if (count == 0 || offers.back().size != size) {
            offers.push_back(offer);
        } else if (count == 1 || offers[count - 2].size != size) {
            offers.push_back(std::exchange(offers.back(), offer));
        } else {
            offers.back() = std::exchange(offers[count - 2], offer);
        }
    }
    return offers;
}

RoomMaker::Offers RoomMaker::withPairs(const Offers &singles) {
    Offers offers = singles;
    const std::size_t stride = (singles.size() + maxPairedItems - 1) / maxPairedItems;
    for (std::size_t a = 0; a < singles.size(); a += stride) {
        for (std::size_t b = a + stride; b < singles.size(); b += stride) {
            offers.push_back(
                {singles[a].size + singles[b].size, 2, {singles[a].items[0], singles[b].items[0]}});
        }
    }
    m_effort.spend(4 * offers.size());
    std::ranges::stable_sort(offers, {}, &Offer::size);
    return offers;
}

} // namespace allot::planning
