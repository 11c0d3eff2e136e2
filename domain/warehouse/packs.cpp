#include "domain/warehouse/packs.h"

#include <algorithm>
#include <numeric>

namespace allot {

std::optional<Quantity> Measures::sizeOf(std::string_view name) const {
    const std::string key = foldedKey(name);
    if (key.empty() || key == foldedKey(unit))
        return Quantity{1};
    for (const Pack &pack : packs) {
        if (foldedKey(pack.name) == key)
            return pack.size;
    }
    return std::nullopt;
}

void Measures::setPack(Pack pack) {
    pack.name = std::string{trimmed(pack.name)};
    std::erase_if(packs,
                  [&](const Pack &each) { return foldedKey(each.name) == foldedKey(pack.name); });
    const auto place = std::ranges::upper_bound(packs, pack.size, std::greater{}, &Pack::size);
    packs.insert(place, std::move(pack));
}

std::string Measures::inPacks(Quantity quantity) const {
    std::string text;
    const auto add = [&](std::int64_t count, const std::string &name) {
        text.append(text.empty() ? "" : " + ").append(std::to_string(count));
        text.append(name.empty() ? "" : " ").append(name);
    };
    std::int64_t left = quantity.units();
    for (const Pack &pack : packs) {
        if (pack.size <= Quantity{1} || left < pack.size.units())
            continue;
        add(left / pack.size.units(), pack.name);
        left %= pack.size.units();
    }
    if (left != 0 || text.empty())
        add(left, unit);
    return text;
}

bool Measures::fillsAPack(Quantity quantity) const {
    return std::ranges::any_of(
        packs, [&](const Pack &pack) { return pack.size > Quantity{1} && pack.size <= quantity; });
}

Quantity Measures::roundedUp(Quantity quantity) const {
    std::int64_t size = 1;
    for (const Pack &pack : packs) {
        if (pack.size > Quantity{1})
            size = pack.size.units();
    }
    return Quantity{(quantity.units() + size - 1) / size * size};
}

std::optional<Quantity> unitsIn(Decimal packs, Quantity size) {
    constexpr int mostDecimals = 18;
    if (packs.digits < 0 || packs.decimals > mostDecimals || size < Quantity{1})
        return std::nullopt;
    std::int64_t divisor = 1;
    for (int decimal = 0; decimal < packs.decimals; ++decimal)
        divisor *= 10;

    // Cancelled first, so that nothing overflows.
    const std::int64_t common = std::gcd(size.units(), divisor);
    const std::int64_t factor = size.units() / common;
    divisor /= common;
    if (packs.digits % divisor != 0 || packs.digits / divisor > maxQuantity.units() / factor)
        return std::nullopt;
    return Quantity{packs.digits / divisor * factor};
}

} // namespace allot
