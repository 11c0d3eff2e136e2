#pragma once

#include "app/commands.h"
#include "door.h"

namespace allot::simulation {

/// The model of the stocktakes. Which batch takes a difference is left to the product, so this
/// only checks by how much the stock changes, and where.
class Stocktakes {
public:
    /// Returns whether the command is about a stocktake. `entry` is the one that it would make.
    /// Throws Refused.
    bool apply(const Command &command, std::size_t entry, const Warehouse &warehouse,
               const Door &door);
    void undo(std::size_t entry);
    /// Something other than picking, sending and receiving has happened to the product's shelves.
    void noteDisturbed(const std::string &sku);

    /// Throws Disagreement unless posting can have made `after` of `before`.
    void checkPosting(const PostStocktake &command, const Goods &before, const Goods &after,
                      const Door &door) const;

private:
    struct Count {
        std::size_t entry;
        std::string sku;
        std::string location;
        std::string lot;
        Units difference;
        std::vector<std::string> piles;
        bool isExact; ///< The model knows what was picked there, and nothing has disturbed it.
    };

    struct Take {
        std::string name;
        std::string prefix;
        std::size_t startedBy;
        std::optional<std::size_t> closedBy = {};
        std::vector<Count> counts = {};
    };

    [[nodiscard]] Take *newest(const std::string &name);
    [[nodiscard]] Take &open(const StocktakeName &name);
    void count(const RecordCount &command, std::size_t entry, const Warehouse &warehouse,
               const Door &door);

    std::vector<Take> m_takes;
};

} // namespace allot::simulation
