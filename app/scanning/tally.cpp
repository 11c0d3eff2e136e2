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
        if (holds(m_lines[line]))
            lines.push_back(line);
    }
    return lines;
}

Tally::Lines Tally::linesOfProduct(const Barcode &code) const {
    Lines lines =
        linesWhere([&](const TallyLine &line) { return line.batch.sku.key() == code.key(); });
    if (!lines.empty())
        return lines;
    return linesWhere([&](const TallyLine &line) {
        return std::ranges::find(line.barcodes, code) != line.barcodes.end();
    });
}

Tally::Lines Tally::linesOfProduct(const Gtin &gtin) const {
    for (const std::string &spelling : gtin.spellings()) {
        if (Lines lines = linesOfProduct(Barcode{spelling}); !lines.empty())
            return lines;
    }
    return {};
}

Tally::Lines Tally::linesOfBatch(const Scan &scan) const {
    const auto codes = scan.batchCodes();
    return linesWhere(
        [&](const TallyLine &line) { return std::ranges::find(codes, line.batch) != codes.end(); });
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
        return tickProduct(ofProduct, {}, today);
    if (const Lines lines = linesOfBatch(scan); !lines.empty())
        return tickBatch(lines);
    for (const BatchKey &code : scan.batchCodes()) {
        const auto hasSku = [&](const TallyLine &line) { return line.batch.sku == code.sku; };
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

    const Gs1Fields label = m_label->fields;
    const auto hasSscc = [&](const Tick &tick) { return tick.ssccs.contains(*label.sscc); };
    if (label.sscc && std::ranges::any_of(m_ticks, hasSscc))
        return {.kind = Kind::ScannedTwice, .label = label};
    if (!label.gtin)
        return {.kind = Kind::NeedsProduct, .label = label};
    const Lines lines = linesOfProduct(*label.gtin);
    if (lines.empty())
        return {.kind = Kind::WrongItem, .label = label};
    return tickProduct(lines, label, today);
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

Verdict Tally::tickProduct(Lines lines, const Gs1Fields &label, Date today) {
    const Quantity quantity = label.count.value_or(Quantity{1});
    const auto isOpen = [&](std::size_t line) { return !lacking(line).isZero(); };
    const auto verdict = [&](Kind kind) {
        narrow(lines, isOpen);
        return Verdict{kind, lines.front(), quantity, label};
    };

    if (label.lot) {
        const std::string lot = foldedKey(*label.lot);
        const auto hasLot = [&](std::size_t line) { return foldedKey(m_lines[line].lot) == lot; };
        const auto hasNoLot = [&](std::size_t line) { return m_lines[line].lot.empty(); };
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
