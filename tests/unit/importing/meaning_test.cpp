#include "domain/orders/sales_order.h"
#include "fake_files.h"

namespace allot::importing {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::IsEmpty;

/// Each open row as "order sku quantity", then "bad" for each bad cell; or "?" for a question.
std::string openIn(const Reading &reading) {
    if (!reading.questions.empty())
        return "?";
    const std::vector<std::string> rows = rowsOf(reading);
    std::string text;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (reading.meanings->of(index, {}).state == RowState::Open)
            text += rows[index].substr(0, rows[index].find(" 20")) + "; ";
    }
    for (std::size_t bad = 0; bad < reading.badCells.size(); ++bad)
        text += "bad; ";
    return text.substr(0, text.size() - 2);
}

OrderDetails detailsIn(const Reading &reading, const char *order) {
    const DistinctTexts &texts = reading.meanings->texts;
    const RowMeanings::Details &details = reading.meanings->details.at(OrderId{order});
    return {texts[details.shipTo], texts[details.phone], texts[details.mail], texts[details.note]};
}

TEST(Statuses, CloseRowsInSevenLanguages) {
    for (const char *file :
         {"Order|SKU|Qty|Order status\nA|X|1|Open\nB|X|2|Shipped\nC|X|3|Canceled",
          "N° commande|UGS|Qté|Statut\nA|X|1|En cours\nB|X|2|Expédiée\nC|X|3|Annulée",
          "Auftrag|Art.-Nr.|Menge|Auftragsstatus\nA|X|1|offen\nB|X|2|versendet\nC|X|3|storniert",
          "Pedido|Código|Cantidad|Estado\nA|X|1|Pendiente\nB|X|2|Enviado\nC|X|3|Anulado",
          "Pedido|Código|Qtde|Situação\nA|X|1|Em aberto\nB|X|2|Entregue\nC|X|3|Cancelado",
          "注文番号|品番|数量|ステータス\nA|X|1|未出荷\nB|X|2|出荷済み\nC|X|3|キャンセル",
          "订单号|货号|数量|订单状态\nA|X|1|待发货\nB|X|2|已发货\nC|X|3|已取消"}) {
        const Reading reading = orders(file);
        EXPECT_EQ(openIn(reading), "A X 1") << file;
        ASSERT_EQ(reading.closed.size(), 2U) << file;
        EXPECT_EQ(reading.closed[0].state, RowState::Done) << file;
        EXPECT_EQ(reading.closed[1].state, RowState::Cancelled) << file;
    }
}

TEST(Statuses, ThatSayShippedAreOpenToTheBuyer) {
    EXPECT_EQ(
        openIn(shipments("ref|sku|qty|eta|status\nS|A|1|2027-03-04|Shipped\nS|B|1|tbc|Received")),
        "S A 1");
}

TEST(Statuses, ThatAreUnknownAreAskedAboutOnce) {
    const std::string file =
        "orderid|sku|qty|Status\nA|X|1|Z1\nB|X|2|Z9\nC|X|3|Z1\nD|X|4|Partially shipped";
    EXPECT_EQ(onlyQuestion<WhichStatus>(orders(file)).values.size(), 3U);
    const Reading answered = orders(file, {.statuses = {{"z1", RowState::Open},
                                                        {"z9", RowState::Done},
                                                        {"partially shipped", RowState::Done}}});
    EXPECT_EQ(openIn(answered), "A X 1; C X 3");
    EXPECT_EQ(openIn(orders(file, {.knownProfiles = {profileOf(answered, ProfileName{"Shop"})}})),
              "A X 1; C X 3");
    EXPECT_EQ(orders(file, {.columns = {{Field::Status, {}}}}).openRows, 4);
}

TEST(Statuses, OfThePaymentOnlyMatterOnceItHasGoneBack) {
    EXPECT_EQ(openIn(orders("orderid|sku|qty|Payment status\nA|X|1|Completed\nB|X|2|Refunded")),
              "A X 1");
}

TEST(Statuses, AreToldFromTheStateOfAnAddress) {
    EXPECT_EQ(openIn(orders("orderid|sku|qty|City|State\nA|X|1|Austin|TX")), "A X 1");
    EXPECT_EQ(openIn(orders("orderid|sku|qty|City|State\nA|X|1|Austin|open\nB|X|1|Waco|closed")),
              "A X 1");
}

TEST(ClosedRows, AreNeverBadOnes) {
    EXPECT_EQ(openIn(orders("orderid|sku|qty|status\nA|X|1|open\nB||0|cancelled\nC|X|-1|closed")),
              "A X 1");
}

TEST(DatesOfShipping, CloseRowsOrAreAskedAbout) {
    EXPECT_EQ(openIn(orders("orderid|sku|qty|shippedDate|Cancelled\nA|X|1|NULL|N\nB|X|2|2026-12-01|"
                            "N\nC|X|3|0000-00-00|Y")),
              "A X 1");
    const std::string file = "orderid|sku|qty|Ship Date\nA|X|1|\nB|X|2|2026-12-01";
    EXPECT_EQ(onlyQuestion<WhichColumn>(orders(file)).field, Field::ShippedOn);
    EXPECT_EQ(openIn(orders(file, {.columns = {{Field::ShippedOn, {"Ship Date"}}}})), "A X 1");
    EXPECT_EQ(openIn(orders(file, {.columns = {{Field::NeededBy, {"Ship Date"}}}})),
              "A X 1; B X 2");
}

TEST(DatesOfShipping, AndFlagsAreFoundByTheWordsOfTheirHeaders) {
    for (const char *columns :
         {"is_shipped\nA|X|1|0\nB|X|2|1", "Shipped Time\nA|X|1|\nB|X|2|2026-12-01 10:00",
          "Closed\nA|X|1|N\nB|X|2|Y", "Order Void\nA|X|1|no\nB|X|2|yes"})
        EXPECT_EQ(openIn(orders(std::string{"orderid|sku|qty|"} + columns)), "A X 1") << columns;
    EXPECT_EQ(openIn(orders("orderid|sku|qty|Date Completed\nA|X|1|2026-12-01")), "?");
    EXPECT_EQ(openIn(orders("orderid|sku|qty|Shipped To|To Be Shipped On\nA|X|1|Leeds|2026-12-01")),
              "A X 1");
}

TEST(OpenQuantities, AreGivenOrWorkedOut) {
    for (const char *file : {"orderid|sku|qty|Remaining Qty\nA|X|5|2\nB|X|4|0",
                             "orderid|sku|Open Quantity\nA|X|2\nB|X|0",
                             "orderid|sku|qty|Qty Shipped\nA|X|5|3\nB|X|4|6",
                             "orderid|sku|qty|Shipped|Cancelled\nA|X|5|2|1\nB|X|4||4",
                             "commande|UGS|Qté|Qté livrée\nA|X|5|3\nB|X|4|4",
                             "Auftrag|Art-Nr|Menge|Offene Menge\nA|X|5|2\nB|X|4|0",
                             "pedido|código|cantidad|cantidad pendiente\nA|X|5|2\nB|X|4|0",
                             "受注番号|品番|数量|未出荷数\nA|X|5|2\nB|X|4|0",
                             "订单号|货号|数量|已发货数量\nA|X|5|3\nB|X|4|4"})
        EXPECT_EQ(openIn(orders(file)), "A X 2") << file;
}

TEST(RivalColumns, AreAskedAboutOnlyIfTheyDiffer) {
    EXPECT_EQ(openIn(orders("Order|Item no|Part no|Qty|Units\nA|X|X|2|2.0")), "A X 2");
    EXPECT_EQ(openIn(orders("Order|Item no|Part no|Qty\nA||X|2")), "A X 2");
    EXPECT_EQ(openIn(orders("Order|SKU|Qty|Total qty\nA|X|2|9")), "?");
    std::string file = "Order|Item no|Part no|Qty";
    for (int row = 0; row < 200; ++row)
        file += "\nA|X|X|1";
    EXPECT_EQ(onlyQuestion<WhichColumn>(orders(file + "\nA|X|Y|1")).field, Field::Sku);
}

TEST(RivalColumns, GiveWayToTheAdvicesOwnNumberButALotIsNoReference) {
    EXPECT_EQ(openIn(shipments("PO|ASN|SKU|Qty|ETA\nP|S|X|2|2027-03-04")), "S X 2");
    EXPECT_EQ(onlyQuestion<WhichColumn>(shipments("Lot|SKU|Qty|ETA\nL|X|2|2027-03-04")).field,
              Field::Reference);
}

TEST(Cartons, TimesPiecesAreTheQuantity) {
    for (const char *columns :
         {"Cartons|Pcs per carton\n2027-03-04|S|X|2|6",
          "Qty|Pack size|Total qty\n2027-03-04|S|X|2|6|12",
          "Qty|UoM|Pack size\n2027-03-04|S|X|0.5|Box|24",
          "Qty|UoM|Pack size\n2027-03-04|S|X|12|pcs|24",
          "Kartons|Stück pro Karton\n2027-03-04|S|X|2|6", "箱数|入数\n2027-03-04|S|X|2|6"})
        EXPECT_EQ(openIn(shipments(std::string{"eta|ref|sku|"} + columns)), "S X 12") << columns;

    const std::string unclear = "eta|ref|sku|qty|Pack size\n2027-03-04|S|X|2|6";
    onlyQuestion<WhetherPacks>(shipments(unclear));
    EXPECT_EQ(openIn(shipments(unclear, {.columns = {{Field::PackSize, {"Pack size"}}}})),
              "S X 12");
    EXPECT_EQ(openIn(shipments(unclear, {.columns = {{Field::PackSize, {}}}})), "S X 2");
}

TEST(RowsThatContinueAnOrder, TakeWhatHoldsForIt) {
    EXPECT_EQ(openIn(orders("orderid|customer|status|sku|qty\nA|Ann|open|X|1\n|||Y|2\nB|Bob|"
                            "cancelled|X|3\nB|||Y|4")),
              "A X 1; A Y 2");
    const std::string bare = "orderid|sku|qty\nA|X|1\n|Y|2";
    EXPECT_EQ(openIn(orders(bare)), "A X 1; bad");
    EXPECT_EQ(openIn(orders(bare, {.fillsDown = true})), "A X 1; A Y 2");
    EXPECT_EQ(openIn(orders("orderid|sku|qty|status\nA|X|1|cancelled\nA|Y|2|")), "A Y 2");
}

TEST(Footers, AreLeftOutButARowThatWasCutShortIsNot) {
    EXPECT_EQ(openIn(orders("orderid|sku|qty\nA|X|1\nPrinted on 4 March\nPage 1")), "A X 1");
    EXPECT_EQ(openIn(orders("orderid|sku|qty\nA|X|1\nB")), "A X 1; bad; bad");
    EXPECT_EQ(openIn(orders("orderid|sku|qty\nA|X|1\nSO 2\nC|X|1")), "A X 1; C X 1; bad; bad");
}

TEST(Addresses, AreMadeOfTheirColumns) {
    const Reading reading = orders("orderid|sku|qty|Billing City|Ship Name|Ship Address1|Ship "
                                   "City|Ship State|Ship Zipcode|Phone|Notes\n"
                                   "A|X|1|Waco|Ann Lee|1 Main St|Austin|TX|78701|555|Ring twice");
    EXPECT_EQ(detailsIn(reading, "A"),
              (OrderDetails{"Ann Lee\n1 Main St\nAustin TX 78701", "555", "", "Ring twice"}));
    EXPECT_EQ(reading.orders->at(0).customer, "Ann Lee");
    EXPECT_EQ(
        detailsIn(orders("Auftrag|Art-Nr|Menge|Kunde|Straße|PLZ|Ort\nA|X|1|Berg|Ring 5|50667|Köln"),
                  "A")
            .shipTo,
        "Ring 5\n50667 Köln");
}

TEST(Expiries, AreNeverIgnored) {
    const std::string header = "ref|sku|qty|eta|expiry\nS|A|1||";
    EXPECT_THAT(causesOf(shipments(header + "spring")), ElementsAre(BadCell::Cause::NotADate));
    EXPECT_EQ(shipments(header + "11/2026").shipments->at(0).advice.expiry, Date{2026y / 11 / 30});
    EXPECT_TRUE(onlyQuestion<WhichDateOrder>(shipments(header + "11/28")).isMonth);
}

TEST(Lists, AreToldByTheirHeaders) {
    for (const char *file : {"SKU|On hand\nA|0", "Item code|Bin|Qty\nA|B|1", "品番|在庫数\nA|1",
                             "Ref|Artikel|Bestand\nR|A|1"})
        EXPECT_TRUE(read(file, {}).stock) << file;
    EXPECT_TRUE(read("SKU|Name|EAN|Supplier\nA|Lamp|5012345678900|Nordholz", {}).products);
}

TEST(KnownExports, AreWellFormed) {
    std::set<std::string_view> makers;
    for (const KnownExport &known : knownExports()) {
        makers.insert(known.maker);
        EXPECT_FALSE(known.needs.empty()) << known.maker;
        EXPECT_TRUE(known.columns.contains(Field::Sku) && known.columns.contains(Field::Quantity))
            << known.maker;
    }
    EXPECT_THAT(makers, ElementsAre("Amazon", "Etsy", "Odoo", "Shopify", "WooCommerce", "eBay"));
}

TEST(KnownExports, NeedNoQuestion) {
    const std::vector<std::pair<std::string_view, const char *>> files{
        {"WooCommerce", "Order Number|Order Status|First Name (Shipping)|Last Name (Shipping)|City "
                        "(Shipping)|SKU|Item #|Item Name|Quantity (- Refund)\n"
                        "A|Processing|Ann|Lee|Leeds|X|1|Mug|2\nA|Processing|Ann|Lee|Leeds|Y|2|Rug|"
                        "0\nB|Completed|Bob|Ray|York|X|1|Mug|1\nC|Failed|Cy|Fox|Bath|X|1|Mug|1"},
        {"Etsy", "Sale Date|Item Name|Buyer|Quantity|Listing ID|Date Shipped|Ship Name|Order "
                 "ID|SKU\n10/03/26|Mug|ann|2|9||Ann|A|X\n10/03/26|Mug|bob|1|9|10/04/26|Bob|B|X"},
        {"eBay", "Sales Record Number|Order Number|Buyer Name|Item Number|Item Title|Custom "
                 "Label|Quantity|Shipped On Date\n"
                 "1|A|Ann||||2|\n1|A||30|Mug|X|2|\n2|B|Bob||||2|Dec-17-26\n2|B||30|Mug|X|1|\n2|B||"
                 "31|Rug|Y|1|"},
        {"Odoo", "Order Reference|Customer|Status|Order Lines/Product|Order Lines/Quantity|Order "
                 "Lines/Delivery Quantity\n"
                 "A|Ann|Sales Order|[X] Mug|5.0|3.0\n||||0.0|0.0\n|||[Y] "
                 "Rug|1.0|1.0\nB|Bob|Quotation|[X] Mug|1.0|0.0"},
        {"Odoo",
         "Order Reference|Vendor|Status|Expected Arrival|Order Lines/Product|Order "
         "Lines/Quantity|Order Lines/Received Qty\n"
         "A|Nordholz|Purchase Order|2027-03-04 10:00:00|[Y] Rug|1.0|1.0\n||||[X] Mug|5.0|3.0"}};
    for (const auto &[maker, file] : files) {
        const Reading reading = read(file, {});
        ASSERT_TRUE(reading.layout.known) << file;
        EXPECT_EQ(reading.layout.known->maker, maker);
        EXPECT_EQ(openIn(reading), "A X 2") << file;
    }
}

TEST(KnownExports, TellOdoosReceiptsFromItsDeliveries) {
    const std::string header =
        "Reference|Scheduled Date|Status|Stock Moves/Product|Stock Moves/Demand\n";
    const std::string receipt = "WH/IN/1|2027-03-04|Ready|[X] Mug|2\n";
    EXPECT_THAT(rowsOf(read(header + receipt, {})), ElementsAre("WH/IN/1 X 2 2027-03-04"));
    EXPECT_EQ(openIn(orders(header + receipt + "WH/OUT/1|2027-03-04|Ready|[X] Mug|1")),
              "WH/OUT/1 X 1");
    EXPECT_THAT(orders(header + receipt).badCells, IsEmpty());
}

} // namespace
} // namespace allot::importing
