#include "generator.h"

#include <algorithm>
#include <memory>

namespace allot::simulation {
namespace {

// New codes come into play as a run goes on, so that it does not silt up with finished lines.
constexpr int orderCount = 30;
constexpr int referenceCount = 14;
constexpr int stepsPerOrder = 10;
constexpr int stepsPerReference = 22;

template <class Row>
std::shared_ptr<const ImportRows<Row>> numbered(std::vector<Row> rows) {
    int number = 1;
    for (Row &row : rows)
        row.number = RowNumber{++number};
    return std::make_shared<const ImportRows<Row>>(rows);
}

} // namespace

Codes::Codes() : skus{Sku{"CHAIR"}, Sku{"LAMP"}, Sku{"007"}} {
    for (int number = 1; number <= orderCount; ++number)
        orders.emplace_back("SO-" + std::to_string(number));
    for (int number = 1; number <= referenceCount; ++number)
        references.emplace_back("SH-" + std::to_string(number));
}

std::string Generator::respelled(const std::string &code) {
    return oneIn(6) ? lower(code) : code;
}

std::string Generator::word(const std::string &stem) {
    return oneIn(4) ? "" : stem + std::to_string(below(3));
}

Sku Generator::sku() {
    return Sku{respelled(oneOf(m_codes.skus).text())};
}

OrderId Generator::order() {
    const auto index = static_cast<std::size_t>((m_steps / stepsPerOrder + below(8)) % orderCount);
    return OrderId{respelled(m_codes.orders[index].text())};
}

BatchRef Generator::reference() {
    const int index = (m_steps / stepsPerReference + below(4)) % referenceCount;
    return m_codes.references[static_cast<std::size_t>(index)];
}

Quantity Generator::quantity(int usual) {
    if (oneIn(30))
        return Quantity{oneOf<Units>({-1, 0, 0, 1'000'000'001})};
    return Quantity{1 + below(static_cast<std::size_t>(usual))};
}

Date Generator::date() {
    return addDays(firstDay, m_day - 1 + below(7));
}

Advice Generator::advice() {
    Advice result{reference(), quantity(25), sometimes(2, date()),
                  sometimes(3, addDays(date(), below(8)))};
    result.lot = oneIn(2) ? word("lot") : "";
    result.location = "bay";
    return result;
}

TermsChange Generator::terms() {
    return {sometimes(6, word("shop")),
            sometimes(2, oneIn(4) ? Day{} : addDays(date(), below(6))),
            sometimes(4, oneIn(3) ? Priority::Normal : Priority::Urgent),
            sometimes(6, word("street")),
            sometimes(20, word("phone")),
            sometimes(20, word("mail")),
            sometimes(12, word("note"))};
}

ImportOptions Generator::options() {
    return {"file.csv", !oneIn(3), oneIn(5)};
}

Command Generator::receipt(const Warehouse &warehouse, const BatchRef &shipment) {
    ReceiveBatches command{shipment};
    for (const auto &[key, goods] : warehouse) {
        for (const Pile &pile : goods.piles) {
            if (BatchRef{pile.shipment} != shipment || (!pile.eta && !oneIn(8)))
                continue;
            command.items.push_back({BatchRef{pile.reference}, codeOf(goods), someReceipt()});
        }
    }
    return command;
}

Command Generator::batchCommand(const Goods &goods) {
    const Pile &pile = oneOf(goods.piles);
    const Sku product = codeOf(goods);
    const BatchRef batch = oneIn(15) ? reference() : BatchRef{respelled(pile.reference)};
    const Quantity shown{pile.here + (oneIn(4) ? 1 : 0)};
    switch (below(14)) {
    case 0:
    case 1:
    case 2:
        return ChangeBatch{batch, product, quantity(25), sometimes(4, date()),
                           sometimes(4, ChangeBatch::Seen{shown + Quantity{pile.gone}, pile.eta})};
    case 3:
        if (oneIn(2))
            return ChangeBatch{batch, product, {}, date()};
        return ChangeBatch{
            batch,
            product,
            {},
            {},
            {},
            {sometimes(2, word("lot")), sometimes(2, oneIn(4) ? Day{} : addDays(date(), below(8)))}};
    case 4:
        return CancelBatch{batch, product};
    case 5:
        return MoveShipment{batch, oneIn(2) ? pile.eta : Day{}, date()};
    case 6:
    case 7:
        return ReceiveShipment{batch, oneIn(2) ? pile.eta : Day{}, sometimes(2, word("bay")),
                               sometimes(6, date())};
    case 8:
    case 9:
        return CountBatch{batch, product, quantity(20), word("damaged"), sometimes(4, shown)};
    case 10:
        return RelocateBatch{batch, product, word("bay")};
    case 11:
        return HoldBatch{batch, product, word("damp")};
    default:
        const auto held =
            std::ranges::find_if(goods.piles, [](const Pile &p) { return p.hold.has_value(); });
        return ReleaseBatch{held == goods.piles.end() ? batch : BatchRef{held->reference}, product};
    }
}

Command Generator::lineCommand(const Goods &goods) {
    const auto someLine = [&]() -> const Demand & {
        const Demand *demand = &oneOf(goods.demands);
        for (int tries = 0; tries < 3 && demand->open() == 0; ++tries)
            demand = &oneOf(goods.demands);
        return *demand;
    };
    const Demand &demand = someLine();
    const Sku product = codeOf(goods);
    const OrderId id = oneIn(15) ? order() : OrderId{respelled(demand.order)};
    switch (below(17)) {
    case 0:
    case 1:
    case 2:
        return AmendLine{id, product, quantity(14),
                         sometimes(4, Quantity{demand.total() + (oneIn(4) ? 1 : 0)})};
    case 3:
    case 4:
        return Reallocate{id, product};
    case 5:
        return CancelLine{id, product};
    case 6:
        return oneIn(2) ? Command{CancelOrder{id}}
                        : Allocate{id, product, Quantity{demand.total()}, terms()};
    case 7:
        return PlaceLine{id, product,
                         goods.piles.empty() ? reference()
                                             : BatchRef{oneOf(goods.piles).reference}};
    case 8:
        return TakePlace{id, product, OrderId{someLine().order}};
    case 9:
        if (oneIn(3))
            return RenameOrder{id, oneIn(4) ? OrderId{respelled(demand.order)} : order()};
        return ChangeOrder{id, terms()};
    case 10:
    case 11:
        return StartPicking{{id}};
    case 12:
        return StartPicking{{id, OrderId{someLine().order}}};
    case 13:
        return PutBack{id};
    default:
        return DispatchOrder{id, oneIn(2), {word("carrier"), word("parcel")}};
    }
}

Command Generator::pickCommand(const Goods &goods, const Demand &demand) {
    m_lastPicked = demand.order;
    RecordPick command{OrderId{respelled(demand.order)}, codeOf(goods),
                       oneIn(2) ? Quantity{sum(demand.held())} : quantity(6) - Quantity{1}};
    if (oneIn(4) && !goods.piles.empty())
        command.source = BatchRef{respelled(oneOf(goods.piles).reference)};
    else if (oneIn(5))
        command.source = RecordPick::AtLocation{oneIn(2) ? "BAY" : word("bay")};
    command.isRestMissing = oneIn(4);
    command.needsOwnList = oneIn(8);
    return command;
}

Command Generator::doorCommand(const Goods &goods) {
    const auto lineWhere = [&](const auto &fits) -> const Demand & {
        const Demand *demand = &oneOf(goods.demands);
        for (int tries = 0; tries < 6 && !fits(*demand); ++tries)
            demand = &oneOf(goods.demands);
        return *demand;
    };
    const Demand &open = lineWhere([](const Demand &each) { return !each.held().empty(); });
    const Demand &gone = lineWhere([](const Demand &each) { return !each.gone.empty(); });
    const OrderId id{open.order};
    const OrderId picked{m_lastPicked.empty() ? open.order : m_lastPicked};
    const Sku product = codeOf(goods);
    switch (below(16)) {
    case 0:
        return oneIn(2) ? Command{PutDown{{picked, id}}} : StartPicking{{picked}, oneIn(2)};
    case 1:
    case 2:
    case 3:
        return DispatchOrder{picked, !oneIn(4), {}, oneIn(6)};
    case 4:
    case 5:
        return DispatchOrder{
            OrderId{oneOf(goods.demands).order}, false, {}, oneIn(4), {{product, quantity(4)}}};
    case 6:
        return DispatchOrders{sometimes(2, std::vector{id, picked}),
                              oneIn(2),
                              {word("carrier")},
                              oneIn(6),
                              !oneIn(3)};
    case 7:
    case 8:
        return ReturnGoods{
            OrderId{gone.order},
            product,
            quantity(3),
            oneIn(12) ? "" : "broken",
            sometimes(3, gone.gone.empty() ? reference() : BatchRef{gone.gone.begin()->first}),
            {},
            sometimes(3, word("bay")),
            oneIn(2),
            oneIn(3)};
    case 9:
    case 10:
        return ReverseDispatch{
            DispatchNumber{1 + below(static_cast<std::size_t>(m_steps) / 15 + 1)},
            oneIn(12) ? "" : "wrong"};
    default:
        return pickCommand(goods, open);
    }
}

Command Generator::settingsCommand() {
    if (oneIn(4)) {
        return ChangeSettings{sometimes(2, word("firm")), sometimes(2, word("road")),
                              sometimes(3, TimeZone{oneOf<std::string>({"", "UTC", "Mars"})})};
    }
    ChangeProducts command{{sku()}, sometimes(5, word("name")), oneIn(2)};
    if (oneIn(3))
        command.orderLimit = sometimes(2, quantity(4) + Quantity{7});
    if (oneIn(2))
        command.rule = oneIn(4) ? sometimes(2, AllocationRule::Whole) : AllocationRule::Flexible;
    if (oneIn(4))
        command.shelfLifeDays = oneIn(2) ? 0 : below(3);
    if (oneIn(3))
        command.trade = trade();
    if (oneIn(3))
        command.barcodes = std::vector{Barcode{"400" + std::to_string(below(3))}};
    else if (oneIn(2))
        command.skus.push_back(sku());
    return command;
}

/// A new file, or the last one again with a few rows changed, dropped or added.
Command Generator::shipmentsFile() {
    std::vector<ShipmentRow> &rows = m_shipmentRows;
    const bool isNew = oneIn(2);
    std::erase_if(rows, [&](const ShipmentRow &) { return isNew || oneIn(7); });
    for (ShipmentRow &row : rows) {
        row.advice.quantity = oneIn(3) ? Quantity{below(25)} : row.advice.quantity;
        row.advice.eta = oneIn(4) ? advice().eta : row.advice.eta;
    }
    for (int more = rows.empty() ? 1 + below(4) : below(2); more > 0; --more) {
        ShipmentRow row{{}, sku(), advice()};
        row.advice.quantity = Quantity{below(25)};
        if (!rows.empty() && !oneIn(3)) {
            row.advice.reference = rows.back().advice.reference;
            row.advice.eta = oneIn(2) ? rows.back().advice.eta : row.advice.eta;
        }
        row.name = "Imported " + lower(row.sku.text());
        rows.push_back(row);
    }
    return ImportShipments{numbered(rows), options()};
}

Command Generator::listFile() {
    const Sku listed = sku();
    if (oneIn(3))
        return ImportProducts{
            std::make_shared<const ProductList>(ProductList{{RowNumber{2}, listed, word("Name")}}),
            {"file.csv"}};
    std::vector<ShipmentRow> rows;
    for (int more = 1 + below(2); more > 0; --more)
        rows.push_back(
            {{}, listed, {BatchRef{"STOCK"}, Quantity{below(25)}, {}, {}, {}, word("bay")}});
    return ImportStock{numbered(rows), {"file.csv"}};
}

Command Generator::ordersFile() {
    std::vector<OrderRow> &rows = m_orderRows;
    const bool isNew = oneIn(2);
    std::erase_if(rows, [&](const OrderRow &) { return isNew || oneIn(7); });
    for (OrderRow &row : rows)
        row.quantity = oneIn(3) ? Quantity{1 + below(12)} : row.quantity;
    for (int more = rows.empty() ? 1 + below(5) : below(2); more > 0; --more) {
        rows.push_back({{}, order(), sku(), Quantity{1 + below(12)}});
        rows.back().name = "Ordered " + lower(rows.back().sku.text());
    }
    if (oneIn(2)) {
        // The rows of one order agree on its terms.
        const OrderId id = oneOf(rows).order;
        const TermsChange stated = terms();
        for (OrderRow &row : rows) {
            if (row.order != id)
                continue;
            row.customer = stated.customer.value_or("");
            row.neededBy = stated.neededBy.value_or(std::nullopt);
            row.priority = stated.priority;
        }
    }
    return ImportOrders{numbered(rows), options(), oneIn(2)};
}

/// A plan is left empty here, and made when its step is taken.
Command Generator::planningCommand() {

    const Plan plan{oneIn(2) ? Guarantee::AllOrders : Guarantee::UrgentOrders};
    return FollowPlan{std::make_shared<const Plan>(plan)};
}

Command Generator::command(const Warehouse &warehouse) {
    // Undos come in runs, to reach further back.
    m_undoing = oneIn(m_undoing ? 2 : 18);
    if (m_undoing) {
        m_user = oneIn(3) ? below(userCount) : m_user;
        return Undo{!oneIn(4)};
    }

    if (oneIn(25))
        return planningCommand();

    const auto found = warehouse.find(lower(sku().text()));
    const Goods *goods = found == warehouse.end() ? nullptr : &found->second;
    const bool isBare = !goods || goods->piles.empty() || goods->settings.isRetired;
    if (oneIn(isBare ? 3 : 30))
        return productCommand(goods);
    if (!isBare && oneIn(5))
        return oneIn(2) ? shelfCommand(*goods) : stocktakeCommand(*goods);
    if (goods && !goods->demands.empty() && oneIn(5))
        return doorCommand(*goods);
    const int kind = below(100);
    if (kind < 33 && goods && !goods->demands.empty())
        return lineCommand(*goods);
    if (kind < 54 && goods && !goods->piles.empty())
        return batchCommand(*goods);
    if (kind < 57 && goods && !goods->piles.empty())
        return receipt(warehouse, BatchRef{oneOf(goods->piles).shipment});
    if (kind < 65)
        return AddBatch{sku(), advice(), word("name")};
    if (kind < 77)
        return Allocate{order(), sku(), quantity(12), terms()};
    if (kind < 81)
        return EnterOrder{order(), {{sku(), quantity(8)}, {sku(), quantity(8)}}, terms()};
    if (kind < 85)
        return settingsCommand();
    if (kind < 90)
        return oneIn(2) ? Rebalance{} : Rebalance{{sku()}};
    if (oneIn(6))
        return listFile();
    return kind < 95 ? shipmentsFile() : ordersFile();
}

Step Generator::next(const Warehouse &warehouse) {
    ++m_steps;
    const bool isNewDay = oneIn(25);
    m_day += isNewDay ? 1 + below(2) : 0;
    m_user = oneIn(5) ? below(userCount) : m_user;
    Step step{command(warehouse), m_user, m_day};
    if (oneIn(5))
        step.mishap = {static_cast<Mishap::Kind>(1 + below(4)), below(24)};
    step.previewedEarly =
        !isNewDay && oneIn(12) && !std::holds_alternative<FollowPlan>(step.command);
    return step;
}

} // namespace allot::simulation
