#pragma once

#include "app/history/entry.h"
#include "app/importing/import_report.h"
#include "app/storage_error.h"
#include "domain/orders/dispatch.h"
#include "domain/planning/plan.h"
#include "domain/product.h"
#include "domain/warehouse/stocktake.h"
#include "domain/warehouse/warehouse_settings.h"

#include <tl/expected.hpp>

#include <type_traits>
#include <variant>
#include <vector>

namespace allot {

struct OrderRefusal {
    enum class Cause : std::uint8_t {
        Unknown,
        NoLines,
        NothingOpen,
        NotReady,
        NothingReady,
        IdTaken, ///< Another order has that id.
    };
    struct Obstacle {
        Sku sku;
        Quantity quantity;
        Readiness readiness;
    };
    Cause cause;
    OrderId order;
    std::vector<Obstacle> obstacles; ///< For NotReady and NothingReady.
};

/// Why a pick cannot be recorded, or why an order cannot leave as it was picked.
struct PickRefusal {
    enum class Cause : std::uint8_t {
        WithAnother, ///< `name` has the list.
        NotMine,     ///< The list has been put down or closed.
        TooMany,     ///< At most `quantity` can be picked there.
        NoSuchPlace, ///< The product has no stock at the location `name`.
        Changed,     ///< The line moved or changed while it was being picked.
        Incomplete,  ///< `quantity` of the line is not picked.
        HasPicks,    ///< Other units than those picked were asked for.
        NotOnShelf,  ///< Only `quantity` can leave.
    };
    Cause cause;
    OrderId order;
    std::optional<Sku> sku = {};
    Quantity quantity = {};
    std::string name = {};
};

/// Why goods cannot be taken back, as a return or by reversing their dispatch.
struct ReturnRefusal {
    enum class Cause : std::uint8_t {
        ReasonMissing,
        UnknownDispatch,
        Void,        ///< The dispatch is undone or reversed already.
        HasReturns,  ///< So it did leave.
        TooMany,     ///< The customer has only `quantity`.
        SeveralLots, ///< They could be from any of `batches`.
    };
    Cause cause;
    DispatchNumber dispatch{};
    Quantity quantity = {};
    std::vector<BatchRef> batches = {};
};

struct ShipmentRefusal {
    enum class Cause : std::uint8_t { Unknown, NothingInTransit, SeveralDays, NotDueThen };
    Cause cause;
    BatchRef shipment;
    std::vector<Date> days; ///< On which its batches are due.
};

struct StocktakeRefusal {
    enum class Cause : std::uint8_t {
        Unknown,
        StillOpen,  ///< Another of that name is.
        Closed,     ///< It is posted or cancelled.
        OutOfScope, ///< It does not cover `sku` at `location`.
        Uncounted,  ///< So many `lines` are, of which `sku` at `location` is one.
        HasCounts,  ///< Its start cannot be undone.
        NameReused, ///< A later one has its name.
    };

    Cause cause;
    StocktakeName name;
    std::optional<Sku> sku = {};
    std::string location = {};
    std::int64_t lines = 0;
};

/// A lot's hold needs the lot, and a reason.
struct LotRefusal {
    enum class Cause : std::uint8_t { LotMissing, ReasonMissing };

    Cause cause;
};

struct BarcodeTaken {
    Barcode barcode;
    Sku owner;
};

/// A margin or a shelf life is from 0 to maxPolicyDays.
struct DaysOutOfRange {
    int days;
};

struct UnknownTimeZone {
    TimeZone zone;
};

/// A file has rows that a rule refuses, and the user has not chosen to skip them.
struct RowsRefused {
    std::vector<ImportReport::Refused> rows;
};

struct UndoRefusal {
    enum class Cause : std::uint8_t { NothingToUndo, Physical, ChangedSince, NotTheLast };
    Cause cause;
    std::optional<HistoryEntry> entry; ///< The user's last change.
    /// For ChangedSince: the product or order that has changed, or neither for the settings.
    std::optional<Sku> sku;
    std::optional<HistoryEntry> later; ///< What changed it.
    std::optional<OrderId> order;
};

/// A record changed between a preview and its confirmation.
struct PreviewOutdated {};

/// The user stopped a long command.
struct Stopped {};

/// A bug. The text is for the log.
struct Fault {
    std::string detail;
};

/// Why a command changed nothing. ui/wording puts it into words.
using Error = OneOf<std::variant<Refusal, OrderRefusal, PickRefusal, ReturnRefusal, ShipmentRefusal,
                                 StockRefusal, StocktakeRefusal, LotRefusal, BarcodeTaken,
                                 DaysOutOfRange, UnknownTimeZone, RowsRefused, UndoRefusal,
                                 PlanFault, PreviewOutdated, Stopped, StorageError, Fault>>;

template <class T = void>
using Result = tl::expected<T, Error>;

[[nodiscard]] tl::unexpected<Error> fail(Error error);
[[nodiscard]] inline tl::unexpected<Error> fail(const UnknownSku &refusal) {
    return fail(Refusal{refusal});
}

[[nodiscard]] Error errorOf(const Decision<>::error_type &refusal);

/// The Error for the exception being handled.
[[nodiscard]] Error currentError();

/// Calls something that uses a storage port, and returns its value or what it threw.
template <class Call>
Result<std::invoke_result_t<Call>> attempt(Call &&call) {
    try {
        if constexpr (std::is_void_v<std::invoke_result_t<Call>>) {
            std::forward<Call>(call)();
            return {};
        } else {
            return std::forward<Call>(call)();
        }
    } catch (...) {
        return fail(currentError());
    }
}

} // namespace allot
