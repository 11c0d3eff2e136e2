#include "app/picking/picking.h"

#include "app/ports/queries.h"
#include "app/printing/paperwork.h"

#include <algorithm>
#include <tuple>

namespace allot {
namespace {

std::vector<TallyLine> tallyLinesOf(const PickList &list,
                                    const std::map<Sku, std::vector<Barcode>> &barcodes) {
    std::vector<TallyLine> lines;
    lines.reserve(list.lines.size());
    for (const LineRow &line : list.lines) {
        const auto codes = barcodes.find(line.sku);
        lines.push_back({{line.batch->reference, line.sku},
                         codes == barcodes.end() ? std::vector<Barcode>{} : codes->second,
                         line.batch->lot,
                         line.batch->expiry,
                         line.quantity});
    }
    return lines;
}

auto identityOf(const LineRow &line) {
    return std::tuple{line.order, line.sku, line.batch->reference};
}

} // namespace

Picking::Picking(PickList list, const std::map<Sku, std::vector<Barcode>> &barcodes)
    : m_list(std::move(list)), m_tally(Tally::Purpose::Picking, tallyLinesOf(m_list, barcodes)) {}

Picking Picking::read(Queries &queries, const std::vector<OrderId> &orders, Date today) {
    PickList list = readPickList(queries, orders, today);
    std::map<Sku, std::vector<Barcode>> barcodes;
    for (const LineRow &line : list.lines) {
        if (!barcodes.contains(line.sku))
            barcodes.emplace(line.sku, queries.barcodesOf(line.sku));
    }
    return {std::move(list), barcodes};
}

std::optional<std::size_t> Picking::nextOpen(std::size_t from) const {
    const std::size_t count = m_list.lines.size();
    for (std::size_t step = 0; step < count; ++step) {
        if (const std::size_t line = (from + step) % count; !m_tally.lacking(line).isZero())
            return line;
    }
    return std::nullopt;
}

std::optional<std::size_t> Picking::positionOf(const LineKey &line) const {
    const auto found = std::ranges::find(m_list.lines, line, &LineRow::key);
    if (found == m_list.lines.end())
        return std::nullopt;
    return static_cast<std::size_t>(found - m_list.lines.begin());
}

bool Picking::hasLinesBesides(const OrderId &order) const {
    return std::ranges::any_of(m_list.lines,
                               [&](const LineRow &line) { return line.order != order; });
}

std::vector<LineRow> Picking::openLinesOf(const OrderId &order) const {
    std::vector<LineRow> open;
    for (std::size_t line = 0; line < m_list.lines.size(); ++line) {
        if (m_list.lines[line].order == order && !isPicked(line))
            open.push_back(m_list.lines[line]);
    }
    return open;
}

std::vector<LineRow> Picking::partlyPickedOf(const OrderId &order) const {
    std::vector<LineRow> lines;
    for (std::size_t line = 0; line < m_list.lines.size(); ++line) {
        const Quantity lacking = m_tally.lacking(line);
        if (m_list.lines[line].order == order && !lacking.isZero() &&
            !m_tally.tick(line).counted.isZero()) {
            lines.push_back(m_list.lines[line]);
            lines.back().quantity = lacking;
        }
    }
    return lines;
}

bool Picking::hasTicks() const {
    return std::ranges::any_of(m_tally.ticks(),
                               [](const Tick &tick) { return !tick.counted.isZero(); });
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

std::vector<LineRow> Picking::carryOver(const Picking &earlier) {
    std::map<std::tuple<OrderId, Sku, BatchRef>, std::size_t> places;
    for (std::size_t line = 0; line < m_list.lines.size(); ++line)
        places.emplace(identityOf(m_list.lines[line]), line);

    std::vector<LineRow> surplus;
    for (std::size_t old = 0; old < earlier.m_list.lines.size(); ++old) {
        Tick tick = earlier.m_tally.tick(old);
        const auto place = places.find(identityOf(earlier.m_list.lines[old]));
        const Quantity wanted =
            place == places.end() ? Quantity{} : m_list.lines[place->second].quantity;
        if (tick.counted > wanted) {
            surplus.push_back(earlier.m_list.lines[old]);
            surplus.back().quantity = tick.counted - wanted;
            tick.counted = wanted;
        }
        if (place != places.end())
            m_tally.setTick(place->second, std::move(tick));
    }
    return surplus;
}

} // namespace allot
