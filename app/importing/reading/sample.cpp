#include "app/importing/reading/sample.h"

#include "app/importing/reading/dates.h"
#include "app/importing/reading/numbers.h"
#include "app/importing/reading/vocabulary.h"

namespace allot::importing {
namespace {

std::optional<Amount> anyAmountOf(std::string_view text) {
    const NumberReadings number = readQuantity(text);
    return number.withPoint ? number.withPoint : number.withComma;
}

} // namespace

Sample::Sample(std::span<const GridRow> rows) {
    for (const GridRow &row : rows) {
        const auto first = std::ranges::find_if_not(row.cells, &std::string::empty);
        if (first != row.cells.end() && !isTotalLabel(*first))
            m_rows.push_back(&row);
    }
}

bool Sample::isEmpty(std::size_t column) const {
    return !any(column, [](std::string_view) { return true; });
}

bool Sample::hasNumbers(std::size_t column) const {
    return any(column, [](std::string_view text) { return anyAmountOf(text).has_value(); });
}

bool Sample::hasDates(std::size_t column) const {
    return any(column, [](std::string_view text) { return readDate(text).isPossible(); });
}

bool Sample::areAlike(std::size_t column, std::size_t other) const {
    return hasRows() && std::ranges::all_of(m_rows, [&](const GridRow *row) {
               return isSameValue(at(*row, column), at(*row, other));
           });
}

bool Sample::isProduct(std::size_t total, std::size_t packs, std::size_t size) const {
    bool isProven = false;
    for (const GridRow *row : m_rows) {
        const auto all = anyAmountOf(at(*row, total));
        const auto count = anyAmountOf(at(*row, packs));
        const auto each = anyAmountOf(at(*row, size));
        if (!all || !count || !each)
            continue;
        if (all->whole.units() != count->whole.units() * each->whole.units())
            return false;
        isProven = isProven || (each->whole > Quantity{1} && !all->whole.isZero());
    }
    return isProven;
}

bool isSameValue(std::string_view a, std::string_view b) {
    if (a == b)
        return true;
    // 007 and 7 are different codes.
    const auto isPadded = [](std::string_view text) { return text.size() > 1 && text[0] == '0'; };
    const std::optional<Amount> amount = anyAmountOf(a);
    return amount && amount->whole <= maxQuantity && isPadded(a) == isPadded(b) &&
           amount == anyAmountOf(b);
}

} // namespace allot::importing
