#pragma once

#include "app/importing/import_report.h"
#include "app/importing/row_meaning.h"
#include "domain/product.h"

namespace allot {

/// What rows say of one line or batch, in its product's unit. Rows can be added up.
struct RowQuantities {
    Quantity open;
    Quantity done;
    bool isOpen = false; ///< Of any of the rows, as is the next.
    bool isDone = false;

    RowQuantities &operator+=(const RowQuantities &other);
};

/// Puts a file's quantities in the units of their products.
class RowConverter {
public:
    /// Without meanings, each row is open and is simply its quantity.
    explicit RowConverter(const RowMeanings *meanings) : m_meanings(meanings) {}

    [[nodiscard]] RowState stateOf(std::size_t row) const;

    /// A product that does not exist yet takes the unit on which its open rows agree.
    [[nodiscard]] Measures measuresFor(const Product *product,
                                       std::span<const ListIndex> rows) const;
    /// Gives such a product that unit.
    static void adopt(Product &product, const Measures &measures);

    /// A closed row is never refused: what cannot be converted of it is 0.
    [[nodiscard]] tl::expected<RowQuantities, UnitRefusal>
    convert(std::size_t row, Quantity plain, const Sku &sku, const Measures &measures) const;

    /// The quantity as the rules take it, and what has become of it.
    [[nodiscard]] std::pair<Quantity, Fulfilment> totalOf(const RowQuantities &sum) const;

private:
    [[nodiscard]] bool isPlain() const { return !m_meanings || m_meanings->rows.empty(); }

    const RowMeanings *m_meanings;
};

} // namespace allot
