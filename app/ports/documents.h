#pragma once

#include "app/buying/buying_list.h"
#include "app/history/entry.h"
#include "app/orders/order_queries.h"
#include "app/stock/batch_queries.h"
#include "app/stocktaking/stocktake_queries.h"
#include "domain/orders/dispatch.h"
#include "domain/warehouse/warehouse_settings.h"

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace allot {

// app/paperwork puts these together.

struct PickList {
    struct Heading {
        OrderId order;
        OrderTerms terms;
    };
    Date day;
    std::vector<Heading> orders;
    std::vector<LineRow> lines;    ///< In the order of a walk through the shelves.
    std::vector<LineRow> notReady; ///< Open, but in transit, expired or short.
    std::map<Sku, Measures> measures = {};

    [[nodiscard]] Measures measuresOf(const Sku &sku) const {
        const auto found = measures.find(sku);
        return found == measures.end() ? Measures{} : found->second;
    }
};

/// What left in one dispatch.
struct PackingSlip {
    struct Owed {
        Sku sku;
        std::string productName;
        Quantity quantity;
    };

    Dispatch dispatch;
    Date day; ///< On which it left, in the warehouse's time zone.
    WarehouseSettings sender;
    std::vector<Owed> toFollow; ///< What has left since, or is still open.
};

enum class LabelStock : std::uint8_t {
    Sheet, ///< A4, with two columns of seven labels of 99.1 x 38.1 mm.
    Roll,  ///< 100 x 50 mm, a page each.
};

inline constexpr int labelsPerSheet = 14;
inline constexpr int maxLabelCopies = 999;

struct BatchLabels {
    std::vector<BatchRow> batches;
    LabelStock stock = LabelStock::Sheet;
    int copies = 1; ///< Of each.
    int used = 0;   ///< Labels already peeled off the first sheet.
};

struct LocationLabels {
    std::vector<std::string> locations;
    LabelStock stock = LabelStock::Sheet;
    int copies = 1;
    int used = 0;
};

/// The lines of a stocktake, with room to write each count.
struct CountSheet {
    Stocktake stocktake;
    std::vector<CountRow> lines;
    Date day;
};

struct PurchaseOrder {
    SupplierOrder order;
    std::optional<BatchRef> reference;
    WarehouseSettings buyer;
};

/// One print job. It is never empty, and each slip begins a page.
using PackingSlips = std::vector<PackingSlip>;

using Document = std::variant<PickList, PackingSlip, PackingSlips, BatchLabels, LocationLabels,
                              CountSheet, PurchaseOrder>;

/// A PDF that is written but not yet under its name. Dropping it leaves the folder as it was.
class StagedPdf {
public:
    virtual ~StagedPdf() = default;

    virtual void publish() = 0;
};

/// A whole sheet or label, for a printer.
struct PageImage {
    static constexpr int dotsPerInch = 300;

    int width = 0;
    int height = 0;
    int bytesPerRow = 0;
    std::span<const std::uint8_t> dots; ///< A byte each, from 0 for black to 255 for white.
};

/// Lays documents out, in the user's language. A file that cannot be written throws StorageError.
class Documents {
public:
    /// Returns false to stop. The page lasts only for the call.
    using PageVisitor = std::function<bool(const PageImage &)>;

    virtual ~Documents() = default;

    [[nodiscard]] virtual std::unique_ptr<StagedPdf> stagePdf(const Document &document,
                                                              const std::string &path) const = 0;
    virtual void renderPages(const Document &document, const PageVisitor &visit) const = 0;

    /// Replaces the file whole, or not at all.
    void savePdf(const Document &document, const std::string &path) const {
        stagePdf(document, path)->publish();
    }
};

} // namespace allot
