#pragma once

#include "app/history/entry.h"
#include "domain/orders/dispatch.h"

namespace allot {

/// Dispatches are only ever added. One stands for as long as its entry has not been undone.
class DispatchRepository {
public:
    virtual ~DispatchRepository() = default;

    /// Gives it the next number. May throw StorageError.
    virtual DispatchNumber add(EntryId entry, const Dispatch &dispatch) = 0;
};

} // namespace allot
