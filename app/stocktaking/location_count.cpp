#include "app/stocktaking/location_count.h"

#include <algorithm>

namespace allot {

LocationCount::LocationCount(StocktakeName stocktake, std::string location,
                             std::vector<CountRow> lines)
    : m_stocktake(std::move(stocktake)), m_location(std::move(location)) {
    for (CountRow &row : lines)
        m_lines.push_back({std::move(row)});
}

std::optional<std::size_t> LocationCount::nextUncounted(std::size_t from) const {
    for (std::size_t step = 0; step < size(); ++step) {
        if (const std::size_t index = (from + step) % size(); !line(index).counted)
            return index;
    }
    return std::nullopt;
}

std::optional<std::size_t> LocationCount::lineFor(const ScannedProduct &product,
                                                  std::optional<std::size_t> current) {
    std::vector<std::size_t> fitting;
    std::optional<std::size_t> withoutLot;
    for (std::size_t index = 0; index < size(); ++index) {
        const CountKey &place = line(index).place;
        if (place.sku == product.sku &&
            foldedKey(product.lot.value_or(place.lot)) == foldedKey(place.lot))
            fitting.push_back(index);
        if (place.sku == product.sku && place.lot.empty() && !line(index).expected.isZero())
            withoutLot = index;
    }
    if (fitting.size() == 1)
        return fitting.front();
    if (!fitting.empty())
        return std::ranges::count(fitting, current) > 0 ? current : std::nullopt;
    // A label may give a lot that the books never took down.
    if (withoutLot)
        return withoutLot;
    m_lines.push_back({{{product.sku, m_location, product.lot.value_or("")},
                        product.settings.name,
                        product.settings.measures}});
    return size() - 1;
}

void LocationCount::add(std::size_t index, Quantity units) {
    const Line &counted = m_lines.at(index);
    set(index, (counted.isOfThisVisit ? counted.row.counted.value() : Quantity{}) + units);
}

void LocationCount::set(std::size_t index, Quantity counted) {
    Line &changed = m_lines.at(index);
    changed.row.counted = counted;
    changed.isOfThisVisit = true;
    changed.isSaved = false;
}

std::vector<RecordCount> LocationCount::takeUnsaved() {
    std::vector<RecordCount> commands;
    for (Line &each : m_lines) {
        if (std::exchange(each.isSaved, true))
            continue;
        const CountKey &place = each.row.place;
        // Of what was found without a lot, the rules know best which it is.
        const bool knowsLot = !place.lot.empty() || !each.row.expected.isZero();
        commands.push_back({m_stocktake,
                            place.sku,
                            {m_location, each.row.counted.value()},
                            knowsLot ? std::optional{place.lot} : std::nullopt});
    }
    return commands;
}

void LocationCount::forgetUnsaved(const RecordCount &command) {
    for (Line &each : m_lines) {
        if (each.isSaved && each.row.place.sku == command.sku &&
            each.row.place.lot == command.lot.value_or("")) {
            each.row.counted.reset();
            each.isOfThisVisit = false;
        }
    }
}

void LocationCount::follow(const std::vector<CountRow> &saved) {
    for (Line &each : m_lines) {
        if (const auto found = std::ranges::find(saved, each.row.place, &CountRow::place);
            found != saved.end())
            each.row.expected = found->expected;
    }
}

} // namespace allot
