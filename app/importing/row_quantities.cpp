#include "app/importing/row_quantities.h"

#include "app/importing/reading/units.h"

#include <stdexcept>

namespace allot {
namespace {

/// The product's units in one of the row's.
std::optional<Quantity> sizeOfUnit(std::string_view unit, const Measures &measures) {
    if (const std::optional<Quantity> size = measures.sizeOf(unit))
        return size;
    if (importing::isSameUnit(unit, measures.unit))
        return Quantity{1};
    for (const Pack &pack : measures.packs) {
        if (importing::isSameUnit(unit, pack.name))
            return pack.size;
    }
    return std::nullopt;
}

} // namespace

RowQuantities &RowQuantities::operator+=(const RowQuantities &other) {
    open += other.open;
    done += other.done;
    isOpen = isOpen || other.isOpen;
    isDone = isDone || other.isDone;
    return *this;
}

RowState RowConverter::stateOf(std::size_t row) const {
    return isPlain() ? RowState::Open : m_meanings->rows[row].state;
}

Measures RowConverter::measuresFor(const Product *product, std::span<const ListIndex> rows) const {
    if (product)
        return product->settings().measures;
    std::optional<std::string_view> agreed;
    for (const ListIndex row : isPlain() ? std::span<const ListIndex>{} : rows) {
        const std::string_view unit = m_meanings->units[m_meanings->rows[row].unit];
        if (stateOf(row) != RowState::Open)
            continue;
        if (agreed && !importing::isSameUnit(*agreed, unit))
            return {};
        agreed = agreed.value_or(unit);
    }
    return !agreed || importing::isSameUnit(*agreed, {}) ? Measures{}
                                                         : Measures{std::string{*agreed}};
}

void RowConverter::adopt(Product &product, const Measures &measures) {
    if (product.stock().header().version != Version{0} || measures == product.settings().measures)
        return;
    ProductSettings settings = product.settings();
    settings.measures = measures;
    if (!product.configure(std::move(settings)))
        throw std::logic_error{"A new product has refused its unit"};
}

tl::expected<RowQuantities, UnitRefusal> RowConverter::convert(std::size_t row, Quantity plain,
                                                               const Sku &sku,
                                                               const Measures &measures) const {
    if (isPlain())
        return RowQuantities{.open = plain, .isOpen = true};
    const RowMeaning &meaning = m_meanings->rows[row];
    const std::string &unit = m_meanings->units[meaning.unit];
    const std::optional<Quantity> size = unit.empty() ? Quantity{1} : sizeOfUnit(unit, measures);
    const Measure open = meaning.open.times(size.value_or(Quantity{}));
    const Measure done = meaning.done.times(size.value_or(Quantity{}));
    const bool isOpen = meaning.state == RowState::Open;
    if (isOpen && (!size || !open.isWhole())) {
        return tl::make_unexpected(
            UnitRefusal{size ? UnitRefusal::Cause::NotWhole : UnitRefusal::Cause::NoPack, sku, unit,
                        measures.unit});
    }
    const bool isDoneKnown = done.isWhole() && done.whole() <= maxQuantity;
    return RowQuantities{open.whole(), isDoneKnown ? done.whole() : Quantity{}, isOpen,
                         meaning.state == RowState::Done};
}

std::pair<Quantity, Fulfilment> RowConverter::totalOf(const RowQuantities &sum) const {
    Fulfilment fulfilment{.isRemainder = m_meanings && !m_meanings->tellsTotal};
    fulfilment.done =
        fulfilment.isRemainder || sum.open + sum.done > maxQuantity ? Quantity{} : sum.done;
    if (!sum.isOpen)
        fulfilment.end = sum.isDone ? Fulfilment::End::Done : Fulfilment::End::Cancelled;
    return {sum.open + fulfilment.done, fulfilment};
}

} // namespace allot
