#include "app/scanning/tally.h"

#include <algorithm>

namespace allot {
namespace {

using Kind = Verdict::Kind;

/// Keeps the lines for which something holds, unless that is none of them.
template <class Predicate>
bool narrow(std::vector<std::size_t> &lines, const Predicate &holds) {
    if (std::ranges::none_of(lines, holds))
        return false;
    std::erase_if(lines, [&](std::size_t line) { return !holds(line); });
    return true;
}

/// Null if the code is not among the line's.
const ScanCode *codeIn(const TallyLine &line, const Barcode &code) {
    const auto found = std::ranges::find(line.codes, code, &ScanCode::code);
    return found == line.codes.end() ? nullptr : &*found;
}

/// A label may be older than the product's present code.
bool isOfProduct(const TallyLine &line, const Sku &sku) {
    return line.batch.sku == sku || codeIn(line, Barcode{sku.text()});
}

} // namespace

Tally::Tally(Purpose purpose, std::vector<TallyLine> lines)
    : m_purpose(purpose), m_lines(std::move(lines)), m_ticks(m_lines.size()) {}

Quantity Tally::lacking(std::size_t line) const {
    return std::max(m_lines.at(line).expected - tick(line).counted, Quantity{});
}

void Tally::setCounted(std::size_t line, Quantity counted) {
    m_label.reset();
    Tick &tick = m_ticks.at(line);
    if (counted.isZero())
        tick = {}; // Its labels may be scanned again.
    tick.counted = counted;
}

void Tally::insert(std::size_t position, TallyLine line) {
    const auto offset = static_cast<std::ptrdiff_t>(position);
    m_lines.insert(m_lines.begin() + offset, std::move(line));
    m_ticks.emplace(m_ticks.begin() + offset);
    if (m_label)
        m_label->before.emplace(m_label->before.begin() + offset);
}

Verdict Tally::retryLabel(Date today) {
    m_ticks = m_label.value().before;
    return judgeLabel(today);
}

Verdict Tally::scan(std::string_view raw, Date today) {
    Verdict verdict = judge(readScan(raw, today), today);
    if (verdict.kind == Kind::WrongItem || verdict.kind == Kind::Unreadable) {
        verdict.hint = layoutHintFor(
            raw, [&](const std::string &meant) { return isExpected(readScan(meant, today)); });
    }
    return verdict;
}

template <class Predicate>
Tally::Lines Tally::linesWhere(const Predicate &holds) const {
    Lines lines;
    for (std::size_t line = 0; line < m_lines.size(); ++line) {
        if (m_lines[line].takesScans && holds(m_lines[line]))
            lines.push_back(line);
    }
    return lines;
}

Tally::Lines Tally::linesOfProduct(const Barcode &code) const {
    Lines lines =
        linesWhere([&](const TallyLine &line) { return line.batch.sku.key() == code.key(); });
    if (!lines.empty())
        return lines;
    return linesWhere([&](const TallyLine &line) { return codeIn(line, code) != nullptr; });
}

Tally::Lines Tally::linesOfBatch(const Scan &scan) const {
    const auto codes = scan.batchCodes();
    return linesWhere([&](const TallyLine &line) {
        return std::ranges::any_of(codes, [&](const BatchKey &code) {
            return code.reference == line.batch.reference && isOfProduct(line, code.sku);
        });
    });
}

bool Tally::isExpected(const Scan &scan) const {
    const auto isListed = [&](const Barcode &code) { return !linesOfProduct(code).empty(); };
    return std::ranges::any_of(scan.productCodes(), isListed) || !linesOfBatch(scan).empty();
}

Verdict Tally::judge(const Scan &scan, Date today) {
    const auto plain = Barcode::parse(scan.plain);
    const Lines ofProduct = plain ? linesOfProduct(*plain) : Lines{};
    if (scan.gs1 && (ofProduct.empty() || Gtin::parse(scan.plain)))
        return scanLabel(*scan.gs1, today);

    m_label.reset();
    if (scan.fault)
        return {Kind::Unreadable};
    if (!ofProduct.empty())
        return tickProduct(*plain, {}, today);
    if (const Lines lines = linesOfBatch(scan); !lines.empty())
        return tickBatch(lines);
    for (const BatchKey &code : scan.batchCodes()) {
        const auto hasSku = [&](const TallyLine &line) { return isOfProduct(line, code.sku); };
        if (Lines lines = linesWhere(hasSku); !lines.empty()) {
            narrow(lines, [&](std::size_t line) { return !lacking(line).isZero(); });
            return {Kind::WrongBatch, lines.front()};
        }
    }
    return {Kind::WrongItem};
}

Verdict Tally::scanLabel(const Gs1Fields &fields, Date today) {
    if (const auto joined = m_label ? m_label->fields.joinedWith(fields) : std::nullopt) {
        m_label->fields = *joined;
        m_ticks = m_label->before;
    } else {
        m_label = OpenLabel{fields, m_ticks};
    }

    return judgeLabel(today);
}

Verdict Tally::judgeLabel(Date today) {
    const Gs1Fields label = m_label.value().fields;
    const auto hasSscc = [&](const Tick &tick) { return tick.ssccs.contains(*label.sscc); };
    if (label.sscc && std::ranges::any_of(m_ticks, hasSscc))
        return {.kind = Kind::ScannedTwice, .label = label};
    if (!label.gtin)
        return {.kind = Kind::NeedsProduct, .label = label};
    for (const std::string &spelling : label.gtin->spellings()) {
        if (!linesOfProduct(Barcode{spelling}).empty())
            return tickProduct(Barcode{spelling}, label, today);
    }
    return {.kind = Kind::WrongItem, .label = label};
}

Verdict Tally::tickBatch(const Lines &lines) {
    if (m_purpose == Purpose::Counting)
        return {Kind::RightBatch, lines.front()};
    const auto open =
        std::ranges::find_if(lines, [&](std::size_t line) { return !lacking(line).isZero(); });
    if (open == lines.end())
        return {Kind::TooMany, lines.front()};
    return spread({*open}, lacking(*open), {});
}

Verdict Tally::tickProduct(const Barcode &code, const Gs1Fields &label, Date today) {
    Lines lines = linesOfProduct(code);
    const ScanCode *pack = codeIn(m_lines[lines.front()], code);
    const Quantity quantity{label.count.value_or(Quantity{1}).units() *
                            (pack ? pack->units.units() : 1)};
    const auto isOpen = [&](std::size_t line) { return !lacking(line).isZero(); };
    const auto verdict = [&](Kind kind) {
        narrow(lines, isOpen);
        return Verdict{kind, lines.front(), quantity, label};
    };

    if (label.lot) {
        const std::string lot = foldedKey(*label.lot);
        // At the door, a line that was advised with no lot is of the first that is scanned.
        const auto lotOf = [&](std::size_t line) {
            const bool goesByScan = m_purpose == Purpose::Receiving && m_lines[line].lot.empty() &&
                                    !m_ticks[line].lots.empty();
            return foldedKey(goesByScan ? *m_ticks[line].lots.begin() : m_lines[line].lot);
        };
        const auto hasLot = [&](std::size_t line) { return lotOf(line) == lot; };
        const auto hasNoLot = [&](std::size_t line) { return lotOf(line).empty(); };
        if (!narrow(lines, hasLot) && !narrow(lines, hasNoLot))
            return verdict(Kind::WrongLot);
    }
    if (const auto expiry = label.goodUntil()) {
        if (m_purpose == Purpose::Picking && *expiry < today)
            return verdict(Kind::Expired);
        narrow(lines, [&](std::size_t line) { return m_lines[line].expiry == expiry; });
    }

    // A lot that is fully picked cannot be meant. At the door it can: more may have come.
    if (m_purpose == Purpose::Picking)
        narrow(lines, isOpen);
    const TallyLine &first = m_lines[lines.front()];
    const bool areAlike = std::ranges::all_of(lines, [&](std::size_t line) {
        return m_lines[line].lot == first.lot && m_lines[line].expiry == first.expiry;
    });
    if (!areAlike && (m_purpose != Purpose::Picking || isOpen(lines.front())))
        return verdict(Kind::NeedsBatch);
    return spread(lines, quantity, label);
}

/// Fills the lines in their order. What is left over goes to the last one, or refuses it all.
Verdict Tally::spread(const Lines &lines, Quantity quantity, const Gs1Fields &label) {
    Quantity room;
    for (const std::size_t line : lines)
        room += lacking(line);
    const bool isSurplus = quantity > room;
    if (isSurplus && m_purpose == Purpose::Picking)
        return {Kind::TooMany, lines.front(), quantity, label};

    Verdict verdict{isSurplus ? Kind::Surplus : Kind::Ticked, {}, quantity, label};
    Quantity left = quantity;
    for (const std::size_t line : lines) {
        const Quantity share = line == lines.back() ? left : std::min(left, lacking(line));
        if (share.isZero())
            continue;
        Tick &tick = m_ticks[line];
        tick.counted += share;
        if (label.sscc)
            tick.ssccs.insert(*label.sscc);
        if (label.lot)
            tick.lots.insert(*label.lot);
        if (const auto expiry = label.goodUntil())
            tick.expiry = std::min(*expiry, tick.expiry.value_or(*expiry));
        left -= share;
        verdict.line = line;
    }
    return verdict;
}

} // namespace allot
