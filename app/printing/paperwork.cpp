#include "app/printing/paperwork.h"

#include "app/history/history_queries.h"
#include "app/natural_order.h"
#include "app/outcome.h"
#include "app/ports/queries.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

namespace allot {
namespace {

/// Lines of one batch stay together, so that a picker visits each shelf once.
bool isFetchedBefore(const LineRow &a, const LineRow &b) {
    for (const auto order : {compareNaturally(a.batch->location, b.batch->location),
                             compareNaturally(a.sku.text(), b.sku.text()),
                             a.batch->reference <=> b.batch->reference}) {
        if (std::is_neq(order))
            return std::is_lt(order);
    }
    return std::is_lt(compareNaturally(a.order.text(), b.order.text()));
}

bool isOpen(const LineRow &line) {
    return line.promise.has_value();
}

std::vector<LineRow> linesOf(Queries &queries, std::vector<OrderId> orders, Date today) {
    const LineQuery query{.sort = LineQuery::Sort::Order, .orders = std::move(orders)};
    return queries.list(query, today)->all();
}

/// The moves of the order's last dispatch that has not been undone.
std::vector<MoveRow> lastDispatchOf(Queries &queries, const OrderId &order, Date today) {
    std::vector<MoveRow> moves = queries.list(MoveQuery{.order = order}, today)->all();
    std::set<EntryId> undone;
    for (const MoveRow &row : moves) {
        if (row.entry.act.undoes)
            undone.insert(*row.entry.act.undoes);
    }
    std::erase_if(moves, [&](const MoveRow &row) {
        return row.entry.act.action != Action::Dispatch ||
               row.move.kind != Move::Kind::Dispatched || undone.contains(row.entry.id);
    });
    if (!moves.empty()) {
        const EntryId last = moves.back().entry.id;
        std::erase_if(moves, [&](const MoveRow &row) { return row.entry.id != last; });
    }
    return moves;
}

} // namespace

bool isReady(const LineRow &line) {
    return line.batch && line.promise && line.promise->kind == Promise::Kind::Now && !line.expired;
}

PickList pickListOf(std::vector<LineRow> lines, Date today) {
    PickList list{.day = today};
    std::set<OrderId> headed;
    for (LineRow &line : lines) {
        if (!isOpen(line))
            continue;
        if (headed.insert(line.order).second)
            list.orders.push_back({line.order, line.terms});
        (isReady(line) ? list.lines : list.notReady).push_back(std::move(line));
    }
    std::ranges::stable_sort(list.lines, isFetchedBefore);
    std::ranges::stable_sort(list.orders, [](const auto &a, const auto &b) {
        return std::is_lt(compareNaturally(a.order.text(), b.order.text()));
    });
    return list;
}

PickList readPickList(Queries &queries, const std::vector<OrderId> &orders, Date today) {
    return pickListOf(linesOf(queries, orders, today), today);
}

std::optional<PackingSlip> readPackingSlip(Queries &queries, const OrderId &order, Date today) {
    const std::vector<MoveRow> moves = lastDispatchOf(queries, order, today);
    const std::vector<LineRow> lines = linesOf(queries, {order}, today);

    std::vector<LineRow> sent;
    for (const MoveRow &row : moves) {
        const auto part = std::ranges::find_if(lines, [&](const LineRow &line) {
            return line.state == PartState::Dispatched && line.sku == row.move.sku &&
                   line.batch->reference == row.move.from;
        });
        if (part == lines.end())
            continue;
        sent.push_back(*part);
        // An earlier dispatch may have taken some of this line from the same batch.
        sent.back().quantity = row.move.quantity;
    }
    if (sent.empty())
        return std::nullopt;
    std::ranges::stable_sort(sent, {}, &LineRow::sku);

    PackingSlip slip{sent.front().order, sent.front().terms, moves.front().entry.at, sent};
    std::ranges::copy_if(lines, std::back_inserter(slip.toFollow), isOpen);
    return slip;
}

std::vector<BatchRow> readBatchesToLabel(Queries &queries, const BatchRef &reference,
                                         const std::optional<Sku> &sku, Date today) {
    std::map<std::pair<Sku, BatchNumber>, BatchRow> found;
    for (const BatchQuery &query : {BatchQuery{.sku = sku, .reference = reference},
                                    BatchQuery{.sku = sku, .shipment = reference}}) {
        for (const BatchRow &row : queries.list(query, today)->all())
            found.emplace(std::pair{row.sku, row.batch.number}, row);
    }
    std::vector<BatchRow> batches;
    batches.reserve(found.size());
    for (auto &[key, row] : found)
        batches.push_back(std::move(row));
    return batches;
}

std::vector<OrderSummaryRow> readOrdersMadeReady(Queries &queries, const Outcome &outcome,
                                                 Date today) {
    std::set<OrderId> orders;
    for (const PromiseChange &change : outcome.promises) {
        if (change.after.kind == Promise::Kind::Now)
            orders.insert(change.order);
    }
    if (orders.empty())
        return {};
    const OrderQuery query{.filter = OrderQuery::Filter::Ready,
                           .orders = std::vector(orders.begin(), orders.end())};
    return queries.list(query, today)->all();
}

} // namespace allot
