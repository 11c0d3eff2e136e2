#pragma once

#include "app/error.h"
#include "app/outcome.h"
#include "app/ports/history_log.h"
#include "app/ports/product_repository.h"
#include "app/stock/tracked_lots.h"
#include "domain/warehouse/warehouse_events.h"

#include <map>
#include <optional>
#include <set>
#include <span>
#include <vector>

namespace allot {

/// The products of one unit of work. It hands each out once, and saves those that have changed.
class TrackedProducts {
public:
    /// `policy` is the warehouse's as the command finds it, which every product is loaded with.
    TrackedProducts(ProductRepository &repository, TrackedLots &lots, Date today,
                    AllocationPolicy policy, Outcome &outcome)
        : m_repository(repository), m_lots(lots), m_today(today), m_policy(policy),
          m_outcome(outcome) {}

    // A product comes with its open lines and batches, and with the finished ones that are named.
    // Each SKU is loaded at most once in a unit of work. Null means that there is no such product.
    [[nodiscard]] Product *get(const ProductRequest &request);
    [[nodiscard]] Product *get(const Sku &sku, const BatchRef &batch) {
        return get({sku, {}, {batch}});
    }
    [[nodiscard]] Product *get(const Sku &sku, const OrderId &order) { return get({sku, {order}}); }
    /// In SKU order, with the requests for one SKU joined. A missing product is a refusal.
    [[nodiscard]] Result<std::vector<Product *>> getAll(std::vector<ProductRequest> requests);

    /// Loads many at once, for find().
    void load(std::span<const ProductRequest> requests);
    [[nodiscard]] Product *find(const Sku &sku);
    /// For a SKU that has been asked for: the product, or else a new one.
    [[nodiscard]] Product &findOrCreate(const Sku &sku);

    /// The same, and a new one is saved even if nothing is done with it.
    [[nodiscard]] Product &create(const Sku &sku);

    /// Puts the present code in the place of each that a product used to have. The message bus
    /// does so for a command's own SKUs; those of a file or of an old record are its handler's.
    [[nodiscard]] std::vector<Sku> presentCodes(std::vector<Sku> codes);

    /// Says which products a command must load.
    [[nodiscard]] ProductRepository &repository() { return m_repository; }

    /// Takes a loaded product back to before the entry that this command undoes.
    void revert(Product &product, const Replaced &replaced);
    /// Whether the outcome and the history list each new line, as they do by default.
    void setNewLines(NewLines newLines) { m_newLines = newLines; }

private:
    friend class UnitOfWork;

    [[nodiscard]] bool isAsSeenIn(const Versions &previewed) const;
    [[nodiscard]] bool hasChanges();
    /// Adds the changes that hasChanges() found to the outcome, saves them if there is an entry,
    /// and forgets every product.
    void flush(std::optional<EntryId> entry, Timestamp at, std::vector<WarehouseEvent> &events);

    ProductRepository &m_repository;
    TrackedLots &m_lots;
    Date m_today;
    AllocationPolicy m_policy;
    Outcome &m_outcome;
    NewLines m_newLines = NewLines::Listed;
    std::vector<Sku> m_requested;      ///< Since the last flush.
    std::map<Sku, Product> m_products; ///< By the code that each was loaded with.
    std::set<Sku> m_created;
    std::vector<Product *> m_changed;
    std::map<Sku, std::optional<EntryId>> m_revertedTo;
};

} // namespace allot
