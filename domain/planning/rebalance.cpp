#include "domain/detail/shelf_life.h"
#include "domain/detail/wait.h"
#include "domain/planning/repacking.h"
#include "domain/product.h"

#include <algorithm>
#include <map>

namespace allot {
namespace {

using namespace planning;

bool mayMove(const Stock &stock, const OrderLine &line) {
    // On expired stock a whole line counts as a backorder, and a split one cannot gain.
    if (std::ranges::count_if(line.parts, &Part::isOpen) > 1 &&
        detail::isOnExpiredStock(stock, line))
        return false;
    return !line.isFinished() && !line.isPinned();
}

/// Translates a product's stock into a packing, and the improved packing back into moves.
class Rebalancing {
public:
    explicit Rebalancing(Stock &stock)
        : m_stock(stock), m_batches(stock.batchesByPreference()), m_lines(movableLines()),
          m_packing(makePacking()) {}

    void run() {
        repack(m_packing);
        for (Line &line : m_lines)
            recut(line);
        settle(m_packing);
        apply();
    }

private:
    using Shares = std::map<BinIndex, Units>;

    struct Line {
        const OrderLine *line;
        ItemIndex firstItem = 0;
        ItemIndex endItem = 0;
        Shares newCut; ///< Replaces its items.
    };

    [[nodiscard]] std::vector<Line> movableLines() const {
        std::vector<Line> lines;
        for (const OrderLine &line : m_stock.lines().items()) {
            if (mayMove(m_stock, line))
                lines.push_back({&line});
        }
        std::ranges::sort(
            lines, [](const Line &a, const Line &b) { return isServedBefore(*a.line, *b.line); });
        return lines;
    }

    [[nodiscard]] Packing makePacking() {
        const Date today = m_stock.today();
        // The packing lets any item into an open bin, so it must have the shelf life for them all.
        Date lastLeaving = today;
        for (const Line &entry : m_lines)
            lastLeaving = std::max(lastLeaving, detail::leavingDayOf(m_stock, *entry.line));
        std::vector<Bin> bins;
        std::map<BatchNumber, BinIndex> binOf;
        for (const Batch *batch : m_batches) {
            binOf[batch->number] = bins.size();
            bins.push_back(
                {batch->available().units(), waitFor(*batch, today),
                 batch->takesLines(today) && detail::lastsUntil(m_stock, *batch, lastLeaving)});
        }

        std::vector<Item> items;
        for (Line &entry : m_lines) {
            const std::optional<Date> &neededBy = entry.line->order.terms.neededBy;
            const Wait needed =
                neededBy && *neededBy >= today ? waitUntil(*neededBy, today) : noWait;
            Wait lineWait = noWait;
            entry.firstItem = items.size();
            for (const Part &part : entry.line->parts) {
                if (!part.isOpen())
                    continue;
                const bool hasHome = part.batch && !detail::isExpired(m_stock, part);
                const BinIndex home = hasHome ? binOf.at(*part.batch) : nowhere;
                items.push_back({part.quantity.units(), home, needed, entry.line->isUrgent()});
                lineWait = std::max(lineWait, hasHome ? bins[home].wait : noWait);
            }
            entry.endItem = items.size();
            for (ItemIndex item = entry.firstItem; isSplit(entry) && item < entry.endItem; ++item) {
                items[item].isPart = true;
                items[item].lineWait = lineWait;
            }
        }
        return {std::move(bins), std::move(items)};
    }

    static bool isSplit(const Line &line) { return line.endItem - line.firstItem > 1; }

    /// Empty for a backorder.
    [[nodiscard]] Shares sharesOf(const Line &line) const {
        Shares shares = line.newCut;
        for (ItemIndex item = line.firstItem; line.newCut.empty() && item < line.endItem; ++item) {
            if (m_packing.placeOf(item) != nowhere)
                shares[m_packing.placeOf(item)] += m_packing.item(item).size;
        }
        return shares;
    }

    /// A split line's promise is that of its last part, so it gains only by moving as one. It is
    /// placed afresh, whole if that is no later, where this brings its promise forward.
    void recut(Line &line) {
        if (!isSplit(line))
            return;
        const Shares own = sharesOf(line);
        const Wait wait = m_packing.bin(own.rbegin()->first).wait;
        const Units size = line.line->openQuantity().units();
        Shares cut;
        Units left = size;
        Wait limit = wait - 1;
        for (BinIndex bin = 0; bin < m_batches.size() && m_packing.bin(bin).wait <= limit; ++bin) {
            const auto held = own.find(bin);
            const Units room = m_packing.bin(bin).free + (held == own.end() ? 0 : held->second);
            if (!m_packing.bin(bin).open || room == 0)
                continue;
            if (room >= size) {
                cut = {{bin, size}};
                left = 0;
                break;
            }
            if (left > 0 && m_stock.header().settings.splitsLines) {
                left -= cut[bin] = std::min(room, left);
                limit = left == 0 ? m_packing.bin(bin).wait : limit;
            }
        }
        // An overdue batch may be earlier than where it was just moved to, yet break its promise.
        if (left > 0 || !m_packing.allows(line.firstItem, cut.rbegin()->first))
            return;
        for (ItemIndex item = line.firstItem; item < line.endItem; ++item)
            m_packing.withdraw(item);
        for (const auto &[bin, units] : cut)
            m_packing.reserve(bin, units);
        line.newCut = std::move(cut);
    }

    [[nodiscard]] bool hasMoved(const Line &line) const {
        for (ItemIndex item = line.firstItem; item < line.endItem; ++item) {
            if (m_packing.placeOf(item) != m_packing.item(item).home)
                return true;
        }
        return !line.newCut.empty();
    }

    /// All lines come off before any goes on, since one may take another's place.
    void apply() {
        std::erase_if(m_lines, [this](const Line &line) { return !hasMoved(line); });
        for (const Line &line : m_lines) {
            if (!line.line->has(PartState::Backordered))
                m_stock.takeOff(*line.line);
        }
        for (const Line &line : m_lines) {
            std::vector<Part> parts;
            for (const auto &[bin, units] : sharesOf(line))
                parts.push_back({Quantity{units}, PartState::Placed, m_batches[bin]->number});
            m_stock.putOn(*line.line, parts);
        }
    }

    Stock &m_stock;
    std::vector<const Batch *> m_batches; ///< One for each bin.
    std::vector<Line> m_lines;
    Packing m_packing;
};

} // namespace

void Product::rebalance() {
    m_stock.placeBackorders();
    if (m_stock.rule() == AllocationRule::Flexible)
        return; // Lines take whatever is free, so no stock is stranded.
    Rebalancing{m_stock}.run();
    m_stock.placeBackorders();
}

} // namespace allot
