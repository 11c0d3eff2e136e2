#include "ui/desktop/features/welcome/sample_warehouse.h"

#include <map>
#include <memory>
#include <string_view>

namespace allot::desktop {

namespace {

using Days = std::optional<int>; ///< Counted from today.

struct SampleBatch {
    std::string_view reference;
    std::string_view sku;
    int quantity;
    Days eta;
    std::string_view location;
    Days expiry;
    std::string_view lot;
};

struct SampleOrder {
    std::string_view id;
    std::string_view customer;
    std::vector<std::pair<std::string_view, int>> lines;
    Days neededBy;
    Priority priority = Priority::Normal;
};

std::map<std::string_view, std::string_view> sampleNames() {
    return {{"ASH-SHELF", "Ash bookshelf"},     {"BIRCH-BED", "Birch double bed"},
            {"BRASS-LAMP", "Brass floor lamp"}, {"CANE-CHAIR", "Cane armchair"},
            {"ELM-BENCH", "Elm hall bench"},    {"LINEN-SOFA", "Linen sofa, 3 seats"},
            {"OAK-CHAIR", "Oak dining chair"},  {"OAK-TABLE", "Oak dining table"},
            {"PINE-DESK", "Pine writing desk"}, {"STEEL-STOOL", "Steel bar stool"},
            {"TEAK-OIL", "Teak oil, 500 ml"},   {"WOOL-RUG", "Wool rug, 2 × 3 m"}};
}

std::vector<SampleBatch> sampleBatches() {
    return {{"SH-081", "ASH-SHELF", 10, {}, "B-2"},
            {"SH-081", "PINE-DESK", 18, {}, "B-7"},
            {"SH-081", "TEAK-OIL", 48, {}, "D-1", 21, "T2207"},
            {"SH-088", "OAK-TABLE", 14, {}, "A-1"},
            {"SH-088", "OAK-CHAIR", 40, {}, "A-2"},
            {"SH-088", "ELM-BENCH", 12, {}, "A-10"},
            {"SH-092", "ASH-SHELF", 6, {}, "B-3"},
            {"SH-092", "BRASS-LAMP", 30, {}, "C-4"},
            {"SH-092", "STEEL-STOOL", 24, {}, "C-1"},
            {"SH-095", "LINEN-SOFA", 5, {}, "E-1"},
            {"SH-095", "WOOL-RUG", 16, {}, "E-6"},
            {"SH-095", "CANE-CHAIR", 8, {}, "E-3"},
            {"SH-097", "TEAK-OIL", 120, {}, "D-2", 400, "T2315"},
            {"SH-101", "BIRCH-BED", 10, -3},
            {"SH-101", "PINE-DESK", 12, -3},
            {"SH-103", "STEEL-STOOL", 36, 0},
            {"SH-103", "BRASS-LAMP", 20, 0},
            {"SH-104", "OAK-CHAIR", 60, 3},
            {"SH-104", "OAK-TABLE", 10, 3},
            {"SH-107", "LINEN-SOFA", 8, 12},
            {"SH-107", "CANE-CHAIR", 14, 12},
            {"SH-110", "OAK-CHAIR", 80, 24},
            {"SH-110", "BIRCH-BED", 12, 24}};
}

std::vector<SampleOrder> sampleOrders() {
    return {
        {"SO-1038", "Quayside Rooms", {{"OAK-TABLE", 2}, {"OAK-CHAIR", 8}}},
        {"SO-1039", "Fern & Flint", {{"WOOL-RUG", 3}, {"BRASS-LAMP", 4}}},
        {"SO-1040", "Tallow Lane Café", {{"STEEL-STOOL", 12}, {"TEAK-OIL", 6}}, 2},
        {"SO-1041", "Birch & Co", {{"OAK-CHAIR", 24}, {"ASH-SHELF", 6}}, 7},
        {"SO-1042",
         "Nordhaus",
         {{"OAK-TABLE", 2}, {"OAK-CHAIR", 12}, {"ELM-BENCH", 2}, {"TEAK-OIL", 4}},
         10},
        {"SO-1043", "Casa Luz", {{"ASH-SHELF", 12}}, 14},
        {"SO-1044", "Maison Perrel", {{"LINEN-SOFA", 4}, {"WOOL-RUG", 4}, {"BRASS-LAMP", 6}}},
        {"SO-1045", "Harbour View Inn", {{"BIRCH-BED", 8}, {"PINE-DESK", 8}}, 9},
        {"SO-1046", "Studio Kestrel", {{"PINE-DESK", 6}, {"OAK-CHAIR", 6}}, 1, Priority::Urgent},
        {"SO-1047", "The Copper Pot", {{"OAK-CHAIR", 30}, {"OAK-TABLE", 8}}, 6},
        {"SO-1048", "Larkfield Library", {{"LINEN-SOFA", 3}, {"BRASS-LAMP", 10}}, 8},
        {"SO-1049", "Fern & Flint", {{"CANE-CHAIR", 6}, {"ELM-BENCH", 4}}, 20},
        {"SO-1050", "Kino Bar", {{"STEEL-STOOL", 40}}, 5},
        {"SO-1051", "Atelier Sora", {{"WOOL-RUG", 12}, {"TEAK-OIL", 12}}, 18},
        {"SO-1052", "Millrace Hall", {{"OAK-CHAIR", 50}, {"OAK-TABLE", 6}}, 30},
        {"SO-1053", "Nordhaus", {{"BIRCH-BED", 6}, {"BRASS-LAMP", 6}}},
        {"SO-1054", "Orchard Day School", {{"ASH-SHELF", 4}, {"ELM-BENCH", 3}}, 15},
        {"SO-1055", "Casa Luz", {{"TEAK-OIL", 24}, {"WOOL-RUG", 2}}}};
}

std::optional<Date> dateOf(Days days, Date today) {
    return days ? std::optional(addDays(today, *days)) : std::nullopt;
}

ImportShipments importOfBatches(Date today) {
    const auto names = sampleNames();
    std::vector<ShipmentRow> rows;
    for (const SampleBatch &batch : sampleBatches()) {
        rows.push_back(
            {static_cast<RowNumber>(rows.size() + 2),
             Sku{batch.sku},
             {BatchRef{batch.reference}, Quantity{batch.quantity}, dateOf(batch.eta, today),
              dateOf(batch.expiry, today), std::string(batch.lot), std::string(batch.location)},
             std::string(names.at(batch.sku))});
    }
    return {std::make_shared<const ShipmentRows>(rows), {"shipments.csv"}};
}

ImportOrders importOfOrders(Date today) {
    std::vector<OrderRow> rows;
    for (const SampleOrder &order : sampleOrders()) {
        for (const auto &[sku, quantity] : order.lines) {
            rows.push_back({static_cast<RowNumber>(rows.size() + 2),
                            OrderId{order.id},
                            Sku{sku},
                            Quantity{quantity},
                            {},
                            std::string(order.customer),
                            dateOf(order.neededBy, today),
                            order.priority});
        }
    }
    return {std::make_shared<const OrderRows>(rows), {"orders.csv"}};
}

ChangeOrder addressed(std::string_view order, const OrderDetails &details) {
    return {OrderId{order},
            {.shipTo = details.shipTo,
             .phone = details.phone,
             .mail = details.mail,
             .note = details.note}};
}

ChangeProducts boughtFrom(std::string_view supplier, int leadDays,
                          std::initializer_list<std::string_view> skus) {
    return {.skus = std::vector<Sku>(skus.begin(), skus.end()),
            .trade = {.supplier = std::string(supplier), .leadDays = leadDays}};
}

ChangeProducts reordered(std::string_view sku, int point, int level, const Pack &pack) {
    return {
        .skus = {Sku{sku}},
        .trade = {.packs = {pack}, .reorderPoint = Quantity{point}, .reorderTo = Quantity{level}}};
}

} // namespace

std::vector<Command> sampleWarehouse(Date today) {
    const StocktakeName aisle{"Aisle E"};
    return {
        ChangeSettings{.name = "Alder Yard Furniture",
                       .address = "Unit 4, Alder Yard\nWestmere WM2 7QD",
                       .rule = AllocationRule::Flexible},
        importOfBatches(today),

        importOfOrders(today),
        addressed("SO-1038", {"2 Capstan Wharf\nSaltby SB1 3AE", "01632 960114"}),
        addressed("SO-1039",
                  {"17 Glebe Row\nWestmere WM1 5HT", "01632 960271", "shop@fern.example"}),
        addressed("SO-1040", {"9 Tallow Lane\nSaltby SB2 8LP", {}, {}, "Deliver before 9:00."}),
        addressed("SO-1042", {"Goods inwards\n40 Foundry Road\nEastwick EW4 1NN", "01632 960533",
                              "orders@nordhaus.example", "Ring the bell at the side gate."}),
        DispatchOrder{.order = OrderId{"SO-1038"}, .carriage = {"Own van"}},
        DispatchOrder{.order = OrderId{"SO-1039"}, .carriage = {"Heron Freight", "HF20417736"}},
        HoldBatch{BatchRef{"SH-095"}, Sku{"CANE-CHAIR"}, "Cracked frames"},
        RelocateBatch{BatchRef{"SH-097"}, Sku{"TEAK-OIL"}, "D-9", Quantity{72}},
        boughtFrom("Marlow Joinery", 10, {"ASH-SHELF", "BIRCH-BED", "ELM-BENCH", "PINE-DESK"}),
        boughtFrom("Tern Home Supplies", 5, {"BRASS-LAMP", "TEAK-OIL", "WOOL-RUG"}),
        reordered("TEAK-OIL", 150, 240, {"box", Quantity{12}}),
        reordered("BRASS-LAMP", 25, 40, {"carton", Quantity{4}}),
        StartStocktake{aisle, {.prefix = "E"}},
        RecordCount{aisle, Sku{"LINEN-SOFA"}, {"E-1", Quantity{5}}},
        RecordCount{aisle, Sku{"WOOL-RUG"}, {"E-6", Quantity{12}}},
        StartPicking{{OrderId{"SO-1040"}}}};
}

} // namespace allot::desktop
