#include "tests/support/shelf_fixture.h"

#include <random>

namespace allot::test {
namespace {

using StocktakeCause = StocktakeRefusal::Cause;
using Uncounted = PostStocktake::Uncounted;

class Stocktakes : public ShelfTest {
protected:
    [[nodiscard]] RecordCount counted(std::int64_t units, const std::string &location = "A-1",
                                      std::optional<std::string> lot = {}) const {
        return {name, chair, {location, Quantity{units}}, std::move(lot)};
    }
    void leave(int units) {
        enter("SO-1", units);
        done(DispatchOrder{order});
    }
    StocktakeCause causeOf(const Command &command) {
        return failure<StocktakeRefusal>(bus.send(command)).cause;
    }

    const StocktakeName name{"March"};
};

TEST_F(Stocktakes, TwentyCountedAsEighteenOfWhichFiveLeaveAreThirteen) {
    shelve("bay", 20);
    done(StartStocktake{name});
    done(counted(18));
    leave(5);
    EXPECT_EQ(places(), (Places{{"A-1", 15}}));

    const std::size_t before = entries();
    done(PostStocktake{name});
    EXPECT_EQ(places(), (Places{{"A-1", 13}}));
    EXPECT_EQ(entries(), before + 1);

    done(Undo{.physical = true});
    EXPECT_EQ(places(), (Places{{"A-1", 15}}));
    done(PostStocktake{name});
    EXPECT_EQ(places(), (Places{{"A-1", 13}}));
}

TEST_F(Stocktakes, ARecountAtAnotherDeskReplacesTheCount) {
    shelve("bay", 20);
    done(StartStocktake{name});
    done(counted(2));
    ASSERT_TRUE(otherDesk.send(counted(20)));
    EXPECT_TRUE(done(PostStocktake{name}).differences.empty());
    EXPECT_EQ(causeOf(counted(19)), StocktakeCause::Closed);
}

TEST_F(Stocktakes, ThePreviewNamesTheOrdersThatAreHit) {
    shelve("bay", 20);
    enter("SO-1", 19);
    done(StartStocktake{name});
    done(counted(18));
    const Outcome preview = bus.preview(PostStocktake{name}).value();
    EXPECT_TRUE(preview.hasDelays());
    EXPECT_EQ(where("SO-1"), "bay");

    ASSERT_TRUE(otherDesk.send(counted(17)));
    EXPECT_NO_THROW(failure<PreviewOutdated>(bus.send(PostStocktake{name}, {preview.versions})));
}

TEST_F(Stocktakes, UncountedStockNeedsADecisionButWhatCameLaterIsKept) {
    shelve("bay", 20);
    shelve("outside", 7, "B-1");
    done(StartStocktake{name, {.prefix = "A"}});
    shelve("later", 4, "A-2");
    EXPECT_EQ(causeOf(counted(7, "B-1")), StocktakeCause::OutOfScope);
    EXPECT_EQ(causeOf(PostStocktake{name}), StocktakeCause::Uncounted);
    EXPECT_TRUE(bus.preview(PostStocktake{name, Uncounted::Keep}).value().differences.empty());

    done(PostStocktake{name, Uncounted::Zero});
    EXPECT_EQ(places(), (Places{{"A-2", 4}, {"B-1", 7}}));
}

TEST_F(Stocktakes, TickedUnitsAreNotExpectedOnTheShelf) {
    shelve("bay", 20);
    enter("SO-1", 5);
    done(RecordPick{order, chair, Quantity{5}});
    done(StartStocktake{name});
    done(counted(15));
    EXPECT_TRUE(done(PostStocktake{name}).differences.empty());
}

TEST_F(Stocktakes, AShortageFollowsStockThatIsMoved) {
    shelve("bay", 20);
    done(StartStocktake{name});
    done(counted(18));
    done(RelocateBatch{bay, chair, "C-3"});
    done(PostStocktake{name});
    EXPECT_EQ(places(), (Places{{"C-3", 18}}));
}

TEST_F(Stocktakes, WhatAnotherCountHasPutRightIsNotBookedTwice) {
    shelve("bay", 20);
    done(StartStocktake{name});
    done(counted(18));
    done(CountBatch{bay, chair, Quantity{18}, "Broken"});
    done(PostStocktake{name});
    EXPECT_EQ(places(), (Places{{"A-1", 18}}));
}

TEST_F(Stocktakes, ADifferenceAmongSeveralLotsNeedsItsLot) {
    shelve("bay", 20, "A-1", "K1");
    shelve("other", 10, "A-1", "K2");
    done(StartStocktake{name});
    EXPECT_EQ(refusalOf(counted(28)), StockRefusal::Cause::SeveralLots);
    done(counted(20, "A-1", "K1"));
    done(counted(8, "A-1", "K2"));
    done(counted(3, "A-1", "K3"));
    done(PostStocktake{name});
    EXPECT_EQ(batch("other").quantity, Quantity{8});
    EXPECT_EQ(batch("March").lot, "K3");
    EXPECT_EQ(places(), (Places{{"A-1", 31}}));
}

TEST_F(Stocktakes, OneThatIsCancelledBooksNothingAndFreesItsName) {
    shelve("bay", 20);
    done(StartStocktake{name});
    done(counted(1));
    EXPECT_EQ(causeOf(StartStocktake{name}), StocktakeCause::StillOpen);
    done(CancelStocktake{name});
    done(StartStocktake{name});
    done(PostStocktake{name, Uncounted::Keep});
    EXPECT_EQ(places(), (Places{{"A-1", 20}}));
}

/// The test knows what really lies on each shelf, and the books begin wrong.
class StocktakeAmidWork : public Stocktakes, public testing::WithParamInterface<unsigned> {
protected:
    int below(std::int64_t limit) { return static_cast<int>(random() % limit); }
    const std::string &anyShelf() { return shelves.at(below(std::ssize(shelves))); }

    /// Up to as many of the first batch as are there, both in fact and by the books.
    int someAt(const std::string &shelf) {
        const std::int64_t booked = unitsAt(batch("bay").balances(), shelf).units();
        return below(std::min(booked - ticked[shelf], truth[shelf] - received[shelf]) + 1);
    }

    void count(const std::string &shelf) {
        done(counted(truth[shelf], shelf));
        uncounted.erase(shelf);
    }

    void work(int step) {
        const std::string &shelf = anyShelf();
        const std::string &other = anyShelf();
        const int units = someAt(shelf);
        const int kind = below(5);
        if (kind == 0) {
            count(shelf);
        } else if (kind == 1) {
            shelve(("in-" + std::to_string(step)).c_str(), 3, shelf.c_str());
            truth[shelf] += 3;
            received[shelf] += 3;
        } else if (kind == 2 && units > 0 && other != shelf) {
            move(units, shelf, other);
            truth[shelf] -= units;
            truth[other] += units;
        } else if (kind == 3 && units > 0 && !picking) {
            picking = OrderId{"SO-" + std::to_string(step)};
            done(Allocate{*picking, chair, Quantity{units}});
            done(RecordPick{*picking, chair, Quantity{units}, RecordPick::AtLocation{shelf, bay}});
            truth[shelf] -= units;
            ticked[shelf] = units;
        } else if (kind == 4) {
            dispatch();
        }
    }

    void dispatch() {
        if (picking)
            done(DispatchOrder{*picking});
        picking.reset();
        ticked.clear();
    }

    const std::vector<std::string> shelves{"A-1", "A-2", "A-3", "A-4"};
    std::set<std::string> uncounted{shelves.begin(), shelves.end()};
    std::mt19937 random{GetParam()};
    Places truth;
    Places received; ///< Those of the truth that are of other batches than the first.
    Places ticked;
    std::optional<OrderId> picking;
};

INSTANTIATE_TEST_SUITE_P(Seeds, StocktakeAmidWork, testing::Range(1U, 61U));

TEST_P(StocktakeAmidWork, LeavesTheBooksAsTheShelvesAre) {
    shelve("bay", 90);
    move(30, "A-1", "A-2");
    move(30, "A-1", "A-3");
    truth = {{"A-1", 25 + below(10)}, {"A-2", 25 + below(10)}, {"A-3", 30}, {"A-4", below(3)}};

    done(StartStocktake{name});
    for (int step = 0; step < 30; ++step)
        work(step);
    while (!uncounted.empty())
        count(std::string{*uncounted.begin()});
    if (below(2) == 0)
        dispatch();
    done(PostStocktake{name});
    dispatch();

    std::erase_if(truth, [](const auto &place) { return place.second == 0; });
    EXPECT_EQ(places(), truth);
}

} // namespace
} // namespace allot::test
