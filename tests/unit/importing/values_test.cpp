#include "app/importing/reading/dates.h"
#include "app/importing/reading/numbers.h"
#include "app/importing/reading/vocabulary.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace allot::importing {
namespace {

using namespace std::chrono_literals;

TEST(Dates, ThatCanOnlyMeanOneDayAreTaken) {
    for (const char *text : {"2027-03-04",
                             "2027/3/4",
                             "2027.03.04",
                             "20270304",
                             "2027年3月4日",
                             "２０２７年３月４日（木）",
                             "27年3月4日",
                             "2027년 3월 4일",
                             "4-Mar-27",
                             "04MAR2027",
                             "4 March 2027",
                             "March 4, 2027",
                             "Thu, 4th of March 2027",
                             "2027-Mar-04",
                             "4 mars 2027",
                             "4. März 2027",
                             "4 de marzo de 2027",
                             "4 de março de 2027",
                             "2027-03-04 08:38:00",
                             "2027-03-04T23:59:59.123-08:00",
                             "2027-03-04T00:30:00Z",
                             "Mar 4 2027 9:15PM",
                             "2027年3月4日 15時30分",
                             "2027-03-04 00:00:00 +1300"}) {
        const DateReadings date = readDate(text);
        EXPECT_TRUE(date.isSelfEvident) << text;
        EXPECT_EQ(date.in(DateOrder::MonthFirst), Date{2027y / 3 / 4}) << text;
    }
}

TEST(Dates, InNumbersHaveAReadingForEachOrder) {
    for (const char *text : {"03/04/2027", "3.4.2027", "03-04-27 10:00", "03042027"}) {
        const DateReadings date = readDate(text);
        EXPECT_FALSE(date.isSelfEvident) << text;
        EXPECT_EQ(date.in(DateOrder::DayFirst), Date{2027y / 4 / 3}) << text;
        EXPECT_EQ(date.in(DateOrder::MonthFirst), Date{2027y / 3 / 4}) << text;
    }
    EXPECT_FALSE(readDate("28/05/2027").in(DateOrder::MonthFirst));
    EXPECT_EQ(readDate("27/03/04").in(DateOrder::YearFirst), Date{2027y / 3 / 4});
}

TEST(Dates, ThatDoNotExistHaveNoReading) {
    for (const char *text :
         {"2027-02-31", "31 Feb 2027", "31/02/2027", "2027-13-01", "1900-01-01"}) {
        EXPECT_TRUE(readDate(text).looksLikeDate) << text;
        EXPECT_FALSE(readDate(text).isPossible()) << text;
    }
}

TEST(Dates, AreNotMadeOfOtherText) {
    for (const char *text : {"tbc", "", "March 2027", "4 March", "4 March 10:30", "46461", "12/03",
                             "2027-03-04 - 2027-03-10", "2027-03-04 or later", "4-10 March 2027",
                             "2027-03-04/05", "week 12 2027", "2027-03-04?", "1.200.000"})
        EXPECT_FALSE(readDate(text).looksLikeDate) << text;
}

TEST(Months, LastToTheirEnd) {
    for (const char *text : {"11/2026", "2026-11", "Nov 2026", "Nov-26", "novembre 2026",
                             "2026年11月", "202611", "11.2026"}) {
        const DateReadings month = readMonthEnd(text);
        EXPECT_TRUE(month.isSelfEvident) << text;
        EXPECT_EQ(month.in(DateOrder::DayFirst), Date{2026y / 11 / 30}) << text;
    }
    EXPECT_FALSE(readMonthEnd("28-02").isSelfEvident);
    EXPECT_EQ(readMonthEnd("28-02").in(DateOrder::YearFirst), Date{2028y / 2 / 29});
    EXPECT_EQ(readMonthEnd("02/28").in(DateOrder::MonthFirst), Date{2028y / 2 / 29});
    for (const char *text : {"", "2026", "28 Nov", "13/2026", "soon", "1 2 3", "20261"})
        EXPECT_FALSE(readMonthEnd(text).looksLikeDate) << text;
}

TEST(Dates, CountFromEitherSpreadsheetEpoch) {
    EXPECT_EQ(dateOfSerial("46461", false), Date{2027y / 3 / 15});
    EXPECT_EQ(dateOfSerial("46461.75", false), Date{2027y / 3 / 15});
    EXPECT_EQ(dateOfSerial("44999", true), Date{2027y / 3 / 15});
    EXPECT_FALSE(dateOfSerial("0", false));
    EXPECT_FALSE(dateOfSerial("-46461", false));
}

TEST(Quantities, WithOneReadingAreTaken) {
    const std::vector<std::pair<const char *, int>> cases{{"12", 12},
                                                          {"012", 12},
                                                          {"+12", 12},
                                                          {"12.0", 12},
                                                          {"12,00", 12},
                                                          {"12 pcs", 12},
                                                          {"12Stk.", 12},
                                                          {"１２個", 12},
                                                          {"12 Unit(s)", 12},
                                                          {"1 200", 1200},
                                                          {"1\u00A0200", 1200},
                                                          {"1\u202F200", 1200},
                                                          {"1’200", 1200},
                                                          {"1,200.00", 1200},
                                                          {"1.200,00", 1200},
                                                          {"1200,000", 1200},
                                                          {"1,200,000", 1200000},
                                                          {"1,20,000", 120000},
                                                          {"1.20E+02", 120}};
    for (const auto &[text, units] : cases) {
        const NumberReadings number = readQuantity(text);
        ASSERT_TRUE(number.withPoint || number.withComma) << text;
        for (const auto &amount : {number.withPoint, number.withComma})
            EXPECT_EQ(amount.value_or(Amount{Quantity{units}}), Amount{Quantity{units}}) << text;
    }
}

TEST(Quantities, WithThreeDigitsAfterOneMarkHaveTwoReadings) {
    const NumberReadings number = readQuantity("1.200");
    EXPECT_EQ(number.withComma, Amount{Quantity{1200}});
    EXPECT_EQ(number.withPoint, (Amount{Quantity{1}, true, false, 200'000}));
    EXPECT_EQ(readQuantity("0,200").provenMark(), DecimalMark::Comma);
}

TEST(Quantities, KeepTheirSignAndFraction) {
    for (const char *text : {"-350", "−350", "(350)", "350-"})
        EXPECT_EQ(readQuantity(text).withPoint, (Amount{Quantity{350}, false, true})) << text;
    EXPECT_EQ(readQuantity("2,5").withComma, (Amount{Quantity{2}, true, false, 500'000}));
    EXPECT_GT(readQuantity("18446744073709551617").withPoint->whole, maxQuantity);
}

TEST(Quantities, AreNeverStrippedOutOfOtherText) {
    for (const char *text :
         {"twelve", "12 boxes", "12k", "12 kg", "$12", "1e3", "1.23E+05", "10-12", "2 x 6", "1 2",
          "12,34,5", "10²", "½", "1½", "NaN", "-", ".", "12%"}) {
        const NumberReadings number = readQuantity(text);
        EXPECT_FALSE(number.withPoint || number.withComma) << text;
    }
}

TEST(Prices, ProveTheDecimalMark) {
    EXPECT_EQ(markProvenBy("5,50"), DecimalMark::Comma);
    EXPECT_EQ(markProvenBy("1.234,50 €"), DecimalMark::Comma);
    EXPECT_EQ(markProvenBy("$5.90"), DecimalMark::Point);
    for (const char *text : {"1,000", "04.05.2027", "v1.5", "red, large"})
        EXPECT_FALSE(markProvenBy(text)) << text;
}

TEST(Headers, AreRecognisedInSevenLanguagesAndAnySpelling) {
    const std::vector<std::pair<Field, std::vector<const char *>>> cases{
        {Field::Order,
         {"ORDER_NUMBER", "Order #", "N° commande", "Auftragsnummer", "Número de pedido",
          "Nº Pedido", "注文番号", "订单号"}},
        {Field::Sku,
         {" s k u ", "ITEM NO.", "Référence article", "Art.-Nr.", "Código de producto",
          "cod_material", "商品コード", "商家编码", "ＳＫＵ"}},
        {Field::Quantity,
         {"Order Qty.", "Qty (pcs)", "QTE", "Stückzahl", "Cantidad", "Quantidade", "数量（個）",
          "购买数量"}}};
    for (const auto &[field, headers] : cases) {
        for (const char *header : headers) {
            const auto meanings = meaningsOf(header, ImportKind::Orders);
            const auto found = std::ranges::find(meanings, field, &Meaning::field);
            EXPECT_TRUE(found != meanings.end() && found->fit <= Fit::Likely) << header;
        }
    }
}

TEST(Headers, ThatOnlyLookAlikeAreNeverTakenForTheQuantityOrEta) {
    for (const char *header :
         {"ReceivedQty", "packed_qty", "Backorder", "OpenQty", "Min\\Mult Order Qty.",
          "Unit of Measure (Per Pack)", "Quantité livrée", "Delivered to Client Date",
          "Delivery Recorded Date", "Ordering Date", "ETD date:", "fifo_date", "Date"}) {
        for (const Meaning &meaning : meaningsOf(header, ImportKind::Shipments))
            EXPECT_TRUE(meaning.fit == Fit::Hint || !isRequired(meaning.field)) << header;
    }
}

} // namespace
} // namespace allot::importing
