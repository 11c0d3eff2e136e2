#pragma once

#include "domain/product.h"

#include <source_location>

// A new value in an enum must stop the build, whatever the compiler's options.
#pragma GCC diagnostic error "-Wswitch"

namespace release1 {

using namespace allot;

inline constexpr Date today = std::chrono::year{2030} / 3 / 1;
inline constexpr Date inMarch = std::chrono::year{2030} / 3 / 20;
inline constexpr Date inApril = std::chrono::year{2030} / 4 / 10;
inline constexpr Date nextYear = std::chrono::year{2031} / 1 / 31;

inline const Sku lamp{"LAMP"};
inline const BatchRef shelf{"shelf"};
inline const BatchRef ship{"ship"};
inline const OrderId orderA{"A"};
inline const OrderId orderB{"B"};

/// Reports the caller's line, and makes the program fail, unless the condition holds.
void expect(bool holds, std::source_location where = std::source_location::current());

template <class T>
void accepted(const Ruling<T> &ruling,
              std::source_location where = std::source_location::current()) {
    expect(ruling.has_value(), where);
}

/// Lamps with 10 on `shelf`, which holds 6 for order A, and 20 on `ship`, due in March. Every
/// struct in it is built by position.
ProductState lampState();

void useValues();
void useVariants();
void useProduct();
void useStock();
void usePlanning();

} // namespace release1
