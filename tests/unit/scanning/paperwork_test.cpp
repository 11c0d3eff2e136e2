#include "app/natural_order.h"
#include "app/printing/paperwork.h"
#include "today.h"

#include <gmock/gmock.h>

namespace allot {
namespace {

using namespace std::chrono;
using testing::ElementsAre;

TEST(NaturalOrder, NumbersCompareByValueAndBlanksComeLast) {
    const std::vector<std::string> sorted{"9",
                                          "10",
                                          "A",
                                          "a-1",
                                          "A-2",
                                          "A-2-9",
                                          "A-2-10",
                                          "A-010",
                                          "A-99999999999999999999",
                                          "A-100000000000000000000",
                                          "B1",
                                          "棚2",
                                          "棚10",
                                          ""};
    for (std::size_t a = 0; a < sorted.size(); ++a) {
        for (std::size_t b = 0; b < sorted.size(); ++b)
            EXPECT_EQ(compareNaturally(sorted[a], sorted[b]), a <=> b) << sorted[a] << sorted[b];
    }
    EXPECT_TRUE(std::is_eq(compareNaturally("a-2", "A-2")));
}

TEST(NaturalOrder, LeadingZerosOnlyBreakTies) {
    const std::vector<std::string> sorted{"A-0",    "A-00",   "A-2",     "A-02",   "A-2 B",
                                          "A-02-5", "A-2-10", "A-2-010", "A-02-10"};
    for (std::size_t at = 1; at < sorted.size(); ++at)
        EXPECT_LT(naturalKey(sorted[at - 1]), naturalKey(sorted[at])) << sorted[at];
}

TEST(NaturalOrder, ATabIsNotTakenForTheCountOfZeros) {
    EXPECT_NE(naturalKey("01-000001"), naturalKey("1-1\t5"));
}

TEST(NaturalOrder, TheStoredKeyNeverChanges) {
    EXPECT_EQ(naturalKey("oak-20"), "OAK-220");
    EXPECT_EQ(naturalKey("007x1234567890"), "17X911234567890\t20");
}

LineRow onShelf(const char *order, const char *sku, const char *location) {
    return {.order = OrderId{order},
            .sku = Sku{sku},
            .quantity = Quantity{1},
            .state = PartState::Placed,
            .batch = LineRow::Source{.reference = BatchRef{"SH-1"}, .location = location},
            .promise = Promise{Promise::Kind::Now}};
}

std::vector<std::string> namesOf(const std::vector<LineRow> &lines) {
    std::vector<std::string> names;
    names.reserve(lines.size());
    for (const LineRow &line : lines)
        names.push_back(line.order.text() + ' ' + line.sku.text());
    return names;
}

TEST(PickList, WalksTheShelvesOnceForAllOrders) {
    const PickList list =
        pickListOf({onShelf("SO-10", "LAMP", ""), onShelf("SO-10", "MUG", "A-2"),
                    onShelf("SO-9", "DESK", "A-10"), onShelf("SO-9", "MUG", "A-2")},
                   today);

    EXPECT_THAT(namesOf(list.lines),
                ElementsAre("SO-9 MUG", "SO-10 MUG", "SO-9 DESK", "SO-10 LAMP"));
    ASSERT_EQ(list.orders.size(), 2U);
    EXPECT_EQ(list.orders.front().order, OrderId{"SO-9"});
}

TEST(PickList, SetsAsideWhatCannotLeaveAndOmitsWhatHasLeft) {
    LineRow expired = onShelf("SO-1", "MILK", "A-1");
    expired.expired = true;
    LineRow inTransit = onShelf("SO-1", "DESK", "");
    inTransit.promise = Promise::forEta(2027y / March / 4, today);
    const LineRow backorder{.order = OrderId{"SO-1"}, .sku = Sku{"SOFA"}, .promise = Promise{}};
    LineRow dispatched = onShelf("SO-1", "LAMP", "A-1");
    dispatched.state = PartState::Dispatched;
    dispatched.promise.reset();

    const PickList list = pickListOf(
        {expired, inTransit, backorder, dispatched, onShelf("SO-1", "MUG", "A-2")}, today);

    EXPECT_THAT(namesOf(list.lines), ElementsAre("SO-1 MUG"));
    EXPECT_THAT(namesOf(list.notReady), ElementsAre("SO-1 MILK", "SO-1 DESK", "SO-1 SOFA"));
}

} // namespace
} // namespace allot
