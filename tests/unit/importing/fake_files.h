#pragma once

#include "app/importing/reading/reading.h"
#include "app/ports/table_files.h"

#include <gmock/gmock.h>

#include <sstream>

namespace allot::importing {

/// Rows end at a line feed and cells at a bar, with no quoting.
class FakeReader final : public TableReader {
public:
    explicit FakeReader(std::string text) : m_text(std::move(text)) {}

    [[nodiscard]] const TableFormat &format() const override { return m_format; }

    void read(std::size_t, const RowVisitor &visit, const Progress &progress) override {
        std::istringstream lines{m_text};
        std::int32_t number = 0;
        for (std::string line; std::getline(lines, line);) {
            reportReading(progress, number, 0);
            std::vector<SourceCell> cells;
            for (std::size_t at = 0; at <= line.size(); at += cells.back().text.size() + 1)
                cells.push_back({std::string_view{line}.substr(at, line.find('|', at) - at)});
            if (!visit(RowNumber{++number}, cells))
                return;
        }
    }

private:
    std::string m_text;
    TableFormat m_format{.encoding = "UTF-8", .likelyRows = 16};
};

class FakeFiles final : public TableFiles {
public:
    std::unique_ptr<TableWriter> create(const std::string &,
                                        const std::vector<std::string> &) const override {
        throw std::logic_error{"Reading writes nothing"};
    }
    std::unique_ptr<TableWriter> print(std::ostream &,
                                       const std::vector<std::string> &) const override {
        throw std::logic_error{"Reading writes nothing"};
    }
    std::unique_ptr<TableReader> open(const TableSource &source, const Progress &) const override {
        return std::make_unique<FakeReader>(*source.contents);
    }
};

inline Reading read(const std::string &text, Request request) {
    request.source.contents = std::make_shared<const std::string>(text);
    return readFile(FakeFiles{}, request).value();
}

inline Reading orders(const std::string &text, Request request = {}) {
    request.kind = ImportKind::Orders;
    return read(text, std::move(request));
}

inline Reading shipments(const std::string &text, Request request = {}) {
    request.kind = ImportKind::Shipments;
    return read(text, std::move(request));
}

/// Each good row as text, or a single "?" if there are questions.
inline std::vector<std::string> rowsOf(const Reading &reading) {
    if (!reading.questions.empty())
        return {"?"};
    std::vector<std::string> rows;
    if (reading.orders) {
        for (const OrderRow &row : *reading.orders)
            rows.push_back(row.order.text() + " " + row.sku.text() + " " +
                           std::to_string(row.quantity.units()));
        return rows;
    }
    for (const auto &[number, sku, advice, name] : *reading.shipments)
        rows.push_back(advice.reference.text() + " " + sku.text() + " " +
                       std::to_string(advice.quantity.units()) + " " +
                       (advice.eta ? toIso(*advice.eta) : "warehouse"));
    return rows;
}

inline std::vector<BadCell::Cause> causesOf(const Reading &reading) {
    std::vector<BadCell::Cause> causes;
    causes.reserve(reading.badCells.size());
    for (const BadCell &bad : reading.badCells)
        causes.push_back(bad.cause);
    return causes;
}

template <class Wanted>
Wanted onlyQuestion(const Reading &reading) {
    EXPECT_EQ(reading.questions.size(), 1U);
    EXPECT_FALSE(reading.orders || reading.shipments);
    return std::get<Wanted>(reading.questions.at(0));
}

} // namespace allot::importing
