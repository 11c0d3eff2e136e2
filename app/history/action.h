#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace allot {

/// The kinds of entry in the history. Their names are stored, not their values.
enum class Action : std::uint8_t {
    AddBatch,
    ChangeBatch,
    CancelBatch,
    MoveShipment,
    Allocate,
    EnterOrder,
    ChangeOrder,
    CancelOrder,
    AmendLine,
    Reallocate,
    CancelLine,
    PlaceLine,
    TakePlace,
    Receive,
    Pick,
    PickShort,
    PutBack,
    Dispatch,
    Return,
    ReverseDispatch,
    Count,
    Relocate,
    Hold,
    Release,
    ChangeProduct,
    Rebalance,
    Plan,
    ImportShipments,
    ImportOrders,
    ImportStock,
    ImportProducts,
    RenameOrder,
    ChangeSettings,
    CorrectBatch,
    HoldLot,
    ReleaseLot,
    StartStocktake,
    StocktakeCount,
    PostStocktake,
    CancelStocktake,
    AddProduct,
    RenameProduct,
    RetireProduct,
    RestoreProduct,
    OrderStock,
    Undo,
};

/// What is stored, and what `allot-cli history` prints. In the order of Action.
inline constexpr auto actionNames = std::to_array<std::string_view>({
    "add-batch",
    "change-batch",
    "cancel-batch",
    "move-shipment",
    "allocate",
    "enter-order",
    "change-order",
    "cancel-order",
    "amend-line",
    "reallocate",
    "cancel-line",
    "place-line",
    "take-place",
    "receive",
    "pick",
    "pick-short",
    "put-back",
    "dispatch",
    "return",
    "reverse-dispatch",
    "count",
    "relocate",
    "hold",
    "release",
    "change-product",
    "rebalance",
    "plan",
    "import-shipments",
    "import-orders",
    "import-stock",
    "import-products",
    "rename-order",
    "settings",
    "correct-batch",
    "hold-lot",
    "release-lot",
    "stocktake-start",
    "stocktake-count",
    "stocktake-post",
    "stocktake-cancel",
    "add-product",
    "rename-product",
    "retire-product",
    "restore-product",
    "order-stock",
    "undo",
});
static_assert(actionNames.size() == static_cast<std::size_t>(Action::Undo) + 1);

[[nodiscard]] constexpr std::string_view nameOf(Action action) {
    return actionNames.at(static_cast<std::size_t>(action));
}

[[nodiscard]] constexpr std::optional<Action> actionNamed(std::string_view name) {
    const auto *const found = std::ranges::find(actionNames, name);
    if (found == actionNames.end())
        return std::nullopt;
    return static_cast<Action>(found - actionNames.begin());
}

} // namespace allot
