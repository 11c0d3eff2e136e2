#include "app/stocktaking/scope.h"

#include "app/natural_order.h"

namespace allot {

WalkRange walkRangeOf(const StocktakeScope &scope) {
    // What follows a tab in a key only tells A-01 from A-1.
    const auto stem = [](const std::string &location) {
        const std::string key = naturalKey(location);
        return key.substr(0, key.find('\t'));
    };
    constexpr std::string_view afterEveryCharacter = "\xF4\x8F\xBF\xBF";
    return {stem(scope.first), stem(scope.last).append(afterEveryCharacter)};
}

bool coversLocation(const StocktakeScope &scope, std::string_view location) {
    const WalkRange range = walkRangeOf(scope);
    const std::string key = naturalKey(location);
    return foldedKey(location).starts_with(foldedKey(scope.prefix)) && key >= range.first &&
           key < range.end;
}

} // namespace allot
