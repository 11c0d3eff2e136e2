#pragma once

#include "warehouse.h"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace allot::simulation {

/// An order on a pick list.
struct Tote {
    std::optional<int> picker;
    std::map<std::string, Shares> picked; ///< By the SKU in lower case. None is empty.
    std::optional<std::size_t> openedBy;

    friend bool operator==(const Tote &, const Tote &) = default;
};

/// What left of one batch with one dispatch.
struct Parcel {
    std::int64_t dispatch;
    int order;
    std::string sku; ///< In lower case.
    Pile pile;       ///< As it was then.
    Units units;
    std::string fact;
    std::size_t entry;
    std::map<std::size_t, Units> returns = {}; ///< By their entry.
    std::optional<std::size_t> reversedBy = {};

    [[nodiscard]] Units returned() const;
};

/// The model of what is being picked, has left and has come back. Orders go by their number in
/// Records, which a new id does not change.
struct Door {
    std::map<int, Tote> totes;
    std::vector<Parcel> parcels; ///< Oldest first. Those of an undone dispatch are gone.
    std::map<std::size_t, std::map<int, Tote>> closedTotes; ///< By the entry that closed them.

    /// Notes what an entry has opened and closed since `before`.
    void remember(std::size_t entry, const Door &before);
    void undo(std::size_t entry);
    /// `orders` has the id of each. The functions below spell the facts.
    void addFacts(std::multiset<std::string> &facts,
                  const std::map<int, std::string> &orders) const;
    /// Throws Disagreement unless all that has left of each batch, and for each line, is in
    /// parcels.
    void requireTraceable(const Warehouse &warehouse,
                          const std::map<int, std::string> &orders) const;
};

[[nodiscard]] std::string parcelFact(const std::string &ofDispatch, std::int64_t number,
                                     Units returned);
[[nodiscard]] std::string toteFact(const std::string &order, bool isPutDown);
[[nodiscard]] std::string tickFact(const std::string &order, const std::string &sku,
                                   const std::string &reference, Units units);

} // namespace allot::simulation
