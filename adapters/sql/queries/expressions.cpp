#include "adapters/sql/queries/expressions.h"

#include <algorithm>

namespace allot::sql {
namespace {

// Engines limit a statement's depth and a pattern's length. A pasted page must not reach either.
constexpr std::size_t maxWords = 12;
constexpr std::size_t maxWordBytes = 2000;

constexpr std::string_view lastCharacter = "\xF4\x8F\xBF\xBF"; // U+10FFFF, which is in no text

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
}

/// The length of the first word of a text that does not begin with a space.
std::size_t wordLength(std::string_view text) {
    std::size_t end = 0;
    while (end < text.size()) {
        std::size_t next = end + 1;
        while (next < text.size() && continuesCharacter(text[next]))
            ++next;
        if (next > maxWordBytes || trimmed(text.substr(end, next - end)).empty())
            break;
        end = next;
    }
    return end;
}

/// Whether a line's batch is good today, but not for its shelf life from the day that it leaves.
Fragment isShortDated(Date today) {
    const auto endsBefore = [](const Fragment &day) -> Fragment {
        return {"{day_number}(b.expiry) - {day_number}(?) < p.shelf_life_days", {day}};
    };
    return {"l.product_id IN (SELECT b.product_id FROM batches b WHERE b.finished = 0"
            " AND b.expiry IS NOT NULL AND b.allocated > 0)"
            " AND l.finished = 0 AND l.state IN {allocated} AND ? IS NOT TRUE AND (? OR ? OR ?)",
            {isExpired(today), endsBefore("l.needed_by"), endsBefore("b.eta"),
             endsBefore({"CAST(? AS {date})", {today}})}};
}

} // namespace

std::string keyOfTyped(std::string_view typed) {
    return isStorable(typed) ? foldedKey(typed) : std::string{lastCharacter};
}

std::vector<Word> Word::split(std::string_view search) {
    const std::string key = keyOfTyped(search);
    std::vector<Word> words;
    for (std::string_view rest = key; !rest.empty() && words.size() < maxWords;) {
        const std::size_t length = wordLength(rest);
        words.push_back(Word{rest.substr(0, length)});
        rest = trimmed(rest.substr(length));
    }
    return words;
}

Word::Word(std::string_view key) : m_key(key), m_pattern("%") {
    for (const char byte : key) {
        if (byte == '%' || byte == '_' || byte == '!')
            m_pattern += '!';
        m_pattern += byte;
    }
    m_pattern += '%';
}

Fragment Word::isIn(const std::vector<Fragment> &columns) const {
    std::vector<Fragment> tests;
    tests.reserve(columns.size());
    for (const Fragment &column : columns)
        tests.push_back({"? LIKE ? ESCAPE '!'", {column, m_pattern}});
    return Fragment::join(tests, " OR ");
}

Fragment Word::isInProduct(const Fragment &id) const {
    return {"? IN (SELECT id FROM products WHERE ?)", {id, isIn({"sku_key", "name_key"})}};
}

Fragment isAmong(const Fragment &column, const Fragment::Keys &keys) {
    return {"? ?", {column, keys}};
}

Fragment startsWith(const Fragment &column, const std::string &key) {
    return {"? >= ? AND ? < ?", {column, key, column, key + std::string{lastCharacter}}};
}

Fragment isWithin(const Fragment &time, const Period &period) {
    Fragment condition = "TRUE";
    if (period.from)
        condition += {" AND ? >= ?", {time, *period.from}};
    if (period.before)
        condition += {" AND ? < ?", {time, *period.before}};
    return condition;
}

Fragment isUndone(const Fragment &entry) {
    return {"EXISTS (SELECT 1 FROM history u WHERE u.undoes = ?)", {entry}};
}

Fragment isVoid(const Fragment &dispatch, const Fragment &entry) {
    return {"(? OR EXISTS (SELECT 1 FROM reversals v WHERE v.dispatch_number = ? AND NOT ?))",
            {isUndone(entry), dispatch, isUndone("v.entry_id")}};
}

Fragment returnedOf(const Fragment &item) {
    return {"(SELECT ? FROM returns r WHERE r.dispatch_number = ?.dispatch_number"
            " AND r.position = ?.position AND NOT ?)",
            {sum("r.quantity"), item, item, isUndone("r.entry_id")}};
}

Fragment sortKeyOfOrder(const Fragment &orderKey) {
    return {"COALESCE((SELECT so.sort_key FROM orders so WHERE so.order_key = ?), ?)",
            {orderKey, orderKey}};
}

Fragment idOf(const Sku &sku) {
    return {"COALESCE((SELECT id FROM products WHERE sku_key = ?),"
            " (SELECT product_id FROM former_skus WHERE sku_key = ?))",
            {sku.key(), sku.key()}};
}

Fragment idsOf(const std::vector<Sku> &skus) {
    const Fragment isNamed = isAmong("sku_key", skus);
    return {"(SELECT id FROM products WHERE ? UNION SELECT product_id FROM former_skus WHERE ?)",
            {isNamed, isNamed}};
}

Fragment idInEntry(const Sku &sku, EntryId entry) {
    return {"(SELECT product_id FROM product_changes WHERE entry_id = ? AND sku = ?)",
            {entry, sku.text()}};
}

Fragment belongsToShipment(const BatchRef &shipment) {
    // Its references are REF and REF/..., and '0' follows '/': a range of the index on references.
    return {"b.reference_key >= ? AND b.reference_key < ? AND b.shipment_key = ?",
            {shipment.key(), shipment.key() + '0', shipment.key()}};
}

Fragment isExpired(Date today) {
    return {"(b.expiry < ? OR b.expiry < b.eta)", {today}};
}

Fragment availableOfProduct(Date today) {
    return {"(SELECT ? FROM batches b WHERE b.product_id = p.id AND b.finished = 0"
            " AND b.hold_reason IS NULL AND ? IS NOT TRUE)",
            {sum("b.quantity - b.dispatched - b.allocated"), isExpired(today)}};
}

Fragment isOnExpiredBatch(Date today) {
    return {"l.product_id IN (SELECT b.product_id FROM batches b WHERE b.finished = 0"
            " AND b.expiry IS NOT NULL AND b.allocated > 0 AND ?)"
            " AND l.finished = 0 AND l.state IN {open} AND ?",
            {isExpired(today), isExpired(today)}};
}

Fragment isLate(Date today) {
    return {"l.finished = 0 AND l.needed_by IS NOT NULL AND l.state IN {open}"
            " AND (l.needed_by < ? OR l.needed_by < b.eta)",
            {today}};
}

Fragment isExpiring(Date today) {
    return {"b.finished = 0 AND b.expiry <= ? AND b.eta IS NULL",
            {addDays(today, expiryWarningDays)}};
}

Fragment isLineOf(TodoKind kind, Date today) {
    const Fragment isPlaced = "l.finished = 0 AND l.state IN {allocated}";
    switch (kind) {
    case TodoKind::DisturbedPick:
        return "l.pick_disturbed = 1 AND l.state <> {dispatched}";
    case TodoKind::ExpiredStock:
        return isOnExpiredBatch(today);
    case TodoKind::PastDue:
        return {"? AND l.needed_by < ? AND b.eta IS NULL AND NOT ?",
                {isPlaced, today,
                 orderHasPart(
                     {"? OR o.state IN {allocated} AND b.eta IS NOT NULL", {isShortPart(today)}})}};
    case TodoKind::UrgentShortage:
        return {"? AND l.urgent = 1", {Fragment{isBackorder}}};
    case TodoKind::LateShipment:
        // The first condition is settled once, and spares a warehouse without dates the search.
        return {"EXISTS (SELECT 1 FROM lines WHERE finished = 0 AND needed_by IS NOT NULL)"
                " AND ? AND ? AND b.eta >= ? AND l.needed_by < b.eta",
                {Fragment{isUnfinishedLine}, isPlaced, today}};
    case TodoKind::ShortDated:
        return isShortDated(today);
    case TodoKind::Shortages:
        return {"? AND l.urgent = 0", {Fragment{isBackorder}}};
    case TodoKind::OverdueShipment:
    case TodoKind::WaitingFile:
    case TodoKind::FileNews:
    case TodoKind::Recount:
    case TodoKind::Returned:
    case TodoKind::ExpiringStock:
        break;
    }
    return isPlaced;
}

Fragment orderHasPart(const Fragment &condition) {
    return {"EXISTS (SELECT 1 FROM lines o LEFT JOIN batches b ON b.product_id = o.product_id"
            " AND b.number = o.batch_number WHERE o.order_key = l.order_key AND (?))",
            {condition}};
}

Fragment isShortPart(Date today) {
    return {"(o.state = {backordered} OR o.state IN {allocated} AND ?)", {isExpired(today)}};
}

Fragment sum(const Fragment &expression) {
    return {"CAST(COALESCE(SUM(?), 0) AS BIGINT)", {expression}};
}

Fragment any(const Fragment &condition) {
    return {"MAX(CASE WHEN ? THEN 1 ELSE 0 END)", {condition}};
}

Fragment orBlank(const Fragment &text) {
    return {"COALESCE(?, '')", {text}};
}

Fragment orFirstDay(const Fragment &date) {
    return {"COALESCE(?, '0001-01-01')", {date}};
}

Fragment orLastDay(const Fragment &date) {
    return {"COALESCE(?, '9999-12-31')", {date}};
}

} // namespace allot::sql
