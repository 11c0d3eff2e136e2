#pragma once

#include "app/outcome.h"
#include "app/picking/picking_commands.h"
#include "app/ports/documents.h"
#include "app/scanning/tally.h"
#include "domain/warehouse/order_pick.h"

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

namespace allot {

class Queries;

/// A pick list while it is being ticked off. It begins with the ticks that are saved, and makes the
/// commands that save new ones.
class Picking {
public:
    Picking(PickList list, const std::map<Sku, ScanCodes> &codes,
            const std::map<OrderId, OrderPick> &saved = {});

    /// Those of the orders that are still on a list. May throw StorageError.
    [[nodiscard]] static Picking read(Queries &queries, const std::vector<OrderId> &orders,
                                      Date today);

    [[nodiscard]] const PickList &list() const { return m_list; }
    [[nodiscard]] const Tally &tally() const { return m_tally; }
    /// What was picked, and is no longer wanted from its batch.
    [[nodiscard]] const std::vector<StalePick> &stalePicks() const { return m_stale; }
    /// Who has each order; empty for one that is put down.
    [[nodiscard]] const std::map<OrderId, std::string> &pickers() const { return m_pickers; }
    /// The first line from this one on, going round, that is not wholly picked.
    [[nodiscard]] std::optional<std::size_t> nextOpen(std::size_t from) const;
    /// Where a line of an earlier reading of the list is now, if it is still wanted.
    [[nodiscard]] std::optional<std::size_t> positionOf(const LineRow &line) const;
    [[nodiscard]] bool isPicked(std::size_t line) const { return m_tally.lacking(line).isZero(); }
    [[nodiscard]] bool hasLinesBesides(const OrderId &order) const;
    /// The order of this list whose barcode was scanned, unless that is a product's code too.
    [[nodiscard]] std::optional<OrderId> orderNamedBy(const Scan &scan) const;

    Verdict scan(std::string_view raw, Date today) { return m_tally.scan(raw, today); }
    /// False, and nothing changes, if that is more than the line wants.
    bool setPicked(std::size_t line, Quantity picked);

    /// A command for each line whose tick has changed since it was read, or since the last call.
    [[nodiscard]] std::vector<RecordPick> takeUnsaved();
    /// Says that the line's batch holds no more than is picked.
    [[nodiscard]] RecordPick restIsMissing(std::size_t line) const;
    /// Takes over a newer reading. What labels said is kept where a tick is the same.
    void follow(Picking newer);

private:
    [[nodiscard]] RecordPick recordOf(std::size_t line) const;

    PickList m_list;
    Tally m_tally;
    std::vector<Quantity> m_saved; ///< For each line.
    std::vector<StalePick> m_stale;
    std::map<OrderId, std::string> m_pickers;
};

} // namespace allot
