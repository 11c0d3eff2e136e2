#pragma once

#include "adapters/sql/connection.h"

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace allot::sql {

/// A piece of SQL that owns its parameters, so that pieces can be put together in any order. Its
/// text comes from string literals alone: whatever a user typed can only be a parameter.
class Fragment {
public:
    using Keys = std::vector<std::string>; ///< Stands for IN and its list.
    class Argument;

    Fragment() = default;
    Fragment(const char *text) : m_text(text) {}
    /// Each `?` takes the next argument: a value is bound there, and a fragment is spliced in.
    Fragment(const char *text, std::initializer_list<Argument> arguments);

    [[nodiscard]] static Fragment join(const std::vector<Fragment> &parts, const char *separator);
    /// A name such as s0, s1...
    [[nodiscard]] static Fragment numbered(const char *stem, std::size_t number);

    [[nodiscard]] bool isEmpty() const { return m_text.empty(); }
    Fragment &operator+=(const Fragment &other);

    [[nodiscard]] Rows run(Connection &connection) const {
        return call(connection, &Connection::query);
    }
    /// See Connection::stream().
    [[nodiscard]] Rows stream(Connection &connection) const {
        return call(connection, &Connection::stream);
    }

private:
    using Bound = std::variant<std::int64_t, std::string, Date, Keys>;
    using Method = Rows (Connection::*)(std::string_view, const Parameters &);

    [[nodiscard]] Rows call(Connection &connection, Method method) const;

    std::string m_text;
    std::vector<Bound> m_values;
};

class Fragment::Argument {
public:
    Argument(const Fragment &fragment) : m_fragment(fragment) {}
    Argument(const std::string &text) { bind(text); }
    Argument(Date date) { bind(date); }
    Argument(Timestamp time) { bind(std::int64_t{time.time_since_epoch().count()}); }
    Argument(const Keys &keys) { bind(keys); }
    /// Ambiguous: say Fragment{...} for SQL, or std::string{...} for a value.
    Argument(const char *) = delete;

    template <class T>
        requires std::integral<T> || std::is_enum_v<T>
    Argument(T number) {
        bind(static_cast<std::int64_t>(number));
    }

private:
    friend class Fragment;

    void bind(Bound value);

    Fragment m_fragment;
};

} // namespace allot::sql
