#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <set>
#include <utility>
#include <vector>

/// Rebalancing as a packing problem: batches are bins, and the parts of lines are items.
namespace allot::planning {

using Units = std::int64_t;
using BinIndex = std::size_t;
using ItemIndex = std::size_t;

/// Where a backorder is.
inline constexpr BinIndex nowhere = std::numeric_limits<BinIndex>::max();

/// How long a customer waits: `noWait`, `overdue`, or from `dueToday` on, one more for each day.
using Wait = std::int64_t;
inline constexpr Wait noWait = 0;
inline constexpr Wait overdue = 1;
inline constexpr Wait dueToday = 2;

struct Bin {
    Units free = 0;
    Wait wait = noWait;
    bool open = true; ///< Items may leave a closed bin, or stay, but no other may come.
};

struct Item {
    Units size = 0; ///< 0 once it is withdrawn.
    BinIndex home = nowhere;
    Wait needed = noWait; ///< Its needed-by date, if that is still to come.
    bool urgent = false;
    /// For one of several parts, the wait of its line. It gains nothing by moving alone.
    Wait lineWait = noWait;
    bool isPart = false;
};

/// What is wrong with a packing. Less is better, and an earlier field outweighs all later ones.
struct Cost {
    Units urgentShort = 0;
    Units unitsShort = 0;
    std::int64_t passedOver = 0; ///< Backorders, each weighted by how early it is served.
    Wait urgentLateness = 0;
    Wait lateness = 0; ///< Beyond the needed-by date; all of the wait for a line without one.
    std::int64_t delayed = 0; ///< Lines that get a later promise, though still in time.
    Wait waiting = 0;
    std::int64_t moves = 0;

    Cost &operator+=(const Cost &other);
    Cost &operator-=(const Cost &other);
    friend Cost operator+(Cost a, const Cost &b) { return a += b; }
    friend auto operator<=>(const Cost &, const Cost &) = default;
};

/// An allowance of steps. Counting steps instead of time bounds the work and keeps it repeatable.
class Effort {
public:
    explicit Effort(std::int64_t steps) : m_left(steps) {}

    void spend(std::size_t steps) { m_left -= static_cast<std::int64_t>(steps); }
    [[nodiscard]] bool isSpent() const { return m_left <= 0; }

private:
    std::int64_t m_left;
};

/// Items in bins, with a journal so that a trial can be taken back. Bins are in the order in which
/// lines prefer them, and items in the order in which they are served.
class Packing {
public:
    /// By size, then in the order of service.
    using Contents = std::set<std::pair<Units, ItemIndex>>;
    using Checkpoint = std::size_t;

    Packing(std::vector<Bin> bins, std::vector<Item> items);

    [[nodiscard]] std::size_t binCount() const { return m_bins.size(); }
    [[nodiscard]] std::size_t itemCount() const { return m_items.size(); }
    [[nodiscard]] const Bin &bin(BinIndex index) const { return m_bins[index]; }
    [[nodiscard]] const Item &item(ItemIndex index) const { return m_items[index]; }
    [[nodiscard]] BinIndex placeOf(ItemIndex index) const { return m_places[index]; }
    [[nodiscard]] const Contents &contents(BinIndex index) const { return m_contents[index]; }
    /// Over all open bins.
    [[nodiscard]] Units totalFree() const;

    /// Whether the item may end up in the bin without breaking a promise.
    [[nodiscard]] bool allows(ItemIndex item, BinIndex bin) const;
    /// Whether it would arrive there before it is needed.
    [[nodiscard]] bool isInTime(ItemIndex item, BinIndex bin) const;
    [[nodiscard]] Cost costOf(ItemIndex item, BinIndex bin) const;
    [[nodiscard]] const Cost &cost() const { return m_cost; }

    /// The bin may be overfull until the rest of an exchange is done.
    void move(ItemIndex item, BinIndex to);
    /// Takes the item out of the problem for good, and frees its room.
    void withdraw(ItemIndex item);
    /// Takes room for something that is no item.
    void reserve(BinIndex bin, Units units) { m_bins[bin].free -= units; }

    [[nodiscard]] Checkpoint checkpoint() const { return m_journal.size(); }
    void rollBack(Checkpoint checkpoint);

private:
    /// Of an item that has a home.
    [[nodiscard]] Wait promisedWait(ItemIndex item) const;
    void put(ItemIndex item, BinIndex to);

    std::vector<Bin> m_bins;
    std::vector<Item> m_items;
    std::vector<BinIndex> m_places;
    std::vector<Contents> m_contents;
    std::vector<std::pair<ItemIndex, BinIndex>> m_journal;
    Cost m_cost;
};

} // namespace allot::planning
