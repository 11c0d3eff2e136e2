#pragma once

#include "app/importing/distinct_list.h"
#include "domain/amendment.h"

#include <algorithm>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

namespace allot {

/// A row's number as the user's spreadsheet shows it: from 1, counting the header.
enum class RowNumber : std::int32_t {};

/// One good row of a shipments file. Its quantity may be 0, which only a known batch accepts.
struct ShipmentRow {
    RowNumber number;
    Sku sku;
    Advice advice;
    std::string name;
};

/// One good row of an orders file. An empty cell says nothing about the order's terms.
struct OrderRow {
    RowNumber number;
    OrderId order;
    Sku sku;
    Quantity quantity;
    std::string name;
    std::string customer;
    std::optional<Date> neededBy;
    std::optional<Priority> priority;
};

/// The values that a file's rows mention, each held once, and a row as indexes into them.
template <class Row>
struct RowValues;

template <>
struct RowValues<ShipmentRow> {
    struct Packed {
        RowNumber number;
        ListIndex reference;
        ListIndex sku;
        ListIndex name;
        ListIndex lot;
        ListIndex location;
        Quantity quantity;
        std::optional<Date> eta;
        std::optional<Date> expiry;
    };

    DistinctSpellings<BatchRef> references;
    DistinctSpellings<Sku> skus;
    DistinctTexts names;
    DistinctTexts lots;
    DistinctTexts locations;

    [[nodiscard]] Packed pack(const ShipmentRow &row);
    [[nodiscard]] ShipmentRow unpack(const Packed &row) const;
    [[nodiscard]] Advice adviceOf(const Packed &row) const;
};

template <>
struct RowValues<OrderRow> {
    /// What a row says of its whole order. The rows of an order usually share one.
    struct Heading {
        OrderId order;
        ListIndex customer;
        std::optional<Date> neededBy;
        std::optional<Priority> priority;

        bool operator==(const Heading &other) const;
    };
    struct HeadingHash {
        std::size_t operator()(const Heading &heading) const;
    };
    struct Packed {
        RowNumber number;
        ListIndex heading;
        ListIndex sku;
        ListIndex name;
        Quantity quantity;
    };

    DistinctList<Heading, HeadingHash> headings;
    DistinctSpellings<Sku> skus;
    DistinctTexts names;
    DistinctTexts customers;

    [[nodiscard]] Packed pack(const OrderRow &row);
    [[nodiscard]] OrderRow unpack(const Packed &row) const;
};

/// The good rows of a file, in row order. A row takes a few dozen bytes, however long the texts
/// that it repeats. Rows are given out as copies; packed() and values() spare the copying.
template <class Row>
class ImportRows {
public:
    using Packed = typename RowValues<Row>::Packed;

    struct Iterator {
        const ImportRows *rows;
        std::size_t index;

        Row operator*() const { return rows->at(index); }
        void operator++() { ++index; }
        bool operator==(const Iterator &) const = default;
    };

    ImportRows() = default;
    explicit ImportRows(const std::vector<Row> &rows) {
        for (const Row &row : rows)
            add(row);
    }

    void add(const Row &row) { m_packed.push_back(m_values.pack(row)); }

    [[nodiscard]] std::size_t size() const { return m_packed.size(); }
    [[nodiscard]] bool empty() const { return m_packed.empty(); }
    [[nodiscard]] Row at(std::size_t index) const { return m_values.unpack(m_packed.at(index)); }
    [[nodiscard]] Iterator begin() const { return {this, 0}; }
    [[nodiscard]] Iterator end() const { return {this, size()}; }

    [[nodiscard]] const std::deque<Packed> &packed() const { return m_packed; }
    [[nodiscard]] const RowValues<Row> &values() const { return m_values; }
    /// The row with this number must be among them.
    [[nodiscard]] const Packed &numbered(RowNumber number) const {
        return *std::ranges::lower_bound(m_packed, number, {}, &Packed::number);
    }

private:
    RowValues<Row> m_values;
    std::deque<Packed> m_packed;
};

using ShipmentRows = ImportRows<ShipmentRow>;
using OrderRows = ImportRows<OrderRow>;

} // namespace allot
