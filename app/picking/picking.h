#pragma once

#include "app/ports/documents.h"
#include "app/scanning/tally.h"

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

namespace allot {

class Queries;

/// A pick list while it is being ticked off. The ticks are a check on the picker, and not saved.
class Picking {
public:
    Picking(PickList list, const std::map<Sku, std::vector<Barcode>> &barcodes);

    /// May throw StorageError.
    [[nodiscard]] static Picking read(Queries &queries, const std::vector<OrderId> &orders,
                                      Date today);

    [[nodiscard]] const PickList &list() const { return m_list; }
    [[nodiscard]] const Tally &tally() const { return m_tally; }
    /// The first line from this one on, going round, that is not wholly picked.
    [[nodiscard]] std::optional<std::size_t> nextOpen(std::size_t from) const;
    /// Where a line of an earlier reading of the list is now, if it is still wanted.
    [[nodiscard]] std::optional<std::size_t> positionOf(const LineKey &line) const;
    [[nodiscard]] bool isPicked(std::size_t line) const { return m_tally.lacking(line).isZero(); }
    [[nodiscard]] bool hasLinesBesides(const OrderId &order) const;
    /// The order's lines that are not wholly picked.
    [[nodiscard]] std::vector<LineRow> openLinesOf(const OrderId &order) const;
    /// The order's lines of which some units are picked, but not all, each with the
    /// quantity that it lacks. They stop the dispatch, which would book the missing units as sent.
    [[nodiscard]] std::vector<LineRow> partlyPickedOf(const OrderId &order) const;
    [[nodiscard]] bool hasTicks() const;
    /// The order of this list whose barcode was scanned, unless that is a product's code too.
    [[nodiscard]] std::optional<OrderId> orderNamedBy(const Scan &scan) const;

    Verdict scan(std::string_view raw, Date today) { return m_tally.scan(raw, today); }
    /// False, and nothing changes, if that is more than the line wants.
    bool setPicked(std::size_t line, Quantity picked);

    /// Takes over the ticks of an earlier reading of the list. Returns those of its lines of which
    /// more was picked than is now wanted from their batch, each with the units to put back.
    std::vector<LineRow> carryOver(const Picking &earlier);

private:
    PickList m_list;
    Tally m_tally;
};

} // namespace allot
