#include "tests/integration/queries/stocked_database.h"

#include <random>
#include <stdexcept>

namespace allot::test {
namespace {

std::string padded(int number, int width) {
    return QString::number(number).rightJustified(width, '0').toStdString();
}

Sku skuOf(int number) {
    return Sku{"SKU-" + padded(number, 4)};
}

OrderId orderOf(int number) {
    return OrderId{"SO-" + padded(number, 5)};
}

/// Five products share a shipment.
BatchRef referenceOf(int wave, int product) {
    return BatchRef{"SH-" + padded(wave, 1) + "-" + padded(product / 5, 3)};
}

int productOf(int order, int line, int products) {
    return (order * 7 + line * (1 + order % 3)) % products;
}

} // namespace

StockedDatabase::StockedDatabase(EngineKind engine)
    : m_place(engine), m_database(m_place.address(), OpenMode::CreateIfMissing),
      m_bus(m_database.store(), m_clock, m_notifications) {}

Outcome StockedDatabase::run(const Command &command) {
    auto outcome = m_bus.send(command);
    if (outcome)
        return std::move(*outcome);
    if (const auto *failure = std::get_if<StorageError>(&outcome.error()))
        throw StorageError{*failure};
    throw std::logic_error("Command " + std::to_string(command.index()) + " was refused");
}

void StockedDatabase::addBatch(const char *reference, const char *sku, int units,
                               std::optional<int> eta, std::optional<int> expiry) {
    Advice advice{BatchRef{reference}, Quantity{units}};
    if (eta)
        advice.eta = day(*eta);
    if (expiry)
        advice.expiry = day(*expiry);
    run(AddBatch{Sku{sku}, advice});
}

void StockedDatabase::allocate(const char *order, const char *sku, int units,
                               const TermsChange &terms) {
    run(Allocate{OrderId{order}, Sku{sku}, Quantity{units}, terms});
}

void StockedDatabase::importTrade(int products, int orders) {
    const int fairShare = std::max(orders * 3 * 4 / products / 4, 4);
    auto batches = std::make_shared<ShipmentRows>();
    for (int product = 0; product < products; ++product) {
        for (int wave = 0; wave < 4; ++wave) {
            const int units = product % 4 == 0 ? fairShare / 2 : fairShare + product % 7 + wave;
            Advice advice{referenceOf(wave, product), Quantity{units}};
            if (wave > 1)
                advice.eta = day(wave * 9 - 14 + product / 5 % 4);
            if (product % 5 == 1)
                advice.expiry = day(5 + wave * 14);
            if (product % 3 == 0)
                advice.lot = "L" + padded(product + wave, 1);
            if (wave < 2)
                advice.location = "A-" + padded((product + wave) % 6, 1);
            batches->add({RowNumber{static_cast<int>(batches->size()) + 2}, skuOf(product), advice,
                          product % 4 == 3 ? "" : "Chair " + padded(product % 3, 1)});
        }
    }
    run(ImportShipments{batches, {"shipments.csv"}});

    auto lines = std::make_shared<OrderRows>();
    for (int order = 0; order < orders; ++order) {
        for (int line = 0; line < 3; ++line) {
            OrderRow row{RowNumber{static_cast<int>(lines->size()) + 2}, orderOf(order),
                         skuOf(productOf(order, line, products)),
                         Quantity{1 + (order + line * 2) % 7}};
            if (order % 4 != 0)
                row.customer = "Customer " + padded(order % 5, 1);
            if (order % 6 == 1)
                row.neededBy = day(3 + order % 17);
            if (order % 11 == 2)
                row.priority = Priority::Urgent;
            lines->add(row);
        }
    }
    run(ImportOrders{lines, {"orders.csv"}});
}

void StockedDatabase::workAtRandom(int products, int orders, unsigned seed) {
    std::mt19937 random{seed};
    const auto below = [&](int bound) { return static_cast<int>(random() % bound); };
    run(ChangeProducts{.skus = {skuOf(0), skuOf(2), skuOf(4)}, .splitsLines = true});

    // Nothing touches this product once its stock has expired, so its line stays on it.
    addBatch("DAIRY", "MILK", 5, {}, 1);
    allocate("SO-MILK", "MILK", 5);

    for (int step = 0; step < 120; ++step) {
        const int number = below(orders);
        const int product = productOf(number, below(3), products);
        const OrderId order = orderOf(number);
        const Sku sku = skuOf(product);
        const BatchRef batch = referenceOf(below(4), product);
        const std::vector<Command> commands{
            StartPicking{{order}},
            DispatchOrder{order, true},
            DispatchOrder{order, false},
            AmendLine{order, sku, Quantity{1 + below(12)}},
            Allocate{orderOf(orders + step), sku, Quantity{1 + below(9)}},
            CancelLine{order, sku},
            step % 2 == 0 ? Command{CancelOrder{order}} : Command{Undo{true}},
            CountBatch{batch, sku, Quantity{below(15)}, "recount"},
            HoldBatch{batch, sku, "damp"},
            ChangeBatch{batch, sku, Quantity{below(30)}},
        };
        // Many are refused, as they would be at a desk.
        const auto outcome = m_bus.send(commands[step % commands.size()]);
        if (!outcome && std::holds_alternative<StorageError>(outcome.error()))
            throw StorageError{std::get<StorageError>(outcome.error())};
        if (step % 12 == 11)
            passDays(1);
    }
}

} // namespace allot::test
