#include "tests/support/fake_store.h"

#include "app/storage_error.h"
#include "tests/support/fake_news.h"
#include "tests/support/fake_picks.h"
#include "tests/support/fake_records.h"
#include "tests/support/fake_shelves.h"

#include <algorithm>
#include <set>

namespace allot::test {
namespace {

template <class T>
bool contains(std::span<const T> items, const T &item) {
    return std::ranges::find(items, item) != items.end();
}

template <class Item>
void applyChanges(std::vector<Item> &stored, const std::vector<Change<Item>> &changes) {
    for (const Change<Item> &change : changes) {
        if (change.before)
            std::erase_if(stored,
                          [&](const Item &item) { return item.number == change.before->number; });
        if (change.after)
            stored.push_back(*change.after);
    }
    std::ranges::sort(stored, {}, &Item::number);
}

[[noreturn]] void conflict() {
    throw StorageError{StorageError::Kind::Conflict};
}

} // namespace

/// Reads what is committed beneath its own writes, and checks versions again when it commits.
class FakeStore::FakeTransaction final : public Transaction, ProductRepository, HistoryLog {
public:
    explicit FakeTransaction(FakeStore &store) : m_store(store), m_data(*store.m_data) {
        step("begin");
    }

    ProductRepository &products() override { return *this; }
    OrderRepository &orders() override { return m_records; }
    PickRepository &picks() override { return m_picks; }
    DispatchRepository &dispatches() override { return m_records; }
    LotRepository &lots() override { return m_shelves; }
    StocktakeRepository &stocktakes() override { return m_shelves; }
    SettingsRepository &settings() override { return m_records; }
    HistoryLog &history() override { return *this; }
    NewsLog &news() override { return m_news; }

    void commit() override {
        step("commit");
        for (const auto &[sku, version] : m_expected) {
            if (versionOf(sku) != version)
                conflict();
        }
        if (m_entry && m_entry->entry.id != nextId())
            conflict();
        m_records.checkVersions();
        m_picks.commit();
        m_records.commit();
        m_news.commit();
        m_shelves.commit();
        std::vector<std::pair<Sku, Sku>> renamed;
        for (auto &[sku, product] : m_written) {
            m_data.products.erase(sku);
            if (!product)
                continue;
            const Sku now = product->state.header.sku;
            m_data.products.emplace(now, std::move(*product));
            if (now != sku)
                renamed.emplace_back(sku, now);
        }
        if (m_entry)
            m_data.history.push_back(std::move(*m_entry));
        for (const auto &[from, to] : renamed)
            m_data.rename(from, to);
        step("committed");
    }

private:
    void step(std::string_view name) const {
        if (m_store.onStep)
            m_store.onStep(name);
    }

    [[nodiscard]] EntryId nextId() const { return EntryId{std::ssize(m_data.history) + 1}; }

    [[nodiscard]] const StoredEntry &entry(EntryId id) const {
        return m_data.history.at(static_cast<std::size_t>(id) - 1);
    }

    [[nodiscard]] Version versionOf(const Sku &sku) const {
        const auto found = m_data.products.find(sku);
        return found == m_data.products.end() ? Version{0} : found->second.state.header.version;
    }

    std::vector<ProductState> load(std::span<const ProductRequest> requests) override {
        step("load");
        std::map<Sku, ProductState> found;
        for (const ProductRequest &request : requests) {
            const auto stored = m_data.products.find(request.sku);
            if (stored == m_data.products.end())
                continue;
            ProductState state = stored->second.state;
            std::erase_if(state.lines, [&](const OrderLine &line) {
                return line.isFinished() && !contains(std::span{request.orders}, line.order.id);
            });
            std::erase_if(state.batches, [&](const Batch &batch) {
                const auto names = [&](const BatchRef &named) {
                    return batch.reference == named ||
                           batch.reference.key().starts_with(named.key() + '/');
                };
                const auto cameFromIt = [&](const OrderLine &line) {
                    return contains(std::span{request.orders}, line.order.id) &&
                           std::ranges::count(line.parts, batch.number, &Part::batch) > 0;
                };
                return batch.isFinished() && std::ranges::none_of(request.references, names) &&
                       std::ranges::none_of(state.lines, cameFromIt);
            });
            found.emplace(request.sku, std::move(state));
        }
        std::vector<ProductState> states;
        states.reserve(found.size());
        for (auto &[sku, state] : found)
            states.push_back(std::move(state));
        return states;
    }

    void save(EntryId /*entry*/, Timestamp /*at*/,
              std::span<const ProductChange> changes) override {
        step("save");
        for (const ProductChange &change : changes)
            saveOne(change);
    }

    void saveOne(const ProductChange &change) {
        const Stock &stock = change.product->stock();
        const Sku &sku = stock.originalHeader().sku;
        if (versionOf(sku) != stock.header().version)
            conflict();
        m_expected.emplace(sku, stock.header().version);

        const auto stored = m_data.products.find(sku);
        const bool isNew = stored == m_data.products.end();
        m_entry->replaced.push_back(
            {replacedStateOf(stock),
             isNew ? std::nullopt : std::optional{stored->second.stemsFrom}});
        m_entry->createdLines.try_emplace(sku, stock.originalHeader().nextLine,
                                          stock.header().nextLine);
        m_entry->moves.insert(m_entry->moves.end(), change.moves.begin(), change.moves.end());
        for (const StockChange &stockChange : stockChangesOf(stock))
            m_entry->stockChanges.emplace_back(sku, stockChange);

        for (const StockMovement &movement : stock.movements())
            m_entry->movements.emplace_back(sku, movement);

        std::optional<StoredProduct> &written = m_written[sku];
        if (!change.stemsFrom)
            return;
        written = {isNew ? ProductState{stock.header()} : stored->second.state, *change.stemsFrom};
        written->state.header = stock.header();
        written->state.header.version =
            Version{static_cast<std::int64_t>(stock.header().version) + 1};
        m_entry->versions.emplace(sku, written->state.header.version);
        applyChanges(written->state.batches, stock.batches().changes());
        applyChanges(written->state.lines, stock.lines().changes());
    }

    std::vector<LineSummary> linesOf(std::span<const OrderId> orders) override {
        std::vector<LineSummary> lines;
        for (const auto &[sku, product] : m_data.products) {
            for (const OrderLine &line : product.state.lines) {
                if (contains(orders, line.order.id))
                    lines.push_back({line.order, sku, line.openQuantity(), line.number});
            }
        }
        return lines;
    }

    std::vector<LineAtWork> linesAtWorkOf(std::span<const OrderId> orders) override {
        std::vector<LineAtWork> lines;
        for (const auto &[sku, product] : m_data.products) {
            for (const OrderLine &line : product.state.lines) {
                if (contains(orders, line.order.id) && (!line.isFinished() || line.pickDisturbed))
                    lines.push_back({line.order.id, sku, line.isFinished()});
            }
        }
        return lines;
    }

    std::vector<BatchSummary> batchesOf(std::span<const BatchRef> shipments) override {
        std::vector<BatchSummary> batches;
        for (const auto &[sku, product] : m_data.products) {
            for (const Batch &batch : product.state.batches) {
                if (contains(shipments, batch.reference) || contains(shipments, batch.shipment))
                    batches.push_back({batch.reference, batch.shipment, sku, batch.remaining(),
                                       batch.eta, batch.cameAbout(Origin::Kind::Rest)});
            }
        }
        return batches;
    }

    std::vector<Sku> skusWithOpenLines() override {
        std::vector<Sku> skus;
        for (const auto &[sku, product] : m_data.products) {
            if (!std::ranges::all_of(product.state.lines, &OrderLine::isFinished))
                skus.push_back(sku);
        }
        return skus;
    }

    std::optional<Sku> ownerOf(const Barcode &barcode) override {
        for (const auto &[sku, product] : m_data.products) {
            if (contains(std::span<const Barcode>{product.state.header.settings.allBarcodes()},
                         barcode))
                return sku;
        }
        return std::nullopt;
    }

    std::map<Sku, Sku> presentCodesOf(std::span<const Sku> codes) override {
        std::map<Sku, Sku> present;
        for (const auto &[sku, product] : m_data.products) {
            for (const Sku &former : product.state.header.settings.formerSkus) {
                if (contains(codes, former))
                    present.emplace(former, sku);
            }
        }
        return present;
    }

    std::string user() override { return m_store.m_user; }

    EntryId append(const CommandId &command, Timestamp at, const Act &act) override {
        step("append");
        if (entryOf(command))
            conflict();
        m_entry = {{nextId(), at, m_store.m_user, act}, command};
        return m_entry->entry.id;
    }

    std::optional<EntryId> entryOf(const CommandId &command) override {
        const auto found = std::ranges::find(m_data.history, command, &StoredEntry::command);
        return found == m_data.history.end() ? std::nullopt : std::optional{found->entry.id};
    }

    std::optional<HistoryEntry> lastUndoable() override {
        std::vector<EntryId> undone;
        for (auto each = m_data.history.rbegin(); each != m_data.history.rend(); ++each) {
            const HistoryEntry &candidate = each->entry;
            if (candidate.act.undoes)
                undone.push_back(*candidate.act.undoes);
            else if (candidate.user == m_store.m_user && !contains<EntryId>(undone, candidate.id))
                return candidate;
        }
        return std::nullopt;
    }

    std::vector<Replaced> replacedBy(EntryId id) override { return entry(id).replaced; }

    std::vector<ReplacedOrder> ordersReplacedBy(EntryId id) override {
        return entry(id).replacedOrders;
    }

    std::optional<StoredSettings> settingsReplacedBy(EntryId id) override {
        return entry(id).replacedSettings;
    }

    std::vector<OrderId> ordersExtendedBy(EntryId id) override {
        std::set<OrderId> orders;
        for (const auto &[sku, created] : entry(id).createdLines) {
            const auto product = m_data.products.find(sku);
            if (product == m_data.products.end())
                continue;
            for (const OrderLine &line : product->second.state.lines) {
                if (line.number >= created.first && line.number < created.second)
                    orders.insert(line.order.id);
            }
        }
        return {orders.begin(), orders.end()};
    }

    std::optional<HistoryEntry> find(EntryId id) override { return entry(id).entry; }

    std::optional<HistoryEntry> lastChangeOf(const Sku &sku) override {
        const auto found = m_data.products.find(sku);
        if (found == m_data.products.end())
            return std::nullopt;
        return entry(found->second.stemsFrom).entry;
    }

    FakeStore &m_store;
    Data &m_data;
    FakeNews m_news{m_data.news};
    std::map<Sku, Version> m_expected;
    std::map<Sku, std::optional<StoredProduct>> m_written;
    std::optional<StoredEntry> m_entry;
    FakeRecords m_records{m_store, m_data, m_entry};
    FakePicks m_picks{m_data, m_entry};
    FakeShelves m_shelves{m_data, m_entry};
};

bool FakeStore::Data::isUndone(EntryId entry) const {
    return std::ranges::any_of(
        history, [&](const StoredEntry &each) { return each.entry.act.undoes == entry; });
}

void FakeStore::Data::rename(const Sku &from, const Sku &to) {
    const auto rekey = [&](auto &bySku) {
        if (auto node = bySku.extract(from)) {
            node.key() = to;
            bySku.insert(std::move(node));
        }
    };
    const auto rekeyPick = [&](StoredPick &stored) {
        rekey(stored.pick.picked);
        rekey(stored.pick.routes);
    };
    for (auto &[order, pick] : picks)
        rekeyPick(pick);
    for (StoredEntry &stored : history) {
        rekey(stored.versions);
        std::ranges::for_each(stored.closedPicks, rekeyPick);
        for (auto &[sku, movement] : stored.movements)
            sku = sku == from ? to : sku;
        for (StockCount &count : stored.counts)
            count.sku = count.sku == from ? to : count.sku;
    }
}

FakeStore FakeStore::forUser(std::string user) const {
    FakeStore other{std::move(user)};
    other.m_data = m_data;
    return other;
}

std::vector<StoredDispatch> FakeStore::dispatches() const {
    std::vector<EntryId> undone;
    for (const StoredEntry &stored : m_data->history) {
        if (stored.entry.act.undoes)
            undone.push_back(*stored.entry.act.undoes);
    }
    std::vector<StoredDispatch> all;
    const auto numbered = [&](DispatchNumber number) -> StoredDispatch & {
        return *std::ranges::find(all, number,
                                  [](const auto &each) { return each.dispatch.heading.number; });
    };
    for (const StoredEntry &stored : m_data->history) {
        const bool isUndone = contains<EntryId>(undone, stored.entry.id);
        for (const Dispatch &dispatch : stored.dispatches) {
            all.push_back({dispatch, isUndone, {}, std::vector<Quantity>(dispatch.items.size())});
            for (const auto &[id, order] : m_data->orders) {
                if (order.order.serial == dispatch.heading.orderSerial)
                    all.back().orderNow = order.order.id();
            }
        }
        if (isUndone)
            continue;
        for (const Return &goods : stored.returns)
            numbered(goods.dispatch).returned.at(static_cast<std::size_t>(goods.position)) +=
                goods.quantity;
        for (const DispatchNumber number : stored.reversals)
            numbered(number).isVoid = true;
    }
    return all;
}

std::unique_ptr<Transaction> FakeStore::begin(Access /*access*/) {
    return std::make_unique<FakeTransaction>(*this);
}

} // namespace allot::test
