#include "step.h"

#include "domain/overloaded.h"

#include <array>
#include <concepts>

namespace allot::simulation {
namespace {

/// Spells out the fields of commands, in the order of their declaration. "_" is an unset one.
struct Words {
    template <class... Fields>
    static std::string of(const Fields &...fields) {
        std::string result;
        (result.append(result.empty() ? "" : " ").append(word(fields)), ...);
        return result;
    }

    static std::string word(const std::string &text) { return text.empty() ? "''" : text; }
    static std::string word(Date date) { return toIso(date); }
    static std::string word(Quantity quantity) { return std::to_string(quantity.units()); }
    static std::string word(Priority value) {
        return value == Priority::Urgent ? "urgent" : "normal";
    }
    static std::string word(AllocationRule rule) {
        return rule == AllocationRule::Flexible ? "flexible" : "whole";
    }
    static std::string word(std::same_as<int> auto number) { return std::to_string(number); }
    static std::string word(std::same_as<bool> auto flag) { return flag ? "yes" : "no"; }
    template <class Tag>
    static std::string word(const Code<Tag> &code) {
        return code.text();
    }
    template <class T>
    static std::string word(const std::optional<T> &value) {
        return value ? word(*value) : "_";
    }
    template <class T>
    static std::string word(const Clearable<T> &value) {
        return value && !*value ? "none" : word(value.value_or(std::nullopt));
    }
    template <class T>
    static std::string word(const std::vector<T> &items) {
        return listOf(items);
    }
    template <class Row>
    static std::string word(const ImportRows<Row> &rows) {
        return listOf(rows);
    }
    template <class Items>
    static std::string listOf(const Items &items) {
        std::string result;
        for (const auto &item : items)
            result.append(result.empty() ? "" : ", ").append(word(item));
        return '[' + result + ']';
    }
    static std::string word(const Advice &a) {
        return of(a.reference, a.quantity, a.eta, a.expiry, a.lot, a.location);
    }
    static std::string word(const TermsChange &t) {
        return of(t.customer, t.neededBy, t.priority, t.shipTo, t.phone, t.mail, t.note);
    }
    static std::string word(RecordPick::AsListed) { return "as-listed"; }
    static std::string word(const RecordPick::AtLocation &place) {
        return of("at", place.location);
    }
    static std::string word(const decltype(RecordPick::source) &source) {
        return std::visit([](const auto &each) { return word(each); }, source);
    }
    static std::string word(const std::map<Sku, Quantity> &lines) { return listOf(lines); }
    static std::string word(const std::pair<const Sku, Quantity> &line) {
        return of(line.first, line.second);
    }
    static std::string word(const TimeZone &zone) { return word(zone.name); }
    static std::string word(const ChangeBatch::Seen &s) { return of("seen", s.quantity, s.eta); }
    static std::string word(const EnterOrder::Line &line) { return of(line.sku, line.quantity); }
    static std::string word(const ReceiveBatches::Item &item) {
        const Receipt &r = item.receipt;
        return of(item.reference, item.sku, r.counted, r.restEta, r.location, r.expiry, r.lot,
                  r.further, item.isUnadvised);
    }
    static std::string word(const ReceivedUnits &u) {
        return of(u.quantity, u.location, u.expiry, u.lot, u.hold);
    }
    static std::string word(const OrderStock::Line &line) { return of(line.sku, line.quantity); }
    static std::string word(const Pack &pack) { return of(pack.name, pack.size); }
    static std::string word(const TradeChange &t) {
        return of(t.unit, t.packs, t.supplier, t.reorderPoint, t.reorderTo);
    }
    static std::string word(const ShipmentRow &row) { return of(row.sku, row.advice, row.name); }
    static std::string word(const OrderRow &r) {
        return of(r.order, r.sku, r.quantity, r.name, r.customer, r.neededBy, r.priority);
    }
    static std::string word(const ImportOptions &o) {
        return of("skip-bad-rows", o.skipBadRows, "cancel-left-out", o.cancelLeftOut);
    }
};

std::string describe(const Command &command) {
    const auto of = [](const auto &...fields) { return Words::of(fields...); };
    return std::visit(
        Overloaded{
            [&](const AddBatch &c) { return of("AddBatch", c.sku, c.advice, c.productName); },
            [&](const ChangeBatch &c) {
                return of("ChangeBatch", c.reference, c.sku, c.quantity, c.eta, c.seen,
                          c.correction.lot, c.correction.expiry);
            },
            [&](const CancelBatch &c) { return of("CancelBatch", c.reference, c.sku); },
            [&](const MoveShipment &c) { return of("MoveShipment", c.shipment, c.due, c.eta); },
            [&](const Allocate &c) { return of("Allocate", c.order, c.sku, c.quantity, c.terms); },
            [&](const EnterOrder &c) { return of("EnterOrder", c.order, c.lines, c.terms); },
            [&](const ChangeOrder &c) { return of("ChangeOrder", c.order, c.terms); },
            [&](const RenameOrder &c) { return of("RenameOrder", c.order, c.newId); },
            [&](const ChangeSettings &c) {
                return of("ChangeSettings", c.name, c.address, c.timeZone);
            },
            [&](const CancelOrder &c) { return of("CancelOrder", c.order); },
            [&](const AmendLine &c) { return of("AmendLine", c.order, c.sku, c.quantity, c.seen); },
            [&](const Reallocate &c) { return of("Reallocate", c.order, c.sku); },
            [&](const CancelLine &c) { return of("CancelLine", c.order, c.sku); },
            [&](const PlaceLine &c) { return of("PlaceLine", c.order, c.sku, c.reference); },
            [&](const TakePlace &c) { return of("TakePlace", c.order, c.sku, c.other); },
            [&](const ReceiveShipment &c) {
                return of("ReceiveShipment", c.shipment, c.due, c.location, c.expiry);
            },
            [&](const ReceiveBatches &c) { return of("ReceiveBatches", c.items); },
            [&](const StartPicking &c) { return of("StartPicking", c.orders, c.takesOver); },
            [&](const RecordPick &c) {
                return of("RecordPick", c.order, c.sku, c.quantity, c.source, c.isRestMissing,
                          c.needsOwnList);
            },
            [&](const PutDown &c) { return of("PutDown", c.orders); },
            [&](const DispatchOrders &c) {
                return of("DispatchOrders", c.orders, c.partial, c.asAllocated, c.passesOver);
            },
            [&](const ReturnGoods &c) {
                return of("ReturnGoods", c.order, c.sku, c.quantity, c.reason, c.batch, c.location,
                          c.restocks, c.replaces);
            },
            [&](const ReverseDispatch &c) {
                return of("ReverseDispatch", static_cast<int>(c.dispatch), c.reason);
            },
            [&](const PutBack &c) { return of("PutBack", c.order); },
            [&](const DispatchOrder &c) {
                return of("DispatchOrder", c.order, c.partial, c.carriage.carrier,
                          c.carriage.tracking, c.asAllocated, c.lines);
            },
            [&](const CountBatch &c) {
                return of("CountBatch", c.reference, c.sku, c.onShelf, c.reason, c.seen,
                          c.location);
            },
            [&](const RelocateBatch &c) {
                return of("RelocateBatch", c.reference, c.sku, c.location, c.quantity, c.from);
            },
            [&](const HoldBatch &c) {
                return of("HoldBatch", c.reference, c.sku, c.reason, c.quantity, c.location);
            },
            [&](const HoldLot &c) { return of("HoldLot", c.lot, c.reason); },
            [&](const ReleaseLot &c) { return of("ReleaseLot", c.lot); },
            [&](const StartStocktake &c) { return of("StartStocktake", c.name, c.scope.prefix); },
            [&](const RecordCount &c) {
                return of("RecordCount", c.name, c.sku, c.found.location, c.found.quantity, c.lot);
            },
            [&](const PostStocktake &c) {
                return of("PostStocktake zero", c.uncounted == PostStocktake::Uncounted::Zero,
                          c.name);
            },
            [&](const CancelStocktake &c) { return of("CancelStocktake", c.name); },
            [&](const OrderStock &c) { return of("OrderStock", c.reference, c.eta, c.lines); },
            [&](const AddProduct &c) { return of("AddProduct", c.sku, c.name, c.trade); },
            [&](const RenameProduct &c) { return of("RenameProduct", c.sku, c.newSku); },
            [&](const RetireProduct &c) { return of("RetireProduct", c.sku, c.isRetired); },
            [&](const ReleaseBatch &c) { return of("ReleaseBatch", c.reference, c.sku); },
            [&](const ChangeProducts &c) {
                return of("ChangeProducts", c.skus, c.name, c.splitsLines, c.orderLimit, c.barcodes,
                          c.rule, c.shelfLifeDays, c.trade);
            },
            [&](const Rebalance &c) { return of("Rebalance", c.skus); },
            [&](const FollowPlan &c) {
                return of("FollowPlan may-delay", c.plan->guarantee == Guarantee::UrgentOrders);
            },
            [&](const ImportShipments &c) { return of("ImportShipments", *c.rows, c.options); },
            [&](const ImportStock &c) { return of("ImportStock", *c.rows); },
            [&](const ImportProducts &c) {
                return of("ImportProducts", c.rows->front().sku, c.rows->front().name);
            },
            [&](const ImportOrders &c) {
                return of("ImportOrders", *c.rows, c.options, c.createProducts);
            },
            [&](const Undo &c) { return of("Undo", c.physical); }},
        command);
}

} // namespace

std::string describe(const Step &step) {
    constexpr std::array mishaps{"", "a lost race", "a lost connection", "a full disk",
                                 "an exception"};
    std::string text = toIso(addDays(firstDay, step.day)) + " user " + std::to_string(step.user) +
                       ": " + describe(step.command);
    if (step.mishap.kind != Mishap::Kind::None) {
        text.append(", with ").append(mishaps.at(static_cast<std::size_t>(step.mishap.kind)));
        text.append(" at moment ").append(std::to_string(step.mishap.moment));
    }
    return step.previewedEarly ? text + ", previewed a step earlier" : text;
}

} // namespace allot::simulation
