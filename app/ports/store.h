#pragma once

#include "app/ports/dispatch_repository.h"
#include "app/ports/history_log.h"
#include "app/ports/lot_repository.h"
#include "app/ports/news_log.h"
#include "app/ports/order_repository.h"
#include "app/ports/pick_repository.h"
#include "app/ports/product_repository.h"
#include "app/ports/settings_repository.h"
#include "app/ports/stocktake_repository.h"
#include "app/storage_error.h"

#include <cstdint>
#include <memory>

namespace allot {

// Every function here may throw StorageError.

/// One database transaction. Destroying it without commit() rolls it back.
class Transaction {
public:
    virtual ~Transaction() = default;

    virtual ProductRepository &products() = 0;
    virtual OrderRepository &orders() = 0;
    virtual PickRepository &picks() = 0;
    virtual DispatchRepository &dispatches() = 0;
    virtual LotRepository &lots() = 0;
    virtual StocktakeRepository &stocktakes() = 0;
    virtual SettingsRepository &settings() = 0;
    virtual HistoryLog &history() = 0;
    virtual NewsLog &news() = 0;
    virtual void commit() = 0;
};

enum class Access : std::uint8_t {
    Snapshot,   ///< Only reads, and takes no write lock.
    Optimistic, ///< Finds out when saving whether another desk was first.
    Locking,    ///< Locks each order and product as it loads it, waiting for other desks.
};

/// Where the records and their history are kept. It has one transaction at a time.
class Store {
public:
    virtual ~Store() = default;

    /// Reconnects first if the connection was lost.
    virtual std::unique_ptr<Transaction> begin(Access access) = 0;
};

} // namespace allot
