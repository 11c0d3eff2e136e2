#pragma once

#include "app/importing/reading/cell_reader.h"
#include "app/importing/reading/continuation.h"
#include "app/importing/reading/row_states.h"

namespace allot::importing {

/// One pass over a table whose layout is known. It sorts the rows into good ones, closed ones, bad
/// ones and those that are not data.
class RowReader {
public:
    RowReader(const Layout &layout, const Conventions &conventions);

    void take(RowNumber number, std::span<const SourceCell> cells);

    [[nodiscard]] const ColumnFacts &facts() const { return m_cells.facts(); }

    /// Hands over what it found and, if the reading has no questions, the good rows.
    void moveInto(Reading &reading);

private:
    void takeBatch();
    void takeOrder();
    void takeProduct();
    [[nodiscard]] std::optional<Sku> readSku(std::string &name);
    [[nodiscard]] std::optional<RowMeaning> readMeaning();
    [[nodiscard]] std::optional<RowMeaning> readQuantities(bool mayBeFraction);
    void readDetails(const OrderId &order);

    bool accept(std::optional<RowMeaning> &meaning, bool isNamed);
    bool setAsideIfNoData(bool matchesSum);
    [[nodiscard]] std::optional<SetAside::Kind> asNonData(bool matchesSum) const;
    [[nodiscard]] bool isTotal(bool matchesSum) const;
    [[nodiscard]] bool couldBeFooter() const;
    void compareTwins();
    void setFooterAside();

    const Layout &m_layout;
    CellReader m_cells;
    Continuation m_continuation;
    RowStates m_states;
    Field m_quantityField;
    bool m_hasMeanings = false;
    bool m_hasDetails = false;
    std::optional<std::size_t> m_headingLacks;
    std::optional<BatchRef> m_onlyReference;
    std::optional<OrderId> m_onlyOrder;
    RecentCodes<Sku> m_skus;
    RecentCodes<BatchRef> m_references;
    RecentCodes<OrderId> m_orderIds;
    RecentCodes<Barcode> m_barcodes{1};

    RowNumber m_number{};
    std::span<const SourceCell> m_row;

    ShipmentRows m_batches;
    OrderRows m_orders;
    ProductList m_products;
    RowMeanings m_meanings;
    std::vector<BadCell> m_badCells;
    std::vector<SetAside> m_setAside;
    std::vector<ClosedRow> m_closed;
    std::vector<RowNumber> m_footer;       ///< Bad rows that are none if no data follows.
    std::map<Field, std::size_t> m_rivals; ///< Twins that turned out to differ.
    std::int64_t m_dataRows = 0;
    std::int64_t m_openRows = 0;
    std::int64_t m_rowsInWarehouse = 0;
    Quantity m_sum;
};

} // namespace allot::importing
