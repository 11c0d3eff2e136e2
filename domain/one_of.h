#pragma once

#include <variant>

namespace allot {

/// A std::variant that is copied, moved and destroyed by code compiled once. For a large variant
/// that code is thousands of functions, which would otherwise take most of the compile time of
/// every file that touches it. One source file includes one_of_definitions.h and instantiates it.
template <class Variant>
class OneOf : public Variant {
public:
    using Alternatives = Variant;
    using Variant::Variant;

    OneOf(const OneOf &other);
    OneOf(OneOf &&other) noexcept;
    OneOf &operator=(const OneOf &other);
    OneOf &operator=(OneOf &&other) noexcept;
    ~OneOf();

    // std::variant declares these whatever its alternatives, which misleads Qt's meta types.
    bool operator==(const OneOf &) const = delete;
    bool operator<(const OneOf &) const = delete;
};

} // namespace allot
