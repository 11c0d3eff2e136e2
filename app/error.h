#pragma once

#include "app/history/entry.h"
#include "app/importing/import_report.h"
#include "app/storage_error.h"
#include "domain/planning/plan.h"
#include "domain/product.h"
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

struct ShipmentRefusal {
    enum class Cause : std::uint8_t { Unknown, NothingInTransit, SeveralDays, NotDueThen };
    Cause cause;
    BatchRef shipment;
    std::vector<Date> days; ///< On which its batches are due.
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
using Error = OneOf<std::variant<Refusal, OrderRefusal, ShipmentRefusal, BarcodeTaken,
                                 DaysOutOfRange, UnknownTimeZone, RowsRefused, UndoRefusal,
                                 PlanFault, PreviewOutdated, Stopped, StorageError, Fault>>;

template <class T = void>
using Result = tl::expected<T, Error>;

[[nodiscard]] tl::unexpected<Error> fail(Error error);
[[nodiscard]] inline tl::unexpected<Error> fail(const UnknownSku &refusal) {
    return fail(Refusal{refusal});
}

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
