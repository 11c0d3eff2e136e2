#include "app/importing/reading/layout.h"
#include "app/importing/reading/spelling.h"
#include "app/importing/reading/units.h"
#include "app/importing/reading/vocabulary.h"

namespace allot::importing {
namespace {

/// A column of what is open, or on hand, is no total, even if the user calls it the quantity.
void takeAsOpenIfItIs(Layout &layout) {
    const std::optional<std::size_t> column = layout.columnOf(Field::Quantity);
    if (!column || !hasOwners(*layout.kind) || layout.declined.contains(Field::OpenQuantity))
        return;
    const std::string &header = layout.headers[*column];
    const bool isOpen = std::ranges::any_of(meaningsOf(header, *layout.kind), [](Meaning meaning) {
        return meaning.field == Field::OpenQuantity && meaning.fit != Fit::Hint;
    });
    if (isOpen || (layout.kind == ImportKind::Shipments && namesStockOnHand(header))) {
        layout.columns[Field::OpenQuantity] = *column;
        layout.columns.erase(Field::Quantity);
    }
}

} // namespace

bool preferPieces(std::vector<std::size_t> &quantities, std::span<const std::size_t> packSizes,
                  const Layout &layout, const Sample &sample) {
    const auto countsPacks = [&](std::size_t column) {
        const auto isTimesIt = [&](std::size_t total) {
            return std::ranges::any_of(
                packSizes, [&](std::size_t size) { return sample.isProduct(total, column, size); });
        };
        return !unitInHeader(layout.headers[column]).empty() ||
               std::ranges::any_of(quantities, isTimesIt);
    };
    std::vector<std::size_t> pieces = quantities;
    if (std::erase_if(pieces, countsPacks) == 0 || pieces.empty())
        return false;
    quantities = std::move(pieces);
    return true;
}

void relateQuantities(Reading &reading, const std::set<Field> &chosenByUser, const Sample &sample) {
    Layout &layout = reading.layout;
    takeAsOpenIfItIs(layout);
    const std::optional<std::size_t> total = layout.columnOf(Field::Quantity);
    const std::optional<std::size_t> quantity =
        total ? total : layout.columnOf(Field::OpenQuantity);
    if (!quantity)
        return;

    // Beside what an advice ships, what is open or was received is the purchase order's.
    if (total && layout.kind == ImportKind::Shipments &&
        namesShippedQuantity(layout.headers[*total])) {
        for (const Field field : {Field::OpenQuantity, Field::ReceivedQuantity}) {
            if (const auto column = layout.columnOf(field);
                column && !chosenByUser.contains(field)) {
                reading.questions.emplace_back(WhichColumn{field, {*column}});
                layout.columns.erase(field);
            }
        }
    }

    if (const auto size = layout.columnOf(Field::PackSize);
        size && !chosenByUser.contains(Field::PackSize)) {
        for (std::size_t packs = 0; packs < layout.headers.size(); ++packs) {
            if (!sample.isProduct(*quantity, packs, *size) || sample.areAlike(*quantity, *size))
                continue;
            // The file has done the multiplying, and its unit is that of the packs.
            layout.columns.erase(Field::PackSize);
            if (!chosenByUser.contains(Field::Unit))
                layout.columns.erase(Field::Unit);
        }
    }
    if (layout.columnOf(Field::Unit))
        return;
    layout.unitOfAll = unitInHeader(layout.headers[*quantity]);
    const std::optional<std::size_t> size = layout.columnOf(Field::PackSize);
    if (!size || !layout.unitOfAll.empty() || chosenByUser.contains(Field::PackSize))
        return;
    layout.columns.erase(Field::PackSize);
    static const WordList pieces{"pcs|pieces|units|total|pièces|Stück|Stückzahl|piezas|unidades|"
                                 "peças|個数|総数|总数"};
    const bool couldMatter =
        sample.any(*size, [](std::string_view text) { return !isSameValue(text, "1"); });
    // What is on a shelf is counted in the product's own unit unless the list says otherwise.
    if (couldMatter && layout.kind != ImportKind::Stock && !pieces.isIn(layout.headers[*quantity]))
        reading.questions.emplace_back(WhetherPacks{*quantity, *size});
}

} // namespace allot::importing
