#pragma once

#include "domain/planning/packing.h"

#include <array>
#include <vector>

namespace allot::planning {

/// Gathers the scraps of free room from other bins into one, by exchanging up to two items for up
/// to two smaller ones at a time. Its moves keep every promise, but need not be a gain: the caller
/// judges the result, and rolls it back if need be.
class RoomMaker {
public:
    enum class Reach : std::uint8_t {
        /// Any move that the packing allows, and also by way of a third bin.
        Thorough,
        /// Straight from bin to bin, and no item gives up an earlier promise that it has won.
        Gentle,
    };

    RoomMaker(Packing &packing, Reach reach, Effort effort);

    /// Stops as soon as `wanted` units are free in the bin, and says whether they are.
    bool makeRoom(BinIndex target, Units wanted);
    [[nodiscard]] bool isSpent() const { return m_effort.isSpent(); }

private:
    /// Items that could change bins together.
    struct Offer {
        Units size = 0;
        std::size_t count = 0;
        std::array<ItemIndex, 2> items{};
    };
    using Offers = std::vector<Offer>; ///< Sorted by size.

    void shiftRoom(BinIndex donor, BinIndex target, Units wanted);
    bool exchangeOnce(BinIndex donor, BinIndex target, Units missing);
    bool exchange(const Offers &out, const Offers &in, BinIndex donor, BinIndex target,
                  Units missing);
    [[nodiscard]] bool mayMove(ItemIndex item, BinIndex from, BinIndex to) const;
    [[nodiscard]] Offers singles(BinIndex from, BinIndex to);
    [[nodiscard]] Offers withPairs(const Offers &singles);

    Packing &m_packing;
    Reach m_reach;
    Effort m_effort;
};

} // namespace allot::planning
