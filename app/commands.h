#pragma once

#include "app/admin/settings_commands.h"
#include "app/buying/buying_commands.h"
#include "app/dispatching/dispatch_commands.h"
#include "app/history/undo_command.h"
#include "app/importing/import_commands.h"
#include "app/orders/order_commands.h"
#include "app/picking/picking_commands.h"
#include "app/planning/planning_commands.h"
#include "app/products/product_commands.h"
#include "app/receiving/receiving_commands.h"
#include "app/returns/return_commands.h"
#include "app/stock/stock_commands.h"
#include "app/stocktaking/stocktake_commands.h"
#include "domain/one_of.h"

#include <variant>

namespace allot {

/// Every use case. Each is declared in its feature's folder; see app/use_case.h.
using Command = OneOf<std::variant<
    // orders/
    Allocate, EnterOrder, ChangeOrder, RenameOrder, CancelOrder, AmendLine, Reallocate, CancelLine,
    PlaceLine, TakePlace,
    // stock/
    AddBatch, ChangeBatch, CancelBatch, CountBatch, RelocateBatch, HoldBatch, ReleaseBatch, HoldLot,
    ReleaseLot,
    // stocktaking/
    StartStocktake, RecordCount, PostStocktake, CancelStocktake,
    // buying/
    OrderStock,
    // receiving/
    MoveShipment, ReceiveShipment, ReceiveBatches,
    // picking/
    StartPicking, RecordPick, PutDown, PutBack,
    // dispatching/
    DispatchOrder, DispatchOrders,
    // returns/
    ReturnGoods, ReverseDispatch,
    // products/
    AddProduct, ChangeProducts, RenameProduct, RetireProduct,
    // planning/
    Rebalance, FollowPlan,
    // importing/
    ImportShipments, ImportOrders, ImportStock, ImportProducts,
    // admin/
    ChangeSettings,
    // history/
    Undo>>;

} // namespace allot
