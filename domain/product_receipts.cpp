#include "domain/checks.h"
#include "domain/detail/ledger.h"
#include "domain/product.h"

#include <algorithm>

namespace allot {
namespace {

using checks::refuse;

/// The units of a delivered line that make one batch.
struct Consignment {
    std::string lot;
    std::optional<Date> expiry;
    std::optional<std::string> hold;
    Balances balances;
};

Ruling<Quantity> totalReceived(const Receipt &receipt, Quantity advised) {
    Quantity total = receipt.counted.value_or(advised);
    if (const auto allowed = checks::inRange(total, Quantity{0}); !allowed)
        return refuse(allowed.error());
    for (const ReceivedUnits &units : receipt.further) {
        if (const auto allowed = checks::inRange(units.quantity, Quantity{1}); !allowed)
            return refuse(allowed.error());
        total += units.quantity;
    }
    return checks::inRange(total, Quantity{0}).map([&] { return total; });
}

/// The first is the advised batch itself.
std::vector<Consignment> consignmentsOf(const Batch &batch, const Receipt &receipt) {
    const Quantity counted = receipt.counted.value_or(batch.quantity);
    Balances first = receipt.location ? Balances{} : fewestLocations(batch.spread, counted);
    addAt(first, batch.location, counted - sumOf(first));

    std::vector<Consignment> all{{batch.lot, batch.expiry, {}, std::move(first)}};
    for (const ReceivedUnits &units : receipt.further) {
        const Consignment like{std::string{trimmed(units.lot.value_or(batch.lot))},
                               units.expiry ? units.expiry : batch.expiry, units.hold};
        auto same = std::ranges::find_if(all, [&](const Consignment &each) {
            return foldedKey(each.lot) == foldedKey(like.lot) && each.expiry == like.expiry &&
                   each.hold == like.hold;
        });
        if (same == all.end())
            same = all.insert(same, like);
        addAt(same->balances, units.location.value_or(batch.location), units.quantity);
    }
    return all;
}

/// Enters a further batch of the same shipment, which is held if the advised one was.
Batch &enterOffshoot(Stock &stock, const Batch &advised, Origin::Kind kind, Advice advice) {
    advice.reference = stock.furtherReference(advised.reference);
    Batch &batch = stock.enterUnbooked(advice);
    batch.shipment = advised.shipment;
    batch.origin = {advised.number, kind};
    batch.hold = advised.hold;
    batch.isHeldForLot = advised.isHeldForLot;
    return batch;
}

void bookIn(Stock &stock, Batch &batch, const Receipt &receipt, Quantity total) {
    const Batch advised = batch;
    batch.eta.reset();
    batch.handling = Handling::Received;
    if (receipt.location)
        batch.location = trimmed(*receipt.location);
    if (receipt.lot)
        batch.lot = trimmed(*receipt.lot);
    if (receipt.expiry)
        batch.expiry = receipt.expiry;

    const std::vector<Consignment> consignments = consignmentsOf(batch, receipt);
    stock.restock(batch, consignments.front().balances);
    ledger::recordReceipt(stock, batch, advised.quantity);
    for (const auto &[lot, expiry, hold, balances] : std::span{consignments}.subspan(1)) {
        Batch &other =
            enterOffshoot(stock, advised, hold ? Origin::Kind::SetAside : Origin::Kind::OtherLot,
                          {advised.reference, sumOf(balances), {}, expiry, lot});
        other.handling = Handling::Received;
        other.setBalances(balances);
        if (hold) {
            other.hold = trimmed(*hold);
            other.isHeldForLot = false;
        }
        ledger::recordReceipt(stock, other);
    }
    if (receipt.restEta) {
        enterOffshoot(stock, advised, Origin::Kind::Rest,
                      {advised.reference, advised.quantity - total, receipt.restEta, advised.expiry,
                       advised.lot, advised.location});
    }
    stock.placeBackorders();
}

bool lacksReason(const Receipt &receipt) {
    return std::ranges::any_of(receipt.further, [](const ReceivedUnits &units) {
        return units.hold && trimmed(*units.hold).empty();
    });
}

} // namespace

Ruling<> Product::receive(const BatchRef &reference, const Receipt &receipt) {
    using enum BatchRefusal::Cause;
    const auto found = checks::knownBatch(m_stock, reference);
    if (!found)
        return refuse(found.error());
    const Batch &batch = **found;
    if (batch.inWarehouse())
        return refuse(m_stock, batch, InWarehouse);
    if (batch.isFinished())
        return refuse(m_stock, batch, Cancelled);
    if (lacksReason(receipt))
        return refuse(m_stock, batch, ReasonMissing);
    const auto total = totalReceived(receipt, batch.quantity);
    if (!total)
        return refuse(total.error());
    if (receipt.restEta && *total >= batch.quantity)
        return refuse(m_stock, batch, NothingLeftToCome, batch.quantity);

    bookIn(m_stock, m_stock.edit(batch), receipt, *total);
    return {};
}

Ruling<> Product::receiveUnadvised(const BatchRef &shipment, const Receipt &receipt) {
    using enum BatchRefusal::Cause;
    const auto total = totalReceived(receipt, {});
    if (!total)
        return refuse(total.error());
    if (total->isZero())
        return refuse(QuantityOutOfRange{*total, Quantity{1}});
    if (receipt.restEta || lacksReason(receipt)) {
        return refuse(BatchRefusal{receipt.restEta ? NothingLeftToCome : ReasonMissing, sku(),
                                   shipment, *total});
    }

    const BatchRef name = m_stock.find(shipment) ? m_stock.furtherReference(shipment) : shipment;
    Batch &batch = m_stock.enterUnbooked({name});
    batch.shipment = shipment;
    bookIn(m_stock, batch, receipt, *total);
    return {};
}

} // namespace allot
