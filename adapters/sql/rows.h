#pragma once

#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"
#include "domain/timestamp.h"

#include <QSqlQuery>

#include <concepts>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>

namespace allot::sql {

class Connection;

/// The result of a query, read forwards: next() moves to a row, and each read() takes that row's
/// next column. In a braced list, reads happen from left to right.
class Rows {
public:
    Rows(Connection &connection, std::shared_ptr<QSqlQuery> query);
    Rows(Rows &&) = default;
    Rows &operator=(Rows &&) = delete;
    ~Rows();

    [[nodiscard]] bool next();
    void skip(int columns = 1) { m_column += columns; }

    /// A whole number, flag, enumeration, Quantity, Timestamp, Date, string or code. NULL gives 0
    /// or an empty string; for a date or a code it means that the database is damaged.
    template <class T>
    [[nodiscard]] T read() {
        return convert<T>(m_query->value(m_column++));
    }

    template <class T>
    [[nodiscard]] std::optional<T> readOptional() {
        const QVariant value = m_query->value(m_column++);
        return value.isNull() ? std::nullopt : std::optional<T>{convert<T>(value)};
    }

    /// For a value that no command could have stored.
    [[noreturn]] void throwDamaged() const;

private:
    template <class T>
    T convert(const QVariant &value) const {
        if constexpr (std::integral<T> || std::is_enum_v<T>)
            return static_cast<T>(value.toLongLong());
        else if constexpr (std::same_as<T, Quantity>)
            return Quantity{value.toLongLong()};
        else if constexpr (std::same_as<T, Timestamp>)
            return Timestamp{std::chrono::milliseconds{value.toLongLong()}};
        else if constexpr (std::same_as<T, std::string>)
            return toText(value);
        else if constexpr (std::same_as<T, Date>)
            return required(toDate(value));
        else
            return required(T::parse(toText(value)));
    }

    template <class T>
    T required(std::optional<T> value) const {
        if (!value)
            throwDamaged();
        return std::move(*value);
    }

    static std::string toText(const QVariant &value);
    static std::optional<Date> toDate(const QVariant &value);

    Connection &m_connection;
    std::shared_ptr<QSqlQuery> m_query;
    int m_column = 0;
};

} // namespace allot::sql
