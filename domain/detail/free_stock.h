#pragma once

#include "domain/stock.h"

#include <chrono>
#include <span>
#include <vector>

namespace allot::detail {

using Day = std::chrono::sys_days;

/// A batch's place in the order of preference.
using Rank = std::size_t;

struct Share {
    Rank batch;
    Quantity quantity;

    friend bool operator==(const Share &, const Share &) = default;
};

/// By rank, with each batch at most once.
using Shares = std::vector<Share>;

[[nodiscard]] Quantity sumOf(const Shares &shares);
/// Adds to the share of that batch; a negative quantity takes from it.
void add(Shares &shares, Share share);

/// A working copy of a product's free stock, which chooses batches as the flexible rule does. The
/// time that a choice takes grows with the number of batches chosen, not with how many there are.
class FreeStock {
public:
    struct Source {
        const Batch *batch;
        /// Its ETA, or else a day that sorts like its promise: the shelf, then overdue shipments.
        Day due;
        Day lastDay;      ///< The last on which a line may leave with it.
        bool takesLines;  ///< If not, it never has anything free.
        Rank firstOfEta;  ///< The batches with its ETA are ranked from here...
        Rank endOfEta;    ///< ...to just before here.
        Rank endOfExpiry; ///< Those that also have its expiry end here.
    };

    explicit FreeStock(const Stock &stock);

    [[nodiscard]] Rank size() const { return m_sources.size(); }
    [[nodiscard]] const Source &operator[](Rank rank) const { return m_sources[rank]; }
    [[nodiscard]] Rank rankOf(BatchNumber number) const;
    /// The first batch that is due after the day, or size().
    [[nodiscard]] Rank firstDueAfter(Day day) const;

    [[nodiscard]] Quantity freeIn(Rank rank) const { return m_most[m_leaves + rank]; }
    /// The first batch from `from` on that has this much free, or size().
    [[nodiscard]] Rank firstWith(Quantity least, Rank from) const;
    /// The last batch before `end` that has anything free, or size().
    [[nodiscard]] Rank lastFreeBefore(Rank end) const;

    void take(Share share) { set(share.batch, freeIn(share.batch) - share.quantity); }
    void giveBack(Share share);

    /// Up to `wanted` of what a line holds and what is free, from batches that are due by `dueBy`
    /// and last until `leaving`. Among batches with one ETA, the line keeps what it holds.
    [[nodiscard]] Shares choose(const Shares &held, Quantity wanted, Day dueBy, Day leaving) const;
    /// The earliest choice that covers the most, for a line that leaves when it is needed or when
    /// its last part arrives.
    [[nodiscard]] Shares chooseBest(const Shares &held, Quantity wanted, Day needed) const;
    /// Whether all of the shares last until a line leaves with them.
    [[nodiscard]] bool lasts(const Shares &shares, Day needed) const;

private:
    void set(Rank rank, Quantity free);
    [[nodiscard]] Rank firstHeldOrFree(const Shares &held, Rank from) const;
    [[nodiscard]] Rank bestAmongEquals(const Shares &held, Quantity wanted, Rank first) const;

    const Stock &m_stock;
    std::vector<Source> m_sources;
    std::vector<Rank> m_ranks; ///< By index in the stock's batches.
    /// A binary tree in an array: leaf `m_leaves + rank` is what is free in a batch, and each other
    /// node is the greater of its two children.
    std::vector<Quantity> m_most;
    std::size_t m_leaves;
};

} // namespace allot::detail
