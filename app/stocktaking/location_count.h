#pragma once

#include "app/scanning/lookup.h"
#include "app/stocktaking/stocktake_commands.h"
#include "app/stocktaking/stocktake_queries.h"

namespace allot {

/// One visit to one location during a stocktake. The first scan of a line starts its count afresh,
/// so counting again never adds to an earlier count.
class LocationCount {
public:
    LocationCount(StocktakeName stocktake, std::string location, std::vector<CountRow> lines);

    [[nodiscard]] const std::string &location() const { return m_location; }
    [[nodiscard]] std::size_t size() const { return m_lines.size(); }
    [[nodiscard]] const CountRow &line(std::size_t index) const { return m_lines.at(index).row; }
    /// The first from this one on that has no count.
    [[nodiscard]] std::optional<std::size_t> nextUncounted(std::size_t from) const;

    /// The line that a scan means, which is added if the books do not have it here. Of several lots
    /// it is the `current` one, or else there is no telling.
    std::optional<std::size_t> lineFor(const ScannedProduct &product,
                                       std::optional<std::size_t> current);
    void add(std::size_t index, Quantity units);
    void set(std::size_t index, Quantity counted);

    /// A command for each count that has changed since the last call.
    [[nodiscard]] std::vector<RecordCount> takeUnsaved();
    /// The command was refused, so its line is to be counted again.
    void forgetUnsaved(const RecordCount &command);
    /// Takes what the books expected from a newer reading.
    void follow(const std::vector<CountRow> &saved);

private:
    struct Line {
        CountRow row;
        bool isOfThisVisit = false;
        bool isSaved = true;
    };

    StocktakeName m_stocktake;
    std::string m_location;
    std::vector<Line> m_lines;
};

} // namespace allot
