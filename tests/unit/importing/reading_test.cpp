#include "fake_files.h"

#include <gmock/gmock.h>

#include <stdexcept>

namespace allot::importing {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::IsEmpty;
using Cause = BadCell::Cause;

TEST(BadRows, AreAllReportedWithRowColumnValueAndCause) {
    const Reading reading = orders("orderid|sku|qty\nA|CHAIR|-350\nA|DESK|2.5\nA| |x\nA|LAMP|0\n"
                                   "A|9.52E+12|1000000001\nA|12E3|1\nA|#N/A|1\nA|K\xF6LN|1");

    EXPECT_THAT(rowsOf(reading), ElementsAre("A 12E3 1"));
    EXPECT_THAT(causesOf(reading),
                ElementsAre(Cause::Negative, Cause::Fraction, Cause::Empty, Cause::NotANumber,
                            Cause::Zero, Cause::LostDigits, Cause::TooLarge, Cause::FormulaError,
                            Cause::Garbled));
    EXPECT_EQ(reading.badCells[1].place, (CellPlace{RowNumber{3}, 2}));
    EXPECT_EQ(reading.badCells[1].value, "2.5");
    EXPECT_FALSE(reading.mayCancelLeftOut());
}

TEST(BadRows, IncludeOneThatAStraySeparatorHasWidened) {
    EXPECT_THAT(causesOf(orders("orderid|sku|qty\nA|LAMP|1|200")),
                ElementsAre(Cause::BeyondHeader));
    EXPECT_THAT(causesOf(orders("orderid|sku|qty|\nA|LAMP|1|200|")),
                ElementsAre(Cause::BeyondHeader));
    EXPECT_THAT(rowsOf(orders("orderid|sku|qty\nA|LAMP|1||")), ElementsAre("A LAMP 1"));
}

TEST(BadRows, BecomeGoodWhenTheCellIsCorrected) {
    const Request request{.corrections = {{{RowNumber{3}, 2}, "4"}}};
    EXPECT_THAT(rowsOf(orders("orderid|sku|qty\nA|LAMP|1\nA|DESK", request)),
                ElementsAre("A LAMP 1", "A DESK 4"));
}

TEST(Etas, EmptyMeansTheWarehouseButUnreadableIsBad) {
    const Reading reading = shipments("ref|sku|qty|eta\nS|A|0|\nS|B|1|tbc\nS|C|1|2027-02-31\n"
                                      "S|D|1|31/02/27\nS|E|1|In stock");

    EXPECT_THAT(rowsOf(reading), ElementsAre("S A 0 warehouse", "S E 1 warehouse"));
    EXPECT_THAT(causesOf(reading),
                ElementsAre(Cause::NotADate, Cause::NoSuchDay, Cause::NoSuchDay));
    EXPECT_EQ(reading.rowsInWarehouse, 2);
}

TEST(Etas, AndExpiriesThatWereSavedAsSerialNumbersAreBad) {
    EXPECT_THAT(causesOf(shipments("ref|sku|qty|eta|expiry\nS|A|1|46461|46800")),
                ElementsAre(Cause::SerialDate, Cause::SerialDate));
}

TEST(Etas, UnderAnUnknownHeaderAreAskedAbout) {
    const std::string file = "ref|sku|qty|Saapuu\nS|A|1|2027-03-04";
    const auto question = onlyQuestion<WhichColumn>(shipments(file));

    EXPECT_EQ(question.field, Field::Eta);
    EXPECT_THAT(question.candidates, ElementsAre(3));
    EXPECT_THAT(rowsOf(shipments(file, {.columns = {{Field::Eta, {"saapuu"}}}})),
                ElementsAre("S A 1 2027-03-04"));
}

TEST(Etas, AndReferencesCanBeGivenForAPackingList) {
    EXPECT_EQ(shipments("Item|Qty\nA|1").questions.size(), 2U);
    EXPECT_THAT(rowsOf(shipments("Item|Qty\nA|1\nTotal|1", {.owner = "PL", .eta = 2027y / 3 / 4})),
                ElementsAre("PL A 1 2027-03-04"));
}

TEST(DateOrders, AreSettledByTheColumnThenByOtherColumns) {
    EXPECT_THAT(rowsOf(shipments("ref|sku|qty|eta\nS|A|1|04/05/2027\nS|B|1|28/05/2027")),
                ElementsAre("S A 1 2027-05-04", "S B 1 2027-05-28"));
    EXPECT_THAT(rowsOf(shipments("ref|sku|qty|eta|Sent\nS|A|1|04/05/2027|03/25/2027")),
                ElementsAre("S A 1 2027-04-05"));
    EXPECT_THAT(rowsOf(shipments("ref|sku|qty|eta\nS|A|1|04/04/2027\nS|B|1|28/05/27")),
                ElementsAre("S A 1 2027-04-04", "S B 1 2027-05-28"));
}

TEST(DateOrders, AreOtherwiseAskedAbout) {
    const std::string file = "ref|sku|qty|eta\n13/05/27|A|1|2027-01-30\nS|A|1|04/05/2027";

    EXPECT_EQ(onlyQuestion<WhichDateOrder>(shipments(file)).date.place.row, RowNumber{3});
    EXPECT_EQ(rowsOf(shipments(file, {.dateOrder = DateOrder::MonthFirst})).back(),
              "S A 1 2027-04-05");
}

TEST(DateOrders, ThatAreMixedInAColumnAreRefused) {
    const std::string file = "ref|sku|qty|eta\nS|A|1|28/05/2027\nS|B|1|05/28/2027";

    EXPECT_EQ(onlyQuestion<MixedDateOrders>(shipments(file)).monthFirst.value, "05/28/2027");
    EXPECT_THAT(causesOf(shipments(file, {.dateOrder = DateOrder::DayFirst})),
                ElementsAre(Cause::OtherDateOrder));
}

TEST(DateOrders, WithAShortYearFirstAreNotTakenForDays) {
    const std::string file = "ref|sku|qty|eta\nS|A|1|27/03/04";

    EXPECT_TRUE(onlyQuestion<WhichDateOrder>(shipments(file)).mayBeYearFirst);
    EXPECT_THAT(rowsOf(shipments("ref|品番|数量|納期\nS|A|1|27/03/26")), ElementsAre("?"));
    EXPECT_THAT(rowsOf(shipments(file, {.dateOrder = DateOrder::YearFirst})),
                ElementsAre("S A 1 2027-03-04"));
}

TEST(DecimalMarks, AreSettledByTheColumnThenByOtherColumns) {
    const Reading reading = orders("orderid|sku|qty\nA|W|1.200\nA|X|2,5\nA|Y|12,00\nA|Z|1 200");

    EXPECT_THAT(rowsOf(reading), ElementsAre("A W 1200", "A Y 12", "A Z 1200"));
    EXPECT_THAT(causesOf(reading), ElementsAre(Cause::Fraction));
    EXPECT_THAT(rowsOf(orders("orderid|sku|qty|Prix\nA|X|1,000|5,50\nA|Y|2,000|2,92")),
                ElementsAre("A X 1", "A Y 2"));
}

TEST(DecimalMarks, AreOtherwiseAskedAbout) {
    const std::string file = "orderid|sku|qty\nA|1.5|1.200\nA|Y|7";

    EXPECT_EQ(onlyQuestion<WhichDecimalMark>(orders(file)).number.value, "1.200");
    EXPECT_EQ(rowsOf(orders(file, {.decimalMark = DecimalMark::Comma})).front(), "A 1.5 1200");
    EXPECT_THAT(causesOf(orders(file, {.decimalMark = DecimalMark::Point})),
                ElementsAre(Cause::Fraction));
}

TEST(Columns, ThatRivalEachOtherAreAskedAbout) {
    const auto question = onlyQuestion<WhichColumn>(orders("Order|Item no|Part no|Qty\nA|X|Y|1"));

    EXPECT_EQ(question.field, Field::Sku);
    EXPECT_THAT(question.candidates, ElementsAre(1, 2));
    EXPECT_THAT(rowsOf(orders("Product|Qty|Product code|Order\nLamp|1|X|A")), ElementsAre("A X 1"));
}

TEST(Columns, OfNamesServeAsSkusOnlyIfNothingElseCould) {
    EXPECT_THAT(rowsOf(orders("Order|Product name|Qty|Price\nA|Lamp|1|3")),
                ElementsAre("A Lamp 1"));
    EXPECT_THAT(rowsOf(orders("Order|Tuote|Product name|Qty\nA|X|Lamp|1")), ElementsAre("?"));
    EXPECT_THAT(rowsOf(orders("orderid|name|qty\nA|Lamp|1")), ElementsAre("?"));
}

TEST(Columns, OfOrderDatesAreNotNeededByDates) {
    const Reading reading =
        orders("Order|SKU|Qty|InvoiceDate|Order Date|Date\nA|X|1|2027-03-04|2027-03-04|2027-03-04");
    EXPECT_FALSE(reading.orders->at(0).neededBy);
}

TEST(Columns, ThatAreOptionalAndDoNotFitAreIgnoredUnlessChosen) {
    const std::string file =
        "orderid|sku|qty|priority|needed_by\nA|X|1|10|2027-03-04\nB|X|1|20|n/a";
    const Reading reading = orders(file);

    EXPECT_EQ(reading.ignored.at(Field::Priority).value, "10");
    EXPECT_THAT(rowsOf(reading), ElementsAre("A X 1", "B X 1"));
    EXPECT_EQ(reading.orders->at(0).neededBy, Date{2027y / 3 / 4});
    EXPECT_EQ(orders(file, {.columns = {{Field::Priority, {"priority"}}}}).badCells.size(), 2U);
}

TEST(Columns, AreChosenByPositionWhereThereIsNoHeader) {
    const std::string file = "A|LAMP|3\nB|DESK|4";
    const Request request{
        .columns = {{Field::Order, {"1", 0}}, {Field::Sku, {"2", 1}}, {Field::Quantity, {"3", 2}}}};

    EXPECT_EQ(orders(file).questions.size(), 3U);
    EXPECT_THAT(rowsOf(orders(file, request)), ElementsAre("A LAMP 3", "B DESK 4"));
    EXPECT_THAT(rowsOf(orders("Tilaus|Tuote|Määrä\nA|LAMP|3", request)), ElementsAre("A LAMP 3"));
}

TEST(Tables, AreFoundAmongTitlesHeadersAndTotals) {
    const Reading reading = orders("Orders for March\nOrder no|4711|Delivery date|2027-03-04\n\n"
                                   "|Order|SKU|Qty\n|||pcs\n|A|LAMP|3\n|ORDER|sku|QTY\n"
                                   "|A|TOTAL|4\n|A Total||7\n|||7\n|||TOTAL QTY: 7\n");

    EXPECT_THAT(rowsOf(reading), ElementsAre("A LAMP 3", "A TOTAL 4"));
    EXPECT_THAT(reading.badCells, IsEmpty());
    EXPECT_EQ(reading.layout.headerRow, RowNumber{4});
    EXPECT_EQ(reading.setAside.size(), 7U);
}

TEST(Tables, DoNotLoseARowThatOnlyLacksItsSku) {
    EXPECT_THAT(causesOf(orders("orderid|sku|qty|name\nA|X|1|\nA|Y|1|\nA||2|Total")),
                ElementsAre(Cause::Empty));
}

TEST(Kinds, AreToldByTheHeadersOrAskedAbout) {
    EXPECT_TRUE(read("ASN|Item|Qty|ETA\nS|A|1|", {}).shipments);
    EXPECT_TRUE(read("Order no|Item|Qty\nS|A|1", {}).orders);
    onlyQuestion<WhichKind>(read("Item|Qty\nA|1", {}));
}

TEST(Profiles, AreChosenAgainByTheirHeadersInAnyOrder) {
    const Request answers{.columns = {{Field::Reference, {"Erä"}},
                                      {Field::Sku, {"Tuote"}},
                                      {Field::Quantity, {"Määrä"}},
                                      {Field::Eta, {"Saapuu"}}},
                          .dateOrder = DateOrder::DayFirst};
    const Profile profile = profileOf(
        shipments("Erä|Tuote|Määrä|Saapuu\nS|A|1|04/05/2027", answers), ProfileName{"Virtanen"});
    const Request later{.knownProfiles = {profile}};

    EXPECT_THAT(rowsOf(read("Lista\nTuote|Erä|Määrä|Saapuu\nB|T|2|06/07/2027", later)),
                ElementsAre("T B 2 2027-07-06"));
    EXPECT_THAT(rowsOf(read("Erä|Tuote|Määrä|Saapuu\nT|B|2|06/07/2027\nT|C|2|06/30/2027", later)),
                ElementsAre("T B 2 2027-06-07", "T C 2 2027-06-30"));
    EXPECT_THAT(rowsOf(shipments("ref|sku|qty|eta\nT|B|2|06/07/2027", later)), ElementsAre("?"));
}

TEST(Rows, ShareTheTextOfARepeatedCode) {
    const Reading reading = orders("orderid|sku|qty\nA|LAMP|1\nB|LAMP|2");
    EXPECT_EQ(&reading.orders->at(0).sku.text(), &reading.orders->at(1).sku.text());
}

TEST(Rows, KeepTheirOwnValuesThoughEachIsHeldOnce) {
    std::string file = "orderid|sku|qty|customer";
    for (int row = 0; row < 300; ++row) {
        file += "\nA" + std::to_string(row % 100) + (row % 2 == 0 ? "|lamp|1|C" : "|LAMP|1|C") +
                std::to_string(row % 50);
    }
    const Reading reading = orders(file);

    EXPECT_EQ(reading.orders->values().headings.size(), 100U);
    EXPECT_EQ(reading.orders->values().customers.size(), 50U);
    for (std::size_t index = 0; index < 300; ++index) {
        const OrderRow row = reading.orders->at(index);
        EXPECT_EQ(row.order.text(), "A" + std::to_string(index % 100));
        EXPECT_EQ(row.sku.text(), index % 2 == 0 ? "lamp" : "LAMP");
        EXPECT_EQ(row.customer, "C" + std::to_string(index % 50));
    }
}

TEST(BadRows, ShareARepeatedValue) {
    const std::string value(100, 'x');
    const Reading reading = orders("orderid|sku|qty\nA|LAMP|" + value + "\nB|LAMP|" + value);
    EXPECT_EQ(reading.badCells.at(0).value, value);
    EXPECT_EQ(static_cast<const void *>(reading.badCells.at(0).value.data()),
              reading.badCells.at(1).value.data());
}

TEST(LongCustomers, AreCutOnlyPastTheAllowance) {
    constexpr std::size_t excess = 32'768;
    const std::string customer(table_limits::labelBytes + excess, 'c');
    std::string file = "orderid|sku|qty|customer\nA|LAMP|1|Ann";
    for (std::size_t row = 0; row < table_limits::longLabelBytes / excess; ++row)
        file += "\nB|LAMP|1|" + customer;

    const Reading within = orders(file);
    EXPECT_TRUE(within.cut.empty());
    EXPECT_EQ(within.orders->at(1).customer, customer);

    const Reading past = orders(file + 'c');
    EXPECT_EQ(past.cut.at(Field::Customer).place.row, RowNumber{3});
    EXPECT_EQ(past.orders->at(0).customer, "Ann");
    EXPECT_EQ(past.orders->at(1).customer, std::string(200, 'c') + "…");
}

TEST(Readings, CanBeStopped) {
    Request request{.kind = ImportKind::Orders};
    request.source.contents = std::make_shared<const std::string>("orderid|sku|qty\nA|LAMP|1");
    const auto reading = readFile(FakeFiles{}, request, [](auto done, auto) { return done < 1; });
    EXPECT_EQ(reading.error().cause(), FileError::Cause::Stopped);
}

} // namespace
} // namespace allot::importing
