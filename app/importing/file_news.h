#pragma once

#include "app/importing/import_rows.h"
#include "domain/amendment.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string>

namespace allot {

class Store;

/// Something that a file said and that could not be applied. It stays in Attention until someone
/// settles it, or the warehouse or a later file makes it void.
struct FileNews {
    /// None: the whole file waits, in the folder of failed ones.
    std::optional<Unapplied> cause;
    std::string file; ///< Its name; of one that waits, its path.
    RowNumber row{};
    std::optional<OrderId> order = {};
    std::optional<BatchRef> batch = {};
    std::optional<Sku> sku = {};
    Quantity quantity = {};
    std::optional<Date> date = {};
    std::string detail = {}; ///< Of a file that waits: the kind that it was given as.
    bool isSettled = false;

    /// The same for the same news, whichever file and row bring it.
    [[nodiscard]] std::string id() const;
};

/// Marks news as settled or, to take that back, as not. Throws StorageError.
void settleNews(Store &store, std::span<const std::string> ids, bool isSettled = true);

} // namespace allot
