#pragma once

#include "app/history/entry.h"
#include "domain/changes.h"
#include "domain/product.h"

#include <map>
#include <optional>
#include <span>
#include <vector>

namespace allot {

/// A product to load, with the finished lines and batches that are needed beside its open ones.
struct ProductRequest {
    Sku sku;
    std::vector<OrderId> orders;
    std::vector<BatchRef> references; ///< REF also brings REF/2, REF/3...
};

struct LineSummary {
    Order order;
    Sku sku;
    Quantity open; ///< 0 once it is finished.
    LineNumber number{};
};

/// A line that is open, or that was finished while it was being picked.
struct LineAtWork {
    OrderId order;
    Sku sku;
    bool isFinished = false;
};

struct BatchSummary {
    BatchRef reference;
    BatchRef shipment;
    Sku sku;
    Quantity remaining;
    std::optional<Date> eta;
    bool isRest = false; ///< Of a short delivery.
};

/// A changed product, with what the history keeps of the change.
struct ProductChange {
    const Product *product;
    std::span<const Move> moves;
    /// The entry that the product's state now stems from: the new one or, after an undo, the one
    /// before the undone. None removes the product, whose creation was undone.
    std::optional<EntryId> stemsFrom;
    std::span<const PromiseChange> promises; ///< The history keeps those that are delays.
};

/// Every function may throw StorageError.
class ProductRepository {
public:
    virtual ~ProductRepository() = default;

    /// The products that exist, in SKU order. Each SKU is requested once.
    virtual std::vector<ProductState> load(std::span<const ProductRequest> requests) = 0;
    /// Writes what changed, raises each version by one, and files the change under the entry.
    /// Throws Conflict if a product is no longer the version that was loaded.
    /// Their movements go into the ledger as of `at`, but never before a product's earlier ones.
    virtual void save(EntryId entry, Timestamp at, std::span<const ProductChange> changes) = 0;

    // These say which products a command must load. They decide nothing.
    virtual std::vector<LineSummary> linesOf(std::span<const OrderId> orders) = 0;
    virtual std::vector<LineAtWork> linesAtWorkOf(std::span<const OrderId> orders) = 0;
    /// The batches that have one of these as their reference or their shipment.
    virtual std::vector<BatchSummary> batchesOf(std::span<const BatchRef> shipments) = 0;
    virtual std::vector<Sku> skusWithOpenLines() = 0;
    virtual std::optional<Sku> ownerOf(const Barcode &barcode) = 0;
    /// For those of these codes that a product used to have: the one that it has now.
    virtual std::map<Sku, Sku> presentCodesOf(std::span<const Sku> codes) = 0;
};

} // namespace allot
