// Switches over every enum, with no default. Compiling this file is the test.
#include "program.h"

#include "domain/amendment.h"
#include "domain/changes.h"
#include "domain/planning/exact_search.h"
#include "domain/planning/explanation.h"
#include "domain/planning/room_maker.h"

namespace release1 {
namespace {

constexpr int numberOf(Handling value) {
    switch (value) {
    case Handling::None:
        return 0;
    case Handling::Received:
        return 1;
    case Handling::Counted:
        return 2;
    case Handling::Cancelled:
        return 3;
    }
    return -1;
}

constexpr int numberOf(Priority value) {
    switch (value) {
    case Priority::Normal:
        return 0;
    case Priority::Urgent:
        return 1;
    }
    return -1;
}

constexpr int numberOf(PartState value) {
    switch (value) {
    case PartState::Backordered:
        return 0;
    case PartState::Placed:
        return 1;
    case PartState::Picking:
        return 2;
    case PartState::Dispatched:
        return 3;
    case PartState::Cancelled:
        return 4;
    }
    return -1;
}

constexpr int numberOf(Promise::Kind value) {
    switch (value) {
    case Promise::Kind::Now:
        return 0;
    case Promise::Kind::Overdue:
        return 1;
    case Promise::Kind::OnDate:
        return 2;
    case Promise::Kind::Short:
        return 3;
    }
    return -1;
}

constexpr int numberOf(Readiness value) {
    switch (value) {
    case Readiness::Ready:
        return 0;
    case Readiness::InTransit:
        return 1;
    case Readiness::Expired:
        return 2;
    case Readiness::Backordered:
        return 3;
    }
    return -1;
}

constexpr int numberOf(KeptBecause value) {
    switch (value) {
    case KeptBecause::InTransit:
        return 0;
    case KeptBecause::Received:
        return 1;
    case KeptBecause::Counted:
        return 2;
    case KeptBecause::Dispatched:
        return 3;
    case KeptBecause::Cancelled:
        return 4;
    case KeptBecause::Edited:
        return 5;
    }
    return -1;
}

constexpr int numberOf(Amendment::Effect value) {
    switch (value) {
    case Amendment::Effect::New:
        return 0;
    case Amendment::Effect::Changed:
        return 1;
    case Amendment::Effect::Unchanged:
        return 2;
    }
    return -1;
}

constexpr int numberOf(Move::Kind value) {
    switch (value) {
    case Move::Kind::Entered:
        return 0;
    case Move::Kind::Moved:
        return 1;
    case Move::Kind::Cancelled:
        return 2;
    case Move::Kind::Dispatched:
        return 3;
    case Move::Kind::Removed:
        return 4;
    }
    return -1;
}

constexpr int numberOf(NewLines value) {
    switch (value) {
    case NewLines::Listed:
        return 0;
    case NewLines::LeftOut:
        return 1;
    }
    return -1;
}

constexpr int numberOf(LineRefusal::Cause value) {
    switch (value) {
    case LineRefusal::Cause::Unknown:
        return 0;
    case LineRefusal::Cause::Differs:
        return 1;
    case LineRefusal::Cause::Cancelled:
        return 2;
    case LineRefusal::Cause::Dispatched:
        return 3;
    case LineRefusal::Cause::BelowDispatched:
        return 4;
    case LineRefusal::Cause::NoRoom:
        return 5;
    case LineRefusal::Cause::NotPlaced:
        return 6;
    case LineRefusal::Cause::ChangedMeanwhile:
        return 7;
    }
    return -1;
}

constexpr int numberOf(BatchRefusal::Cause value) {
    switch (value) {
    case BatchRefusal::Cause::Unknown:
        return 0;
    case BatchRefusal::Cause::Exists:
        return 1;
    case BatchRefusal::Cause::InTransit:
        return 2;
    case BatchRefusal::Cause::InWarehouse:
        return 3;
    case BatchRefusal::Cause::Cancelled:
        return 4;
    case BatchRefusal::Cause::BelowDispatched:
        return 5;
    case BatchRefusal::Cause::NoRoom:
        return 6;
    case BatchRefusal::Cause::Held:
        return 7;
    case BatchRefusal::Cause::Expired:
        return 8;
    case BatchRefusal::Cause::NothingLeftToCome:
        return 9;
    case BatchRefusal::Cause::ReasonMissing:
        return 10;
    case BatchRefusal::Cause::ChangedMeanwhile:
        return 11;
    }
    return -1;
}

constexpr int numberOf(Explanation::Reason value) {
    switch (value) {
    case Explanation::Reason::ByHand:
        return 0;
    case Explanation::Reason::Split:
        return 1;
    case Explanation::Reason::StaysPut:
        return 2;
    case Explanation::Reason::OnlyRoom:
        return 3;
    case Explanation::Reason::InWarehouse:
        return 4;
    case Explanation::Reason::EarlierEta:
        return 5;
    case Explanation::Reason::EarlierExpiry:
        return 6;
    case Explanation::Reason::EnteredFirst:
        return 7;
    }
    return -1;
}

constexpr int numberOf(Explanation::PassedOver::Cause value) {
    switch (value) {
    case Explanation::PassedOver::Cause::Held:
        return 0;
    case Explanation::PassedOver::Cause::Expired:
        return 1;
    case Explanation::PassedOver::Cause::ExpiresOnTheWay:
        return 2;
    case Explanation::PassedOver::Cause::NoRoom:
        return 3;
    case Explanation::PassedOver::Cause::HasRoomNow:
        return 4;
    }
    return -1;
}

constexpr int numberOf(Explanation::Remedy::Kind value) {
    switch (value) {
    case Explanation::Remedy::Kind::Rebalance:
        return 0;
    case Explanation::Remedy::Kind::AllowSplitting:
        return 1;
    case Explanation::Remedy::Kind::Release:
        return 2;
    case Explanation::Remedy::Kind::TopUp:
        return 3;
    case Explanation::Remedy::Kind::NewBatch:
        return 4;
    }
    return -1;
}

constexpr int numberOf(planning::Goal value) {
    switch (value) {
    case planning::Goal::FillBackorders:
        return 0;
    case planning::Goal::LeastCost:
        return 1;
    }
    return -1;
}

constexpr int numberOf(planning::RoomMaker::Reach value) {
    switch (value) {
    case planning::RoomMaker::Reach::Thorough:
        return 0;
    case planning::RoomMaker::Reach::Gentle:
        return 1;
    }
    return -1;
}

template <class Enum>
constexpr bool keepsItsNumbers(int count) {
    for (int number = 0; number < count; ++number) {
        if (numberOf(static_cast<Enum>(number)) != number)
            return false;
    }
    return true;
}

static_assert(keepsItsNumbers<Handling>(4));
static_assert(keepsItsNumbers<Priority>(2));
static_assert(keepsItsNumbers<PartState>(5));
static_assert(keepsItsNumbers<Promise::Kind>(4));
static_assert(keepsItsNumbers<Readiness>(4));
static_assert(keepsItsNumbers<KeptBecause>(6));
static_assert(keepsItsNumbers<Amendment::Effect>(3));
static_assert(keepsItsNumbers<Move::Kind>(5));
static_assert(keepsItsNumbers<NewLines>(2));
static_assert(keepsItsNumbers<LineRefusal::Cause>(8));
static_assert(keepsItsNumbers<BatchRefusal::Cause>(12));
static_assert(keepsItsNumbers<Explanation::Reason>(8));
static_assert(keepsItsNumbers<Explanation::PassedOver::Cause>(5));
static_assert(keepsItsNumbers<Explanation::Remedy::Kind>(5));
static_assert(keepsItsNumbers<planning::Goal>(2));
static_assert(keepsItsNumbers<planning::RoomMaker::Reach>(2));

} // namespace
} // namespace release1
