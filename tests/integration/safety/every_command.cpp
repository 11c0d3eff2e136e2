#include "every_command.h"

namespace allot::test {

std::vector<Command> everyCommand() {
    // Far enough ahead that a stored copy of the result never goes stale.
    const auto day = [](unsigned number) {
        return std::chrono::year{2130} / 3 / std::chrono::day{number};
    };
    const Sku chair{"CHAIR"};
    const Sku lamp{"Lampe-É"};
    const Sku vase{"007"};
    const BatchRef ten{"ten"};
    const BatchRef six{"six"};
    const BatchRef ship{"SH-1"};
    const BatchRef van{"SH-2"};
    const Sku rope{"ROPE"};
    const BatchRef purchase{"PO-1"};
    const StocktakeName aisle{"Aisle D"};
    const OrderId a{"A"};
    const OrderId b{"B"};
    const OrderId c{"注文-3"};
    const OrderId d{"D"};

    const auto shipments = std::make_shared<const ShipmentRows>(std::vector<ShipmentRow>{
        {RowNumber{2}, lamp, {ship, Quantity{8}, day(4), day(28), "K9", "A-2"}, "Desk lamp"},
        {RowNumber{3}, lamp, {ship, Quantity{4}, day(4), day(29), "L1"}},
        {RowNumber{4}, vase, {van, Quantity{9}, day(6)}},
        {RowNumber{5}, chair, {van, Quantity{3}, day(6)}}});
    const auto orders = std::make_shared<const OrderRows>(std::vector<OrderRow>{
        {RowNumber{2}, c, lamp, Quantity{10}, "", "O'Neil & \"Sons\"", day(9), Priority::Urgent},
        {RowNumber{3}, c, vase, Quantity{6}},
        {RowNumber{4}, c, Sku{"RUG"}, Quantity{1}, "Rug"}});

    const Plan::ProductPlan chairs{chair,
                                   {{a, {{Quantity{6}, PartState::Placed, BatchNumber{2}}}},
                                    {b, {{Quantity{10}, PartState::Placed, BatchNumber{1}}}}}};
    const auto plan = std::make_shared<const Plan>(Plan{.products = {chairs}});

    return {
        AddBatch{chair, {ten, Quantity{10}}, "Oak chair"},
        AddBatch{chair, {six, Quantity{6}}},
        Allocate{a, chair, Quantity{6}},
        Allocate{b, chair, Quantity{10}},
        FollowPlan{plan},
        Undo{},
        Rebalance{},
        ImportShipments{shipments, {"shipments.csv"}},
        ImportProducts{std::make_shared<const ProductList>(
                           ProductList{{RowNumber{2}, Sku{"WAX"}, "Wax", Barcode{"77"}, "kg"}}),
                       {"products.csv"}},
        ImportStock{std::make_shared<const ShipmentRows>(std::vector<ShipmentRow>{
                        {RowNumber{2}, Sku{"WAX"}, {BatchRef{"STOCK"}, Quantity{5}}}}),
                    {"stock.csv"}},
        ChangeProducts{{lamp}, {}, true, Quantity{50}, std::vector{Barcode{"09520000004569"}}},
        ImportOrders{orders, {"orders.csv"}, true},
        Undo{},
        ImportOrders{orders, {"orders.csv"}, true},
        EnterOrder{d, {{chair, Quantity{2}}, {vase, Quantity{2}}}, {"Birch"}},
        ChangeOrder{d, {.neededBy = day(20)}},
        MoveShipment{van, {}, day(8)},
        ChangeBatch{van, vase, Quantity{7}},
        AmendLine{a, chair, Quantity{4}},
        Reallocate{d, chair},
        PlaceLine{d, chair, van},
        TakePlace{d, vase, c},
        ReceiveShipment{ship},
        ReceiveBatches{van, {{van, vase, {Quantity{5}, day(12), "B-1"}}}},
        StartPicking{{a, c}},
        PutBack{a},
        DispatchOrder{b},
        Undo{true},
        DispatchOrder{b},
        CountBatch{six, chair, Quantity{5}, "damaged"},
        RelocateBatch{six, chair, "C-10"},
        HoldBatch{van, vase, "damp"},
        ReleaseBatch{van, vase},
        HoldBatch{BatchRef{"SH-2/2"}, vase, "recall"},
        CancelBatch{van, chair},
        CancelLine{c, Sku{"RUG"}},
        CancelOrder{d},
        ChangeOrder{a, {.shipTo = "1 Rue Haute\nLyon", .phone = "04 00", .note = "Ring twice"}},
        RenameOrder{b, OrderId{"B-2"}},
        RenameOrder{OrderId{"B-2"}, b},
        ChangeSettings{"Oak & Co", "2 Mill Lane\nLeeds", TimeZone{"UTC"}},
        RecordPick{a, chair, Quantity{3}},
        PutDown{{a}},
        DispatchOrders{.orders = {{a}}, .partial = true},
        ReverseDispatch{DispatchNumber{3}, "wrong parcel"},
        RecordPick{.order = a, .sku = chair, .quantity = Quantity{2}, .isRestMissing = true},
        ReturnGoods{b, chair, Quantity{1}, "scratched"},
        AddProduct{rope,
                   "Rope",
                   {},
                   {.unit = "cm",
                    .packs = {{"m", Quantity{100}, Barcode{"ROPE-M"}}},
                    .supplier = "Hemp & Co",
                    .leadDays = 7,
                    .reorderPoint = Quantity{500}}},
        OrderStock{purchase, day(15), "Hemp & Co", {{rope, Quantity{500}}}},
        HoldLot{"R2", "recall"},
        ReceiveBatches{purchase,
                       {{purchase,
                         rope,
                         {Quantity{300},
                          {},
                          "D-1",
                          {},
                          "R1",
                          {{Quantity{100}, "D-2"}, {Quantity{100}, {}, {}, "R2"}}}}}},
        RelocateBatch{purchase, rope, "D-3", Quantity{50}, "D-1"},
        HoldBatch{purchase, rope, "frayed", Quantity{20}},
        ReleaseLot{"R2"},
        RenameProduct{rope, Sku{"ROPE-8"}},
        StartStocktake{aisle, {"D-"}, true},
        RecordCount{aisle, rope, {"D-2", Quantity{90}}},
        PostStocktake{aisle, PostStocktake::Uncounted::Keep},
        StartStocktake{aisle},
        CancelStocktake{aisle},
        RetireProduct{Sku{"RUG"}},
        // Its first row takes back what has left, which stays as news.
        ImportOrders{std::make_shared<const OrderRows>(std::vector<OrderRow>{
                         {RowNumber{2}, b, chair, Quantity{1}},
                         {RowNumber{3}, OrderId{"LATE"}, Sku{"WAX"}, Quantity{1}}}),
                     {"later.csv"}},
    };
}

} // namespace allot::test
