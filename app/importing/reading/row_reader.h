#pragma once

#include "app/importing/reading/cell_reader.h"

#include <span>
#include <vector>

namespace allot::importing {

/// One pass over a table whose layout is known. It sorts the rows into good ones, bad ones and
/// those that are not data.
class RowReader {
public:
    RowReader(const Layout &layout, const Conventions &conventions);

    void take(RowNumber number, std::span<const SourceCell> cells);

    [[nodiscard]] const ColumnFacts &facts() const { return m_cells.facts(); }
    /// Hands over the bad cells, the rows set aside and, if it has no questions, the good rows.
    void moveInto(Reading &reading);

private:
    void takeShipment(RowNumber number, std::span<const SourceCell> cells);
    void takeOrder(RowNumber number, std::span<const SourceCell> cells);
    bool accept(RowNumber number, std::span<const SourceCell> cells,
                std::optional<Quantity> quantity);
    [[nodiscard]] std::optional<SetAside::Kind> asNonData(std::span<const SourceCell> cells,
                                                          bool matchesSum) const;
    [[nodiscard]] bool isTotal(std::span<const SourceCell> cells, bool matchesSum) const;

    const Layout &m_layout;
    CellReader m_cells;
    std::optional<BatchRef> m_onlyReference;
    std::optional<OrderId> m_onlyOrder;
    RecentCodes<Sku> m_skus;
    RecentCodes<BatchRef> m_references;
    RecentCodes<OrderId> m_orderIds;

    ShipmentRows m_shipments;
    OrderRows m_orders;
    std::vector<BadCell> m_badCells;
    std::vector<SetAside> m_setAside;
    std::int64_t m_dataRows = 0;
    Quantity m_sum;
};

} // namespace allot::importing
