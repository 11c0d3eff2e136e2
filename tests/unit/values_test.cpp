#include "tests/support/builders.h"

#include <gtest/gtest.h>

namespace allot::test {

TEST(Codes, AreTextSoLeadingZerosCount) {
    EXPECT_NE(Sku{"007"}, Sku{"7"});
}

TEST(Codes, MatchRegardlessOfCaseCompositionAndSurroundingSpaces) {
    EXPECT_EQ(Sku{"MUG-7"}, Sku{" mug-7\t"});
    EXPECT_EQ(Sku{"MUG-7"}, Sku{"\u3000MUG-7\u00A0"});
    EXPECT_EQ(Sku{"CAFÉ"}, Sku{"cafe\u0301"});
    EXPECT_EQ(Sku{"ΟΔΟΣ"}, Sku{"οδος"});
    EXPECT_NE(Sku{"CAFÉ"}, Sku{"CAFE"});
    EXPECT_NE(Sku{"MUG 7"}, Sku{"MUG7"});
}

TEST(Codes, KeepTheirSpellingWithoutTheSpaces) {
    EXPECT_EQ(Sku{" Café-7 "}.text(), "Café-7");
}

TEST(Codes, HaveKeysThatStoredDatabasesRelyOn) {
    EXPECT_EQ(Sku{"Café-Straße 7"}.key(), "CAFé-STRASSE 7");
}

TEST(Codes, CannotBeBlankEndlessOrMalformed) {
    EXPECT_FALSE(Sku::parse(" \u00A0 "));
    EXPECT_FALSE(Sku::parse(std::string(maxCodeBytes + 1, 'x')));
    EXPECT_TRUE(Sku::parse(std::string(maxCodeBytes, 'x')));
    EXPECT_FALSE(Sku::parse("caf\xE9"));
    EXPECT_FALSE(Sku::parse(std::string_view{"a\0b", 3}));
    EXPECT_THROW(Sku{""}, std::invalid_argument);
}

TEST(Dates, GoToIsoAndBack) {
    EXPECT_EQ(toIso(march(4)), "2030-03-04");
    EXPECT_EQ(parseIsoDate("2030-03-04"), march(4));
}

TEST(Dates, MustExistAndBeWrittenInFull) {
    for (const char *text :
         {"2030-02-31", "2030-13-01", "2030-3-4", "04/03/2030", "2030-03-+4", ""})
        EXPECT_FALSE(parseIsoDate(text)) << text;
}

} // namespace allot::test
