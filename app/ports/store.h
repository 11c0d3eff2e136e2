#pragma once

#include "app/history.h"
#include "domain/changes.h"
#include "domain/product.h"

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace allot {

// Every function here may throw StorageError.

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
};

struct BatchSummary {
    BatchRef reference;
    BatchRef shipment;
    Sku sku;
    Quantity remaining;
    std::optional<Date> eta;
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

class ProductRepository {
public:
    virtual ~ProductRepository() = default;

    /// The products that exist, in SKU order. Each SKU is requested once.
    virtual std::vector<ProductState> load(std::span<const ProductRequest> requests) = 0;
    /// Writes what changed, raises each version by one, and files the change under the entry.
    /// Throws Conflict if a product is no longer the version that was loaded.
    virtual void save(EntryId entry, std::span<const ProductChange> changes) = 0;

    // These say which products a command must load. They decide nothing.
    virtual std::vector<LineSummary> linesOf(std::span<const OrderId> orders) = 0;
    /// The batches that have one of these as their reference or their shipment.
    virtual std::vector<BatchSummary> batchesOf(std::span<const BatchRef> shipments) = 0;
    virtual std::vector<Sku> skusWithOpenLines() = 0;
    virtual std::optional<Sku> ownerOf(const Barcode &barcode) = 0;
};

/// What an entry replaced in one product.
struct Replaced {
    ProductState state;                 ///< Version 0 if the entry created the product.
    std::optional<EntryId> stemmedFrom; ///< Before the entry.
};

class HistoryLog {
public:
    virtual ~HistoryLog() = default;

    /// Adds an entry in the user's name. Throws Conflict if the command has one already.
    virtual EntryId append(const CommandId &command, Timestamp at, const Act &act) = 0;
    virtual std::optional<EntryId> entryOf(const CommandId &command) = 0;
    /// The user's newest entry that is no undo and has not been undone.
    virtual std::optional<HistoryEntry> lastUndoable() = 0;
    /// In SKU order.
    virtual std::vector<Replaced> replacedBy(EntryId entry) = 0;
    /// The entry that the product's state stems from.
    virtual std::optional<HistoryEntry> lastChangeOf(const Sku &sku) = 0;
};

/// One database transaction. Destroying it without commit() rolls it back.
class Transaction {
public:
    virtual ~Transaction() = default;

    virtual ProductRepository &products() = 0;
    virtual HistoryLog &history() = 0;
    virtual void commit() = 0;
};

enum class Access : std::uint8_t {
    Snapshot,   ///< Only reads, and takes no write lock.
    Optimistic, ///< Finds out when saving whether another desk was first.
    Locking,    ///< Locks each product as it loads it, waiting for other desks.
};

/// Where products and their history are kept. It has one transaction at a time.
class Store {
public:
    virtual ~Store() = default;

    /// Reconnects first if the connection was lost.
    virtual std::unique_ptr<Transaction> begin(Access access) = 0;
};

} // namespace allot
