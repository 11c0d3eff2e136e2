#pragma once

#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"
#include "domain/timestamp.h"

#include <concepts>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

namespace allot::sql {

using Texts = std::span<const std::string_view>;
using Numbers = std::span<const std::int64_t>;

/// What is bound to a placeholder: the one way in which users' text reaches SQL. It only views its
/// text or list, so use it within the expression that made it. A code has no conversion, since the
/// caller must choose between its key() and its text().
class Value {
public:
    using Data = std::variant<std::monostate, std::int64_t, std::string_view, Date, Texts, Numbers>;

    Value() = default; ///< NULL
    Value(std::string_view text) : m_data(text) {}
    Value(const std::string &text) : m_data(std::string_view{text}) {}
    Value(Date date) : m_data(date) {}
    Value(Timestamp time) : m_data(std::int64_t{time.time_since_epoch().count()}) {}
    Value(Quantity quantity) : m_data(quantity.units()) {}
    /// For `{in_texts}`.
    Value(const std::vector<std::string_view> &texts) : m_data(Texts{texts}) {}
    /// For `{in_numbers}`.
    Value(const std::vector<std::int64_t> &numbers) : m_data(Numbers{numbers}) {}

    /// Whole numbers, flags and enumerations.
    template <class T>
        requires std::integral<T> || std::is_enum_v<T>
    Value(T number) : m_data(static_cast<std::int64_t>(number)) {}

    template <class T>
    Value(const std::optional<T> &value) : Value(value ? Value{*value} : Value{}) {}

    [[nodiscard]] const Data &data() const { return m_data; }

private:
    Data m_data;
};

[[nodiscard]] inline Value nullIfEmpty(std::string_view text) {
    return text.empty() ? Value{} : Value{text};
}

/// For `{in_texts}`. The result views the codes.
template <class Tag>
[[nodiscard]] std::vector<std::string_view> keysOf(std::span<const Code<Tag>> codes) {
    std::vector<std::string_view> keys;
    keys.reserve(codes.size());
    for (const Code<Tag> &code : codes)
        keys.emplace_back(code.key());
    return keys;
}

} // namespace allot::sql
