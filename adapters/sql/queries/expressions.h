#pragma once

#include "adapters/sql/queries/fragment.h"
#include "app/attention/todo_kind.h"
#include "app/calendar.h"
#include "app/history/entry.h"
#include "app/row_keys.h"

#include <string>
#include <string_view>
#include <vector>

/// The conditions and sort terms that listings share. In all of them `p` is a product, `b` a batch
/// and `l` a line.
namespace allot::sql {

/// The key of what a user typed; for text that cannot be stored, one that nothing has.
[[nodiscard]] std::string keyOfTyped(std::string_view typed);

/// A word of a search.
class Word {
public:
    [[nodiscard]] static std::vector<Word> split(std::string_view search);

    [[nodiscard]] const std::string &key() const { return m_key; }
    /// Whether one of these key columns contains it.
    [[nodiscard]] Fragment isIn(const std::vector<Fragment> &columns) const;
    /// Whether the SKU or name of the product with this id does.
    [[nodiscard]] Fragment isInProduct(const Fragment &id) const;

private:
    explicit Word(std::string_view key);

    std::string m_key;
    std::string m_pattern;
};

[[nodiscard]] Fragment isAmong(const Fragment &column, const Fragment::Keys &keys);

template <class Tag>
[[nodiscard]] Fragment isAmong(const Fragment &column, const std::vector<Code<Tag>> &codes) {
    const auto keys = keysOf(std::span{codes});
    return isAmong(column, Fragment::Keys{keys.begin(), keys.end()});
}

/// A range of an index, which LIKE would not be.
[[nodiscard]] Fragment startsWith(const Fragment &column, const std::string &key);

/// Whether a column of milliseconds lies within the period.
[[nodiscard]] Fragment isWithin(const Fragment &time, const Period &period);
/// Whether the entry with this id has been undone.
[[nodiscard]] Fragment isUndone(const Fragment &entry);
/// Whether the dispatch with this number and entry has been undone or reversed.
[[nodiscard]] Fragment isVoid(const Fragment &dispatch, const Fragment &entry);
/// How many units have come back of the dispatch item with this alias.
[[nodiscard]] Fragment returnedOf(const Fragment &item);

/// Sorts an order's key naturally: SO-9 before SO-10. An id that no order has now sorts as text.
[[nodiscard]] Fragment sortKeyOfOrder(const Fragment &orderKey);

/// A list for IN, of the products that have or had these codes.
[[nodiscard]] Fragment idsOf(const std::vector<Sku> &skus);
/// Of the product that has or had the code; NULL if there is none.
[[nodiscard]] Fragment idOf(const Sku &sku);
/// From the entry's own record, which outlives a product whose creation was undone.
[[nodiscard]] Fragment idInEntry(const Sku &sku, EntryId entry);
[[nodiscard]] Fragment belongsToShipment(const BatchRef &shipment);
/// As Batch::isExpired(), but NULL for a batch that never expires.
[[nodiscard]] Fragment isExpired(Date today);
/// Whether the product is under the flexible rule, by its own setting or the warehouse's.
inline constexpr const char *isFlexible =
    "COALESCE(p.allocation_rule, (SELECT allocation_rule FROM settings WHERE only_row = 1), 0) = 1";
/// The free units of the product's batches that take lines.
[[nodiscard]] Fragment availableOfProduct(Date today);
// Lines are stored by product. To read many of them SQLite may go through the index on orders, at a
// random read each, which takes forty times as long. A condition on the product rules that out.
inline constexpr const char *isAnyLine = "l.product_id > 0";
/// It skips finished lines without reading them.
inline constexpr const char *isUnfinishedLine =
    "l.product_id IN (SELECT id FROM products) AND l.finished = 0";
// These two look only at the lines of products whose totals or batches say that there are some.
inline constexpr const char *isBackorder =
    "p.backorders > 0 AND l.finished = 0 AND l.state = {backordered}";
[[nodiscard]] Fragment isOnExpiredBatch(Date today);
/// Whether an open line is promised for, or still open on, a day after it is needed.
[[nodiscard]] Fragment isLate(Date today);
/// Whether a batch in the warehouse is near or past its expiry.
[[nodiscard]] Fragment isExpiring(Date today);
/// Whether a line, with its product and batch, is among those that a kind of to-do is about.
[[nodiscard]] Fragment isLineOf(TodoKind kind, Date today);

/// Whether the line's order has a part `o`, on the batch `b`, for which the condition holds.
[[nodiscard]] Fragment orderHasPart(const Fragment &condition);
/// For orderHasPart(): it is backordered or on expired stock.
[[nodiscard]] Fragment isShortPart(Date today);

// Typed, as a union needs them.
inline constexpr const char *noText = "CAST(NULL AS TEXT)";
inline constexpr const char *noDate = "CAST(NULL AS {date})";

inline constexpr const char *joinBatchOfLine =
    " LEFT JOIN batches b ON b.product_id = l.product_id AND b.number = l.batch_number ";

/// A whole number on both engines, and 0 over no rows.
[[nodiscard]] Fragment sum(const Fragment &expression);
/// 1 if the condition holds for any row of a group, and otherwise 0.
[[nodiscard]] Fragment any(const Fragment &condition);

// Sort terms for what may be NULL.
[[nodiscard]] Fragment orBlank(const Fragment &text);
[[nodiscard]] Fragment orFirstDay(const Fragment &date);
[[nodiscard]] Fragment orLastDay(const Fragment &date);

} // namespace allot::sql
