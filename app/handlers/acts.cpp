#include "app/handlers/handlers.h"

#include <algorithm>

namespace allot {
namespace {

std::string listed(std::span<const OrderId> orders) {
    constexpr std::size_t most = 20;
    std::string text;
    for (const OrderId &order : orders.first(std::min(orders.size(), most)))
        text += (text.empty() ? "" : ", ") + order.text();
    return orders.size() > most ? text + ", …" : text;
}

std::optional<Sku> onlyOne(std::span<const Sku> skus) {
    return skus.size() == 1 ? std::optional{skus.front()} : std::nullopt;
}

struct ActOf {
    Act operator()(const AddBatch &c) const {
        return {Action::AddBatch, c.advice.reference.text(), c.sku, c.advice.quantity,
                c.advice.eta};
    }
    Act operator()(const ChangeBatch &c) const {
        return {Action::ChangeBatch, c.reference.text(), c.sku, c.quantity, c.eta};
    }
    Act operator()(const CancelBatch &c) const {
        return {Action::CancelBatch, c.reference.text(), c.sku};
    }
    Act operator()(const MoveShipment &c) const {
        return {.action = Action::MoveShipment, .subject = c.shipment.text(), .date = c.eta};
    }
    Act operator()(const Allocate &c) const {
        return {Action::Allocate, c.order.text(), c.sku, c.quantity};
    }
    Act operator()(const EnterOrder &c) const { return {Action::EnterOrder, c.order.text()}; }
    Act operator()(const ChangeOrder &c) const { return {Action::ChangeOrder, c.order.text()}; }
    Act operator()(const CancelOrder &c) const { return {Action::CancelOrder, c.order.text()}; }
    Act operator()(const AmendLine &c) const {
        return {Action::AmendLine, c.order.text(), c.sku, c.quantity};
    }
    Act operator()(const Reallocate &c) const {
        return {Action::Reallocate, c.order.text(), c.sku};
    }
    Act operator()(const CancelLine &c) const {
        return {Action::CancelLine, c.order.text(), c.sku};
    }
    Act operator()(const PlaceLine &c) const {
        return {Action::PlaceLine, c.order.text(), c.sku, {}, {}, c.reference.text()};
    }
    Act operator()(const TakePlace &c) const {
        return {Action::TakePlace, c.order.text(), c.sku, {}, {}, c.other.text()};
    }
    Act operator()(const ReceiveShipment &c) const { return {Action::Receive, c.shipment.text()}; }
    Act operator()(const ReceiveBatches &c) const {
        if (c.items.size() != 1)
            return {Action::Receive, c.shipment.text()};
        const auto &[reference, sku, receipt] = c.items.front();
        return {Action::Receive, reference.text(), sku, receipt.counted, receipt.restEta};
    }
    Act operator()(const StartPicking &c) const { return {Action::Pick, listed(c.orders)}; }
    Act operator()(const PutBack &c) const { return {Action::PutBack, c.order.text()}; }
    Act operator()(const Dispatch &c) const { return {Action::Dispatch, c.order.text()}; }
    Act operator()(const CountBatch &c) const {
        return {Action::Count, c.reference.text(), c.sku, c.onShelf, {}, c.reason};
    }
    Act operator()(const RelocateBatch &c) const {
        return {Action::Relocate, c.reference.text(), c.sku, {}, {}, c.location};
    }
    Act operator()(const HoldBatch &c) const {
        return {Action::Hold, c.reference.text(), c.sku, {}, {}, c.reason};
    }
    Act operator()(const ReleaseBatch &c) const {
        return {Action::Release, c.reference.text(), c.sku};
    }
    Act operator()(const ChangeProducts &c) const {
        return {.action = Action::ChangeProduct, .sku = onlyOne(c.skus)};
    }
    Act operator()(const Rebalance &c) const {
        return {.action = Action::Rebalance, .sku = onlyOne(c.skus)};
    }
    Act operator()(const ImportShipments &c) const {
        return {Action::ImportShipments, c.options.fileName};
    }
    Act operator()(const ImportOrders &c) const {
        return {Action::ImportOrders, c.options.fileName};
    }
    Act operator()(const Undo & /*command*/) const { return {Action::Undo}; }
};

} // namespace

Act actOf(const Command &command) {
    return std::visit(ActOf{}, command);
}

} // namespace allot
