#pragma once

#include <cassert>
#include <cstddef>
#include <map>
#include <set>
#include <span>
#include <vector>

namespace allot {

/// An item as it was and as it is. It has no `before` if it is new, and no `after` if removed.
template <class Item>
struct Change {
    const Item *before = nullptr;
    const Item *after = nullptr;
};

/// A list that remembers how each item stood when the list was made, so that only what changed
/// need be saved, shown or undone.
template <class Item>
class Tracked {
public:
    explicit Tracked(std::vector<Item> items)
        : m_items(std::move(items)), m_originalCount(m_items.size()) {}

    [[nodiscard]] std::span<const Item> items() const { return m_items; }
    [[nodiscard]] std::size_t size() const { return m_items.size(); }
    [[nodiscard]] const Item &operator[](std::size_t index) const { return m_items[index]; }

    [[nodiscard]] std::size_t indexOf(const Item &item) const {
        assert(&item >= m_items.data() && &item < m_items.data() + m_items.size());
        return static_cast<std::size_t>(&item - m_items.data());
    }

    /// The item, which must be one of items(), to be changed.
    Item &edit(const Item &item) {
        const std::size_t index = indexOf(item);
        if (index < m_originalCount)
            m_originals.try_emplace(index, item);
        return m_items[index];
    }

    /// As edit(), for a change that `==` cannot see: a code in another letter case.
    Item &respell(const Item &item) {
        m_respelt.insert(indexOf(item));
        return edit(item);
    }

    /// Like removeIf(), this invalidates references to items.
    Item &add(Item item) { return m_items.emplace_back(std::move(item)); }

    void reserve(std::size_t more) { m_items.reserve(size() + more); }

    template <class Predicate>
    void removeIf(Predicate matches) {
        Tracked kept{{}};
        kept.m_removed = std::move(m_removed);
        for (std::size_t index = 0; index < m_items.size(); ++index) {
            const bool isOriginal = index < m_originalCount;
            if (matches(m_items[index])) {
                if (isOriginal)
                    kept.m_removed.push_back(*original(m_items[index]));
                continue;
            }
            if (const auto edited = m_originals.find(index); edited != m_originals.end())
                kept.m_originals.emplace(kept.size(), std::move(edited->second));
            if (m_respelt.contains(index))
                kept.m_respelt.insert(kept.size());
            kept.m_originalCount += isOriginal ? 1 : 0;
            kept.add(std::move(m_items[index]));
        }
        *this = std::move(kept);
    }

    /// How one of items() stood at first; null if it is new.
    [[nodiscard]] const Item *original(const Item &item) const {
        const std::size_t index = indexOf(item);
        if (index >= m_originalCount)
            return nullptr;
        const auto edited = m_originals.find(index);
        return edited == m_originals.end() ? &item : &edited->second;
    }

    /// Removed, then changed, then new items. An item edited back to what it was is left out.
    [[nodiscard]] std::vector<Change<Item>> changes() const {
        std::vector<Change<Item>> result;
        result.reserve(m_removed.size() + m_originals.size() + size() - m_originalCount);
        for (const Item &removed : m_removed)
            result.push_back({&removed, nullptr});
        for (const auto &[index, before] : m_originals) {
            if (before != m_items[index] || m_respelt.contains(index))
                result.push_back({&before, &m_items[index]});
        }
        for (std::size_t index = m_originalCount; index < size(); ++index)
            result.push_back({nullptr, &m_items[index]});
        return result;
    }

private:
    std::vector<Item> m_items;
    std::size_t m_originalCount;
    std::map<std::size_t, Item> m_originals;
    std::vector<Item> m_removed;
    std::set<std::size_t> m_respelt;
};

} // namespace allot
