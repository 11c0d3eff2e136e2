#pragma once

#include "app/history.h"
#include "app/import_rows.h"
#include "domain/product.h"

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace allot {

/// In a command, a value that can also be cleared: unset leaves it, a set but empty one clears it.
template <class T>
using Clearable = std::optional<std::optional<T>>;

// A `seen` field holds what a dialog showed. If that is no longer so, the command is refused.

// Batches

/// Creates the product if it is new.
struct AddBatch {
    Sku sku;
    Advice advice;
    std::string productName; ///< For a product that has no name yet.
};

struct ChangeBatch {
    struct Seen {
        Quantity quantity;
        std::optional<Date> eta;
    };
    BatchRef reference;
    Sku sku;
    std::optional<Quantity> quantity;
    std::optional<Date> eta;
    std::optional<Seen> seen;
};

struct CancelBatch {
    BatchRef reference;
    Sku sku;
};

/// Gives the batches of a shipment that are in transit a new ETA.
struct MoveShipment {
    BatchRef shipment;
    std::optional<Date> due; ///< Which of them, if they have different ETAs.
    Date eta;
};

// Orders

struct TermsChange {
    std::optional<std::string> customer;
    Clearable<Date> neededBy;
    std::optional<Priority> priority;
};

struct Allocate {
    OrderId order;
    Sku sku;
    Quantity quantity;
    TermsChange terms; ///< For the whole order.
};

/// Enters several lines, all or none. Lines of one SKU are added up.
struct EnterOrder {
    struct Line {
        Sku sku;
        Quantity quantity;
    };
    OrderId order;
    std::vector<Line> lines;
    TermsChange terms;
};

struct ChangeOrder {
    OrderId order;
    TermsChange terms;
};

struct CancelOrder {
    OrderId order;
};

struct AmendLine {
    OrderId order;
    Sku sku;
    Quantity quantity;
    std::optional<Quantity> seen;
};

struct Reallocate {
    OrderId order;
    Sku sku;
};

struct CancelLine {
    OrderId order;
    Sku sku;
};

struct PlaceLine {
    OrderId order;
    Sku sku;
    BatchRef reference;
};

struct TakePlace {
    OrderId order;
    Sku sku;
    OrderId other;
};

// The warehouse day

/// Receives a shipment as advised.
struct ReceiveShipment {
    BatchRef shipment;
    std::optional<Date> due; ///< Which batches came, if they have different ETAs.
    std::optional<std::string> location;
    std::optional<Date> expiry;
};

/// Receives batches as counted, all or none.
struct ReceiveBatches {
    struct Item {
        BatchRef reference;
        Sku sku;
        Receipt receipt;
    };
    BatchRef shipment; ///< For the history.
    std::vector<Item> items;
};

/// Marks what is ready of these orders as being picked. Refused if nothing is.
struct StartPicking {
    std::vector<OrderId> orders;
};

/// Ends the picking of an order, and clears any warning that a line moved meanwhile.
struct PutBack {
    OrderId order;
};

struct Dispatch {
    OrderId order;
    bool partial = false;
};

struct CountBatch {
    BatchRef reference;
    Sku sku;
    Quantity onShelf;
    std::string reason;
    std::optional<Quantity> seen; ///< On the shelf.
};

struct RelocateBatch {
    BatchRef reference;
    Sku sku;
    std::string location;
};

struct HoldBatch {
    BatchRef reference;
    Sku sku;
    std::string reason;
};

struct ReleaseBatch {
    BatchRef reference;
    Sku sku;
};

// Products

struct ChangeProducts {
    std::vector<Sku> skus;
    std::optional<std::string> name;
    std::optional<bool> splitsLines;
    Clearable<Quantity> orderLimit;
    std::optional<std::vector<Barcode>> barcodes; ///< All of them; for one product.
};

struct Rebalance {
    std::vector<Sku> skus; ///< None: every product with open lines.
};

// Files. The rows are shared, so that those previewed are those saved.

struct ImportOptions {
    std::string fileName;       ///< For the history.
    bool skipBadRows = false;   ///< Otherwise a row that a rule refuses refuses the file.
    bool cancelLeftOut = false; ///< See ImportReport::leftOut.
};

struct ImportShipments {
    std::shared_ptr<const std::vector<ShipmentRow>> rows;
    ImportOptions options;
    AdvisedFields fields;
    std::map<RowNumber, BatchChoice> choices; ///< Answers to AmbiguousBatch.
};

struct ImportOrders {
    std::shared_ptr<const std::vector<OrderRow>> rows;
    ImportOptions options;
    bool createProducts = false;
};

/// Takes back the user's last change that has not been taken back yet.
struct Undo {
    bool physical = false;       ///< Needed for a receipt, dispatch or count.
    std::optional<EntryId> seen; ///< The entry that the user means.
};

using Command =
    OneOf<std::variant<AddBatch, ChangeBatch, CancelBatch, MoveShipment, Allocate, EnterOrder,
                       ChangeOrder, CancelOrder, AmendLine, Reallocate, CancelLine, PlaceLine,
                       TakePlace, ReceiveShipment, ReceiveBatches, StartPicking, PutBack, Dispatch,
                       CountBatch, RelocateBatch, HoldBatch, ReleaseBatch, ChangeProducts,
                       Rebalance, ImportShipments, ImportOrders, Undo>>;

} // namespace allot
