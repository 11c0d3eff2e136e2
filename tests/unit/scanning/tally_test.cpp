#include "app/picking/picking.h"
#include "app/receiving/delivery.h"
#include "app/scanning/tally.h"
#include "today.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace allot {
namespace {

using namespace std::chrono;
using testing::ElementsAre;
using Kind = Verdict::Kind;

const std::string mugGtin = "]C10109520000004569";
const std::string gs{groupSeparator};

TallyLine mugs(const char *reference, std::int64_t expected, const char *lot = "") {
    return {{BatchRef{reference}, Sku{"MUG-7"}},
            {Barcode{"9520000004569"}},
            lot,
            {},
            Quantity{expected}};
}

Tally picking(std::vector<TallyLine> lines) {
    return {Tally::Purpose::Picking, std::move(lines)};
}

std::vector<std::int64_t> counts(const Tally &tally) {
    std::vector<std::int64_t> units;
    units.reserve(tally.ticks().size());
    for (const Tick &tick : tally.ticks())
        units.push_back(tick.counted.units());
    return units;
}

TEST(Tally, AProductsCodeTicksOneUnitInAnySpelling) {
    Tally tally = picking({mugs("SH-1", 9)});

    for (const char *code : {"MUG-7", "mug-7", "MUG-7\u00A0", "9520000004569", "]E09520000004569",
                             "09520000004569", "0109520000004569"})
        EXPECT_EQ(tally.scan(code, today).kind, Kind::Ticked) << code;

    EXPECT_THAT(counts(tally), ElementsAre(7));
}

TEST(Tally, ABatchLabelTicksAllThatItsNextLineLacks) {
    Tally tally = picking({mugs("SH-1", 9), mugs("SH-1", 4)});
    tally.scan("MUG-7", today);

    EXPECT_EQ(tally.scan("SH-1!MUG-7", today).quantity, Quantity{8});
    EXPECT_EQ(tally.scan("SH-1!MUG-7", today).line, 1U);
    EXPECT_EQ(tally.scan("SH-1!MUG-7", today).kind, Kind::TooMany);
    EXPECT_THAT(counts(tally), ElementsAre(9, 4));
}

TEST(Tally, ACartonIsSharedBetweenTheOrdersThatWantIt) {
    Tally tally = picking({mugs("SH-1", 9), mugs("SH-1", 4)});

    EXPECT_EQ(tally.scan(mugGtin + "3012", today).kind, Kind::Ticked);
    EXPECT_THAT(counts(tally), ElementsAre(9, 3));
}

TEST(Tally, ARefusedScanTicksNothing) {
    const std::vector<std::pair<std::string, Kind>> cases{
        {"LAMP", Kind::WrongItem},
        {"95200002", Kind::WrongItem},
        {"SH-1!LAMP", Kind::WrongItem},
        {"SH-2!MUG-7", Kind::WrongBatch},
        {mugGtin + "10K8", Kind::WrongLot},
        {mugGtin + "10K93012", Kind::WrongLot},
        {mugGtin + "3010", Kind::TooMany},
        {mugGtin + "17270228", Kind::Expired},
        {"]C10109520000004568", Kind::Unreadable}};
    for (const auto &[code, kind] : cases) {
        Tally tally = picking({mugs("SH-1", 9, "K9")});

        const Verdict verdict = tally.scan(code, today);

        EXPECT_EQ(verdict.kind, kind) << code;
        EXPECT_TRUE(verdict.isRefusal()) << code;
        EXPECT_THAT(counts(tally), ElementsAre(0)) << code;
    }
}

TEST(Tally, StockIsGoodThroughItsExpiryDay) {
    EXPECT_EQ(picking({mugs("SH-1", 9)}).scan(mugGtin + "17270301", today).kind, Kind::Ticked);
}

TEST(Tally, AProductInSeveralLotsNeedsItsLot) {
    Tally tally = picking({mugs("SH-1", 2, "K8"), mugs("SH-2", 1, "K9")});

    EXPECT_EQ(tally.scan("MUG-7", today).kind, Kind::NeedsBatch);
    EXPECT_EQ(tally.scan(mugGtin + "10k9", today).line, 1U);
    EXPECT_EQ(tally.scan("MUG-7", today).line, 0U);
    EXPECT_THAT(counts(tally), ElementsAre(1, 1));
}

TEST(Tally, ALabelMayTakeSeveralScansInAnyOrder) {
    std::vector<std::string> scans{mugGtin, "]C110K9", "]C13712"};
    do {
        Tally tally = picking({mugs("SH-1", 30, "K8"), mugs("SH-2", 30, "K9")});
        for (int carton = 0; carton < 2; ++carton) {
            for (const std::string &scan : scans)
                EXPECT_FALSE(tally.scan(scan, today).isRefusal());
        }
        EXPECT_THAT(counts(tally), ElementsAre(0, 24)) << scans[0] << scans[1];
    } while (std::ranges::next_permutation(scans).found);
}

TEST(Tally, AWrongLotInALaterScanTakesTheLabelsTickBack) {
    Tally tally = picking({mugs("SH-1", 30, "K9")});
    tally.scan(mugGtin + "3012", today);

    EXPECT_EQ(tally.scan("]C110K8", today).kind, Kind::WrongLot);
    EXPECT_THAT(counts(tally), ElementsAre(0));
}

TEST(Tally, OnePalletIsNotCountedTwice) {
    const std::string pallet = "]C10009520000000000001102095200000045693712";
    Tally tally = picking({mugs("SH-1", 30)});
    tally.scan(pallet, today);

    EXPECT_EQ(tally.scan(pallet, today).kind, Kind::ScannedTwice);
    EXPECT_THAT(counts(tally), ElementsAre(12));

    tally.setCounted(0, Quantity{});
    EXPECT_EQ(tally.scan(pallet, today).kind, Kind::Ticked);
}

TEST(Tally, AScanThroughTheWrongKeyboardIsRefusedWithItsCause) {
    Tally tally = picking({mugs("SH-1", 9)});

    for (const char *code : {"MUGß7", "+C10109520000004569"}) {
        const Verdict verdict = tally.scan(code, today);
        EXPECT_EQ(verdict.kind, Kind::WrongItem);
        EXPECT_EQ(verdict.hint.value().desktop, KeyboardLayout::German);
    }
    EXPECT_THAT(counts(tally), ElementsAre(0));
}

TEST(Tally, InACountABatchLabelCountsNothing) {
    Tally tally{Tally::Purpose::Counting, {mugs("SH-1", 9)}};

    EXPECT_EQ(tally.scan("SH-1!MUG-7", today).kind, Kind::RightBatch);
    EXPECT_THAT(counts(tally), ElementsAre(0));
}

LineRow wanted(const char *sku, const char *reference, std::int64_t units) {
    return {.order = OrderId{"SO-1"},
            .sku = Sku{sku},
            .quantity = Quantity{units},
            .batch = LineRow::Source{BatchRef{reference}}};
}

Picking pickingOf(std::vector<LineRow> lines) {
    return {{today, {{OrderId{"SO-1"}}}, std::move(lines)}, {}};
}

TEST(Picking, SavedTicksCountUnlessTheirLineMovedOrShrank) {
    OrderPick saved;
    for (const char *sku : {"A", "B", "C"})
        saved.setPicked(Sku{sku}, {BatchRef{"SH-1"}, Quantity{5}});

    const Picking picking{
        {today, {}, {wanted("C", "SH-1", 5), wanted("B", "SH-1", 3), wanted("A", "SH-2", 5)}},
        {},
        {{OrderId{"SO-1"}, saved}}};

    EXPECT_THAT(counts(picking.tally()), ElementsAre(5, 3, 0));
    ASSERT_EQ(picking.stalePicks().size(), 2U);
    EXPECT_EQ(picking.stalePicks()[0].units.quantity, Quantity{5});
    EXPECT_EQ(picking.stalePicks()[1].units.quantity, Quantity{2});
    EXPECT_EQ(picking.nextOpen(0), 2U);
}

TEST(Picking, EachTickIsSavedOnce) {
    Picking picking = pickingOf({wanted("A", "SH-1", 5), wanted("B", "SH-1", 5)});
    picking.scan("B", today);

    const std::vector<RecordPick> commands = picking.takeUnsaved();

    ASSERT_EQ(commands.size(), 1U);
    EXPECT_EQ(commands[0].sku, Sku{"B"});
    EXPECT_EQ(commands[0].quantity, Quantity{1});
    EXPECT_TRUE(picking.takeUnsaved().empty());
}

TEST(Picking, NoMoreCanBeTypedThanALineWants) {
    Picking picking = pickingOf({wanted("A", "SH-1", 5)});

    EXPECT_FALSE(picking.setPicked(0, Quantity{6}));
    EXPECT_TRUE(picking.takeUnsaved().empty());
}

TEST(Picking, AProductsCodeComesBeforeAnOrdersOfTheSameSpelling) {
    const Scan scan = readScan("so-1", today);

    EXPECT_EQ(pickingOf({wanted("A", "SH-1", 5)}).orderNamedBy(scan), OrderId{"SO-1"});
    EXPECT_EQ(pickingOf({wanted("SO-1", "SH-1", 5)}).orderNamedBy(scan), std::nullopt);
}

Delivery mugsAndLamps() {
    const auto advised = [](const char *sku, std::int64_t units) {
        const BatchRef reference{"SH-1"};
        return BatchRow{.sku = Sku{sku},
                        .batch = {BatchNumber{1}, reference, reference, Quantity{units}}};
    };
    return {BatchRef{"SH-1"},
            {{advised("MUG-7", 50), {Barcode{"09520000004569"}, {Barcode{"CASE-7"}, Quantity{24}}}},
             {advised("LAMP", 5)}}};
}

TEST(Delivery, WhatIsNotCountedStaysInTransit) {
    Delivery delivery = mugsAndLamps();
    delivery.scan("LAMP", today);

    const ReceiveBatches command = delivery.command();

    ASSERT_EQ(command.items.size(), 1U);
    EXPECT_EQ(command.items[0].sku, Sku{"LAMP"});
    EXPECT_EQ(command.items[0].receipt.counted, Quantity{1});
    EXPECT_EQ(delivery.uncounted(), 1U);
}

TEST(Delivery, MoreThanAdvisedIsCounted) {
    Delivery delivery = mugsAndLamps();

    EXPECT_EQ(delivery.scan(mugGtin + "3052", today).kind, Kind::Surplus);
    EXPECT_EQ(delivery.entry(0).counted, Quantity{52});
}

TEST(Delivery, ACaseCountsItsUnits) {
    Delivery delivery = mugsAndLamps();
    delivery.scan("CASE-7", today);
    delivery.scan("MUG-7", today);

    EXPECT_EQ(delivery.entry(0).counted, Quantity{25});
}

TEST(Delivery, DamagedUnitsAndFurtherLinesCountTowardsTheirBatch) {
    Delivery delivery = mugsAndLamps();
    delivery.setEntry(0, {.counted = Quantity{30}, .location = "A-1", .damaged = Quantity{2}});
    delivery.setEntry(delivery.addFurther(0), {.counted = Quantity{20}, .location = "B-7"});

    const Receipt receipt = delivery.command().items.at(0).receipt;

    EXPECT_EQ(delivery.findingOf(0), Delivery::Finding::AsAdvised);
    EXPECT_EQ(receipt.counted, Quantity{28});
    ASSERT_EQ(receipt.further.size(), 2U);
    EXPECT_EQ(receipt.further[0].hold, damagedReason);
    EXPECT_EQ(receipt.further[1].location, "B-7");
}

TEST(Delivery, EachLotOnTheLabelsGetsALineWithItsOwnExpiry) {
    Delivery delivery = mugsAndLamps();
    delivery.scan(mugGtin + "1728013110K9" + gs + "3012", today);
    delivery.scan(mugGtin + "1728063010L1" + gs + "3012", today);

    delivery.scan(mugGtin + "1728013110K9" + gs + "305", today);

    const Receipt receipt = delivery.command().items.at(0).receipt;

    EXPECT_EQ(receipt.counted, Quantity{17});
    EXPECT_EQ(receipt.lot, "K9");
    EXPECT_EQ(receipt.expiry, 2028y / January / 31);
    ASSERT_EQ(receipt.further.size(), 1U);
    EXPECT_EQ(receipt.further[0].quantity, Quantity{12});
    EXPECT_EQ(receipt.further[0].lot, "L1");
    EXPECT_EQ(receipt.further[0].expiry, 2028y / June / 30);
}

TEST(Delivery, ScansAddToATypedCount) {
    Delivery delivery = mugsAndLamps();
    delivery.setEntry(0, {.counted = Quantity{20}, .location = "B-2"});
    delivery.scan("MUG-7", today);
    delivery.countRestAsAdvised();

    const ReceiveBatches command = delivery.command("DOCK");

    EXPECT_EQ(command.items.at(0).receipt.counted, Quantity{21});
    EXPECT_EQ(command.items.at(0).receipt.location, "B-2");
    EXPECT_EQ(command.items.at(1).receipt.counted, Quantity{5});
    EXPECT_EQ(command.items.at(1).receipt.location, "DOCK");
}

TEST(Delivery, NothingIsStillComingOnceAllHasBeenCounted) {
    Delivery delivery = mugsAndLamps();
    delivery.setEntry(1, {.counted = Quantity{4}, .restEta = 2027y / March / 9});
    EXPECT_EQ(delivery.command().items.at(0).receipt.restEta, 2027y / March / 9);

    delivery.scan("LAMP", today);
    EXPECT_EQ(delivery.command().items.at(0).receipt.restEta, std::nullopt);
}

} // namespace
} // namespace allot
