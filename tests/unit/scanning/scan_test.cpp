#include "app/scanning/keyboard_layouts.h"
#include "app/scanning/scan.h"
#include "today.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace allot {
namespace {

using namespace std::chrono;
using testing::ElementsAre;
using Cause = Gs1Fault::Cause;

/// A bar stands for the group separator.
Scan scanOf(std::string text) {
    std::ranges::replace(text, '|', groupSeparator);
    return readScan(text, today);
}

Gs1Fields fieldsOf(const std::string &text) {
    return scanOf(text).gs1.value();
}

TEST(Gs1, ASeparatorEndsTheLot) {
    const Gs1Fields fields = fieldsOf("]C1010952000000456910K9|3012");

    EXPECT_EQ(fields.gtin->digits(), "09520000004569");
    EXPECT_EQ(fields.lot, "K9");
    EXPECT_EQ(fields.count, Quantity{12});
}

TEST(Gs1, WithoutASeparatorNoSplitIsGuessed) {
    const Gs1Fields fields = fieldsOf("]C1010952000000456910K93012");

    EXPECT_EQ(fields.lot, "K93012");
    EXPECT_EQ(fields.count, std::nullopt);
}

TEST(Gs1, EveryAnnouncingPrefixGivesTheSameFields) {
    const Gs1Fields expected = fieldsOf("]C1010952000000456910K9");
    for (const std::string prefix : {"]d2", "]Q3", "]e0", "]C1|", "|", ""})
        EXPECT_EQ(fieldsOf(prefix + "010952000000456910K9"), expected) << prefix;
}

TEST(Gs1, ReadsEveryFieldThatAllotUses) {
    const Gs1Fields fields =
        fieldsOf("]C1000952000000000000110209520000004569152706301727073137480|400PO-77|10A/1");

    EXPECT_EQ(fields.sscc, "095200000000000011");
    EXPECT_EQ(fields.gtin, Gtin::parse("9520000004569"));
    EXPECT_EQ(fields.bestBefore, 2027y / June / 30);
    EXPECT_EQ(fields.goodUntil(), 2027y / July / 31);
    EXPECT_EQ(fields.count, Quantity{480});
    EXPECT_EQ(fields.order, OrderId{"PO-77"});
    EXPECT_EQ(fields.lot, "A/1");
}

TEST(Gs1, SkipsOtherFieldsByTheirLengthOrToTheirSeparator) {
    for (const std::string other : {"11270101", "2007", "3103000750", "4149520000004569", "21S10|",
                                    "7003270101|", "11270101|"})
        EXPECT_EQ(fieldsOf("]C1" + other + "10K9"), Gs1Fields{.lot = "K9"}) << other;
}

TEST(Gs1, DayZeroIsTheLastOfTheMonth) {
    EXPECT_EQ(fieldsOf("]C117280200").expiry, 2028y / February / 29);
    EXPECT_EQ(fieldsOf("]C117270200").expiry, 2027y / February / 28);
}

TEST(Gs1, AYearLiesFrom49BackTo50Ahead) {
    EXPECT_EQ(fieldsOf("]C117770101").expiry, 2077y / January / 1);
    EXPECT_EQ(fieldsOf("]C117780101").expiry, 1978y / January / 1);
    EXPECT_EQ(readScan("]C117050101", 2060y / May / 1).gs1->expiry, 2105y / January / 1);
}

TEST(Gs1, AFaultNamesItsField) {
    const std::vector<std::pair<std::string, Gs1Fault>> cases{
        {"0109520000004568", {Cause::CheckDigit, "01"}},
        {"00095200000000000016", {Cause::CheckDigit, "00"}},
        {"01095200000045", {Cause::Malformed, "01"}},
        {"17270231", {Cause::NoSuchDate, "17"}},
        {"15271300", {Cause::NoSuchDate, "15"}},
        {"10" + std::string(21, 'K'), {Cause::TooLong, "10"}},
        {"400" + std::string(31, 'K'), {Cause::TooLong, "400"}},
        {"30123456789", {Cause::TooLong, "30"}},
        {"301x", {Cause::Malformed, "30"}},
        {"370", {Cause::Malformed, "37"}},
        {"10|3012", {Cause::Malformed, "10"}},
        {"10A|10B", {Cause::Malformed, "10"}},
        {"CHAIR", {Cause::Malformed, ""}},
        {"", {Cause::Malformed, ""}}};
    for (const auto &[text, fault] : cases) {
        EXPECT_EQ(scanOf("]C1" + text).fault, fault) << text;
        EXPECT_EQ(scanOf("]C1" + text).gs1, std::nullopt) << text;
    }
}

TEST(Gs1, BracketsBelongOnlyToThePrintedText) {
    EXPECT_EQ(fieldsOf("(01) 09520000004569 (10) K9 (30) 12"),
              fieldsOf("]C1010952000000456910K9|3012"));
    EXPECT_EQ(fieldsOf("]C110K(30)1").lot, "K(30)1");
}

TEST(Gs1, BarcodesWithNoFieldInCommonMakeOneLabel) {
    const Gs1Fields first = fieldsOf("]C102095200000045693712");

    EXPECT_EQ(first.joinedWith(fieldsOf("]C110K9")), fieldsOf("]C102095200000045693712|10K9"));
    EXPECT_EQ(first.joinedWith(first), std::nullopt);
}

TEST(Gtin, ShorterOnesArePaddedWithZeros) {
    EXPECT_EQ(Gtin::parse("95200002")->digits(), "00000095200002");
    EXPECT_THAT(Gtin::parse("036000291452")->spellings(),
                ElementsAre("00036000291452", "0036000291452", "036000291452"));
    EXPECT_THAT(Gtin::parse("19520000004566")->spellings(), ElementsAre("19520000004566"));
    EXPECT_EQ(Gtin::parse("9520000004560"), std::nullopt);
    EXPECT_EQ(Gtin::parse("0000"), std::nullopt);
}

TEST(Scan, APlainCodeLosesItsPrefixAndSpaces) {
    for (const std::string text : {"MUG-7", "]C0MUG-7", "]Q1MUG-7", "MUG-7 ", "MUG-7\u00A0"}) {
        EXPECT_EQ(scanOf(text).plain, "MUG-7") << text;
        EXPECT_EQ(scanOf(text).gs1, std::nullopt) << text;
    }
}

TEST(Scan, AnEan13IsAlsoItsGtin) {
    EXPECT_THAT(scanOf("]E09520000004569").productCodes(),
                ElementsAre(Barcode{"9520000004569"}, Barcode{"09520000004569"}));
}

TEST(Scan, ACodeThatOnlyLooksLikeAFieldStaysPlain) {
    for (const std::string text : {"1042", "3012", "00417", "0109520000004568"}) {
        EXPECT_EQ(scanOf(text).plain, text);
        EXPECT_EQ(scanOf(text).gs1, std::nullopt) << text;
        EXPECT_EQ(scanOf(text).fault, std::nullopt) << text;
    }
}

TEST(Scan, ABatchLabelGivesItsBatchEvenIfTheCodesHoldTheMark) {
    const BatchKey plain{BatchRef{"SH-104/2"}, Sku{"OAK CHAIR"}};
    const BatchKey awkward{BatchRef{"RUSH!"}, Sku{"WOW!-MUG"}};

    EXPECT_THAT(scanOf(labelCodeOf(plain)).batchCodes(), ElementsAre(plain));
    EXPECT_THAT(scanOf(labelCodeOf(awkward)).batchCodes(), testing::Contains(awkward));
}

std::optional<LayoutHint> hintFor(std::string_view raw, const std::string &known) {
    return layoutHintFor(raw, [&](const std::string &meant) { return meant == known; });
}

TEST(KeyboardLayout, NamesTheLayoutUnderWhichAScanWouldHaveMatched) {
    EXPECT_EQ(hintFor("YZß12", "ZY-12"), (LayoutHint{KeyboardLayout::German, "ZY-12"}));
    EXPECT_EQ(hintFor("YZ12", "ZY12"), (LayoutHint{KeyboardLayout::German, "ZY12"}));
    EXPECT_EQ(hintFor("WY)&é", "ZY-12"), (LayoutHint{KeyboardLayout::French, "ZY-12"}));
    EXPECT_EQ(hintFor("ZY'12", "ZY-12"), (LayoutHint{KeyboardLayout::Spanish, "ZY-12"}));
    EXPECT_EQ(hintFor("ЯН-12", "ZY-12"), (LayoutHint{KeyboardLayout::Russian, "ZY-12"}));
}

TEST(KeyboardLayout, TellingCharactersAreEnoughForAHint) {
    EXPECT_EQ(hintFor("YZß12", "other"), (LayoutHint{KeyboardLayout::German, "ZY-12"}));
}

TEST(KeyboardLayout, AnOrdinaryMissGetsNoHint) {
    EXPECT_EQ(hintFor("ZY-12", "other"), std::nullopt);
    EXPECT_EQ(hintFor("椅子-12", "other"), std::nullopt);
}

} // namespace
} // namespace allot
