#include "app/picking/picking.h"

#include "app/ports/queries.h"
#include "app/printing/paperwork.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace allot {
namespace {

std::vector<TallyLine> tallyLinesOf(const PickList &list,
                                    const std::map<Sku, ScanCodes> &codesBySku) {
    std::vector<TallyLine> lines;
    lines.reserve(list.lines.size());
    for (const LineRow &line : list.lines) {
        const auto codes = codesBySku.find(line.sku);
        lines.push_back({{line.batch->reference, line.sku},
                         codes == codesBySku.end() ? ScanCodes{} : codes->second,
                         line.batch->lot,
                         line.batch->expiry,
                         line.quantity});
    }
    return lines;
}

/// A batch that has been moved as a whole is still the same line.
auto identityOf(const LineRow &line) {
    return std::tuple{line.order, line.sku, line.batch->reference,
                      line.batch->spread.empty() ? std::string{} : line.batch->location};
}

Quantity mostPickedAt(const LineRow &line, const std::map<OrderId, OrderPick> &saved) {
    const LineRow::Source &batch = *line.batch;
    const auto found = saved.find(line.order);
    if (batch.spread.empty() || found == saved.end())
        return line.quantity;
    const OrderPick &pick = found->second;
    const Balances ticks = followRoute(routeOf(pick.routesOf(line.sku), batch.reference),
                                       batch.spread, pick.pickedOf(line.sku, batch.reference));
    return std::min(line.quantity, unitsAt(ticks, batch.location));
}

} // namespace

Picking::Picking(PickList list, const std::map<Sku, ScanCodes> &codes,
                 const std::map<OrderId, OrderPick> &saved)
    : m_list(std::move(list)), m_tally(Tally::Purpose::Picking, tallyLinesOf(m_list, codes)),
      m_saved(m_list.lines.size()) {
    std::map<std::tuple<OrderId, Sku, BatchRef>, Quantity> unlisted;
    for (const auto &[order, pick] : saved) {
        m_pickers.emplace(order, pick.picker);
        for (const auto &[sku, batches] : pick.picked) {
            for (const auto &[batch, quantity] : batches)
                unlisted.emplace(std::tuple{order, sku, batch}, quantity);
        }
    }
    for (std::size_t line = 0; line < m_list.lines.size(); ++line) {
        const LineRow &row = m_list.lines[line];
        Quantity &picked = unlisted[{row.order, row.sku, row.batch->reference}];
        m_saved[line] = std::min(picked, mostPickedAt(row, saved));
        m_tally.setCounted(line, m_saved[line]);
        picked -= m_saved[line];
    }
    for (const auto &[identity, quantity] : unlisted) {
        if (const auto &[order, sku, batch] = identity; !quantity.isZero())
            m_stale.push_back({order, sku, {batch, quantity}});
    }
}

Picking Picking::read(Queries &queries, const std::vector<OrderId> &orders, Date today) {
    const std::map<OrderId, OrderPick> saved = queries.picksOf(orders);
    std::vector<OrderId> listed = orders;
    std::erase_if(listed, [&](const OrderId &order) { return !saved.contains(order); });
    PickList list = readPickList(queries, listed, today, saved);
    std::map<Sku, ScanCodes> codes;
    for (const auto &[sku, settings] : queries.settingsOf(skusOf(list.lines)))
        codes.emplace(sku, scanCodesOf(settings));
    return {std::move(list), codes, saved};
}

std::optional<std::size_t> Picking::nextOpen(std::size_t from) const {
    const std::size_t count = m_list.lines.size();
    for (std::size_t step = 0; step < count; ++step) {
        if (const std::size_t line = (from + step) % count; !m_tally.lacking(line).isZero())
            return line;
    }
    return std::nullopt;
}

std::optional<std::size_t> Picking::positionOf(const LineRow &line) const {
    const auto found = std::ranges::find(m_list.lines, identityOf(line), identityOf);
    if (found == m_list.lines.end())
        return std::nullopt;
    return static_cast<std::size_t>(found - m_list.lines.begin());
}

bool Picking::hasLinesBesides(const OrderId &order) const {
    return std::ranges::any_of(m_list.lines,
                               [&](const LineRow &line) { return line.order != order; });
}

std::optional<OrderId> Picking::orderNamedBy(const Scan &scan) const {
    const auto order = OrderId::parse(scan.plain);
    const auto heading = std::ranges::find_if(
        m_list.orders, [&](const PickList::Heading &each) { return each.order == order; });
    if (heading == m_list.orders.end() || m_tally.isExpected(scan))
        return std::nullopt;
    return heading->order;
}

bool Picking::setPicked(std::size_t line, Quantity picked) {
    if (picked > m_list.lines.at(line).quantity)
        return false;
    m_tally.setCounted(line, picked);
    return true;
}

std::vector<RecordPick> Picking::takeUnsaved() {
    std::vector<RecordPick> commands;
    for (std::size_t line = 0; line < m_list.lines.size(); ++line) {
        const Quantity picked = m_tally.tick(line).counted;
        if (std::exchange(m_saved[line], picked) != picked)
            commands.push_back(recordOf(line));
    }
    return commands;
}

RecordPick Picking::restIsMissing(std::size_t line) const {
    RecordPick command = recordOf(line);
    command.isRestMissing = true;
    return command;
}

void Picking::follow(Picking newer) {
    const auto isSame = [](const LineRow &a, const LineRow &b) {
        return identityOf(a) == identityOf(b) && a.quantity == b.quantity;
    };
    if (newer.m_saved == m_saved && std::ranges::equal(newer.m_list.lines, m_list.lines, isSame)) {
        newer.m_tally = std::move(m_tally); // A label may be half scanned.
    } else {
        for (std::size_t old = 0; old < m_list.lines.size(); ++old) {
            const auto line = newer.positionOf(m_list.lines[old]);
            if (line && newer.m_saved[*line] == m_tally.tick(old).counted)
                newer.m_tally.setTick(*line, m_tally.tick(old));
        }
    }
    *this = std::move(newer);
}

RecordPick Picking::recordOf(std::size_t line) const {
    const LineRow &row = m_list.lines.at(line);
    RecordPick command{.order = row.order,
                       .sku = row.sku,
                       .quantity = m_tally.tick(line).counted,
                       .source = row.batch->reference,
                       .needsOwnList = true};
    if (!row.batch->spread.empty())
        command.source = RecordPick::AtLocation{row.batch->location, row.batch->reference};
    return command;
}

} // namespace allot
