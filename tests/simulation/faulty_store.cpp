#include "faulty_store.h"

#include "app/storage_error.h"

#include <utility>

namespace allot::simulation {

class FaultyStore::FaultyTransaction final : public Transaction,
                                             ProductRepository,
                                             OrderRepository,
                                             PickRepository,
                                             DispatchRepository,
                                             LotRepository,
                                             StocktakeRepository,
                                             SettingsRepository,
                                             HistoryLog {
    // First, since the members below need its return type.
    template <class Call>
    auto around(Call call) {
        m_owner.pass();
        auto result = call();
        m_owner.pass();
        return result;
    }

public:
    FaultyTransaction(FaultyStore &owner, std::unique_ptr<Transaction> real)
        : m_owner(owner), m_real(std::move(real)) {}

    ProductRepository &products() override { return *this; }
    OrderRepository &orders() override { return *this; }
    PickRepository &picks() override { return *this; }
    DispatchRepository &dispatches() override { return *this; }
    LotRepository &lots() override { return *this; }
    StocktakeRepository &stocktakes() override { return *this; }
    SettingsRepository &settings() override { return *this; }
    HistoryLog &history() override { return *this; }
    NewsLog &news() override { return m_real->news(); }

    void commit() override {
        m_owner.pass();
        m_real->commit();
        // Once a commit is done, only its answer can go missing.
        if (m_owner.m_mishap.kind == Mishap::Kind::LostConnection) {
            m_owner.m_mishap.moment = 0;
            m_owner.pass();
        }
        m_owner.m_mishap = {}; // What event handlers read is no part of the command.
    }

private:
    std::vector<ProductState> load(std::span<const ProductRequest> requests) override {
        return around([&] { return m_real->products().load(requests); });
    }
    void save(EntryId entry, Timestamp at, std::span<const ProductChange> changes) override {
        m_owner.pass();
        m_real->products().save(entry, at, changes);
        m_owner.pass();
    }
    std::vector<LineAtWork> linesAtWorkOf(std::span<const OrderId> orders) override {
        return around([&] { return m_real->products().linesAtWorkOf(orders); });
    }
    std::vector<LineSummary> linesOf(std::span<const OrderId> orders) override {
        return around([&] { return m_real->products().linesOf(orders); });
    }
    std::vector<BatchSummary> batchesOf(std::span<const BatchRef> shipments) override {
        return around([&] { return m_real->products().batchesOf(shipments); });
    }
    std::vector<Sku> skusWithOpenLines() override {
        return around([&] { return m_real->products().skusWithOpenLines(); });
    }
    std::optional<Sku> ownerOf(const Barcode &barcode) override {
        return around([&] { return m_real->products().ownerOf(barcode); });
    }

    std::map<Sku, Sku> presentCodesOf(std::span<const Sku> codes) override {
        return around([&] { return m_real->products().presentCodesOf(codes); });
    }

    HeldLots heldLots(std::optional<EntryId> ignored) override {
        return around([&] { return m_real->lots().heldLots(ignored); });
    }
    void add(EntryId entry, const LotDecision &decision) override {
        m_real->lots().add(entry, decision);
        m_owner.pass();
    }
    std::vector<Sku> skusWithLot(std::string_view lot) override {
        return around([&] { return m_real->lots().skusWithLot(lot); });
    }

    std::optional<Stocktake> find(const StocktakeName &name) override {
        return around([&] { return m_real->stocktakes().find(name); });
    }
    void save(EntryId entry, const Stocktake *before, const Stocktake *after) override {
        m_real->stocktakes().save(entry, before, after);
        m_owner.pass();
    }
    void add(EntryId entry, StocktakeId stocktake, std::span<const StockCount> counts) override {
        m_real->stocktakes().add(entry, stocktake, counts);
        m_owner.pass();
    }
    std::vector<StockCount> countsOf(StocktakeId stocktake) override {
        return around([&] { return m_real->stocktakes().countsOf(stocktake); });
    }
    std::vector<Sku> skusWithin(const StocktakeScope &scope) override {
        return around([&] { return m_real->stocktakes().skusWithin(scope); });
    }
    std::map<Sku, std::vector<LaterMovement>> movementsSince(StocktakeId stocktake,
                                                             std::span<const Sku> skus) override {
        return around([&] { return m_real->stocktakes().movementsSince(stocktake, skus); });
    }

    std::vector<StoredOrder> load(std::span<const OrderId> ids) override {
        return around([&] { return m_real->orders().load(ids); });
    }
    void save(EntryId entry, std::span<const OrderChange> changes) override {
        m_owner.pass();
        m_real->orders().save(entry, changes);
        m_owner.pass();
    }
    // An event handler asks this after the commit, when the command can no longer fail.
    std::vector<OrderId> readyAmong(std::span<const OrderId> ids, Date today) override {
        return m_real->orders().readyAmong(ids, today);
    }
    std::vector<OrderId> allReady(Date today) override {
        return around([&] { return m_real->orders().allReady(today); });
    }

    std::vector<OrderPick> load(std::span<const OrderSerial> orders) override {
        return around([&] { return m_real->picks().load(orders); });
    }
    std::vector<PickShare> sharesOf(std::span<const Sku> skus) override {
        return around([&] { return m_real->picks().sharesOf(skus); });
    }
    void save(std::optional<EntryId> entry, std::span<const PickChange> changes) override {
        m_real->picks().save(entry, changes);
        m_owner.pass();
    }
    void undo(EntryId entry) override {
        m_real->picks().undo(entry);
        m_owner.pass();
    }

    std::optional<StoredDispatch> find(DispatchNumber number) override {
        return around([&] { return m_real->dispatches().find(number); });
    }
    std::vector<StoredDispatch> ofOrder(OrderSerial order) override {
        return around([&] { return m_real->dispatches().ofOrder(order); });
    }
    void add(EntryId entry, std::span<Dispatch> dispatches) override {
        m_owner.pass();
        m_real->dispatches().add(entry, dispatches);
        m_owner.pass();
    }
    void add(EntryId entry, const Return &goods) override {
        m_real->dispatches().add(entry, goods);
        m_owner.pass();
    }
    void reverse(EntryId entry, DispatchNumber dispatch) override {
        m_real->dispatches().reverse(entry, dispatch);
        m_owner.pass();
    }

    std::string user() override { return m_real->history().user(); }
    StoredSettings load() override {
        return around([&] { return m_real->settings().load(); });
    }
    void save(EntryId entry, const StoredSettings &before, const StoredSettings &after) override {
        m_owner.pass();
        m_real->settings().save(entry, before, after);
        m_owner.pass();
    }

    std::vector<ReplacedOrder> ordersReplacedBy(EntryId entry) override {
        return around([&] { return m_real->history().ordersReplacedBy(entry); });
    }
    std::optional<StoredSettings> settingsReplacedBy(EntryId entry) override {
        return around([&] { return m_real->history().settingsReplacedBy(entry); });
    }
    std::vector<OrderId> ordersExtendedBy(EntryId entry) override {
        return around([&] { return m_real->history().ordersExtendedBy(entry); });
    }
    std::optional<HistoryEntry> find(EntryId entry) override {
        return around([&] { return m_real->history().find(entry); });
    }
    EntryId append(const CommandId &command, Timestamp at, const Act &act) override {
        return around([&] { return m_real->history().append(command, at, act); });
    }
    std::optional<EntryId> entryOf(const CommandId &command) override {
        return around([&] { return m_real->history().entryOf(command); });
    }
    std::optional<HistoryEntry> lastUndoable() override {
        return around([&] { return m_real->history().lastUndoable(); });
    }
    std::vector<Replaced> replacedBy(EntryId entry) override {
        return around([&] { return m_real->history().replacedBy(entry); });
    }
    std::optional<HistoryEntry> lastChangeOf(const Sku &sku) override {
        return around([&] { return m_real->history().lastChangeOf(sku); });
    }

    FaultyStore &m_owner;
    std::unique_ptr<Transaction> m_real;
};

void FaultyStore::arm(Mishap mishap) {
    m_mishap = mishap;
    m_happened = false;
}

bool FaultyStore::disarm() {
    m_mishap = {};
    return m_happened;
}

std::unique_ptr<Transaction> FaultyStore::begin(Access access) {
    pass();
    return std::make_unique<FaultyTransaction>(*this, m_store.begin(access));
}

void FaultyStore::pass() {
    if (m_mishap.kind == Mishap::Kind::None || m_mishap.moment-- > 0)
        return;
    m_happened = true;
    switch (std::exchange(m_mishap, {}).kind) {
    case Mishap::Kind::LostRace:
        throw StorageError{StorageError::Kind::Conflict};
    case Mishap::Kind::LostConnection:
        throw StorageError{StorageError::Kind::ConnectionLost};
    case Mishap::Kind::DiskFull:
        throw StorageError{StorageError::Kind::DiskFull};
    default:
        throw std::logic_error{"A planned exception"};
    }
}

} // namespace allot::simulation
