#pragma once

#include <compare>
#include <cstdint>

namespace allot {

/// A number of whole units: one line's or batch's, a total, or a difference.
class Quantity {
public:
    constexpr Quantity() = default;
    constexpr explicit Quantity(std::int64_t units) : m_units(units) {}

    [[nodiscard]] constexpr std::int64_t units() const { return m_units; }
    [[nodiscard]] constexpr bool isZero() const { return m_units == 0; }

    constexpr Quantity &operator+=(Quantity other) {
        m_units += other.m_units;
        return *this;
    }
    constexpr Quantity &operator-=(Quantity other) {
        m_units -= other.m_units;
        return *this;
    }
    friend constexpr Quantity operator+(Quantity a, Quantity b) { return a += b; }
    friend constexpr Quantity operator-(Quantity a, Quantity b) { return a -= b; }
    friend constexpr auto operator<=>(Quantity, Quantity) = default;

private:
    std::int64_t m_units = 0;
};

/// The most that one line or batch may hold.
inline constexpr Quantity maxQuantity{1'000'000'000};

} // namespace allot
