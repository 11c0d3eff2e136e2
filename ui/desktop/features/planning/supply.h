#pragma once

#include "app/row_keys.h"
#include "domain/promise.h"
#include "domain/quantity.h"

#include <QString>

#include <optional>
#include <variant>
#include <vector>

namespace allot {
class Queries;
}

namespace allot::desktop {

/// A product's supply and demand, as its chart shows them.
struct Supply {
    /// Where a click goes.
    using Target = std::variant<BatchKey, LineKey>;

    struct Line {
        LineKey key;
        Quantity quantity;
        QString description;
    };

    /// A batch, or all the backorders.
    struct Bar {
        Promise promise; ///< Short for the backorders.
        Quantity size;
        Quantity filled;       ///< May exceed the sum of `lines`.
        bool unusable = false; ///< Held or expired.
        std::vector<Line> lines;
        Target target;
        QString description;
    };

    Date today;
    std::vector<Bar> bars; ///< From the best promise to the worst.
    std::int64_t batchesLeftOut = 0;
};

/// Reads no more batches and lines than a chart can tell apart, however many the product has.
[[nodiscard]] Supply readSupply(Queries &queries, const Sku &sku, Date today);

} // namespace allot::desktop
