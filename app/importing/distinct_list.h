#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace allot {

/// A value's place in a DistinctList.
using ListIndex = std::uint32_t;

/// Holds each value once, in the order of first appearance, so that an index can stand for it.
/// Values never move. Beside them it takes some 16 bytes a value, a third of an unordered_map's.
template <class Value, class Hash = std::hash<Value>, class Equal = std::equal_to<>>
class DistinctList {
public:
    /// The index of the value that equals `key`. If there is none, one is made from the key.
    template <class Key>
    ListIndex add(const Key &key) {
        // Neighbouring rows of a file often say the same.
        if (!m_values.empty() && Equal{}(m_values[m_lastAdded], key))
            return m_lastAdded;
        if (m_values.size() * 4 >= m_slots.size() * 3)
            grow();
        const auto hash = shortHashOf(key);
        Slot &slot = m_slots[slotFor(key, hash)];
        if (slot.index == vacant) {
            m_values.emplace_back(key);
            slot = {hash, static_cast<ListIndex>(m_values.size() - 1)};
        }
        return m_lastAdded = slot.index;
    }

    template <class Key>
    [[nodiscard]] std::optional<ListIndex> find(const Key &key) const {
        const ListIndex index =
            m_slots.empty() ? vacant : m_slots[slotFor(key, shortHashOf(key))].index;
        return index == vacant ? std::nullopt : std::optional{index};
    }

    [[nodiscard]] const Value &operator[](ListIndex index) const { return m_values[index]; }
    [[nodiscard]] std::size_t size() const { return m_values.size(); }
    [[nodiscard]] auto begin() const { return m_values.begin(); }
    [[nodiscard]] auto end() const { return m_values.end(); }

private:
    static constexpr ListIndex vacant = ~ListIndex{0};

    struct Slot {
        std::uint32_t hash = 0;
        ListIndex index = vacant;
    };

    /// The multiplication spreads hashes that are mere small numbers.
    template <class Key>
    static std::uint32_t shortHashOf(const Key &key) {
        constexpr std::uint64_t goldenRatio = 0x9E37'79B9'7F4A'7C15;
        return static_cast<std::uint32_t>(Hash{}(key)*goldenRatio >> 32);
    }

    /// The slot that holds the key, or the vacant one where it belongs.
    template <class Key>
    [[nodiscard]] std::size_t slotFor(const Key &key, std::uint32_t hash) const {
        const std::size_t mask = m_slots.size() - 1;
        for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
            const Slot &slot = m_slots[at];
            if (slot.index == vacant || (slot.hash == hash && Equal{}(m_values[slot.index], key)))
                return at;
        }
    }

    void grow() {
        std::vector<Slot> larger(m_slots.empty() ? 16 : m_slots.size() * 2);
        const std::size_t mask = larger.size() - 1;
        for (const Slot &slot : m_slots) {
            if (slot.index == vacant)
                continue;
            std::size_t at = slot.hash & mask;
            while (larger[at].index != vacant)
                at = (at + 1) & mask;
            larger[at] = slot;
        }
        m_slots = std::move(larger);
    }

    std::deque<Value> m_values;
    std::vector<Slot> m_slots; ///< An open-addressed table, whose size is a power of two.
    ListIndex m_lastAdded = 0;
};

using DistinctTexts = DistinctList<std::string, std::hash<std::string_view>>;

struct SameSpelling {
    bool operator()(const auto &a, const auto &b) const { return a == b && a.text() == b.text(); }
};

/// Codes such as SKUs. `lamp` and `LAMP` are two values here, though they are one code.
template <class CodeType>
using DistinctSpellings = DistinctList<CodeType, std::hash<CodeType>, SameSpelling>;

} // namespace allot
