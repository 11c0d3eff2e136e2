#include "ui/wording/explanation.h"

#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <algorithm>

namespace allot::wording {
namespace {

/// Beyond these, batches and moves are only counted.
constexpr std::size_t maxBatchesListed = 10;
constexpr std::size_t maxMovesListed = 20;

class ExplanationWords {
public:
    explicit ExplanationWords(const Explanation &facts) : m_facts(facts) {}

    [[nodiscard]] Section standing() const {
        Section section{
            Words::tr("%1 for order %2").arg(mention(m_facts.sku), text(m_facts.order))};
        for (const Explanation::Share &share : m_facts.shares) {
            section.sentences << describe(share);
            if (share.expiry) {
                section.sentences << Words::tr(
                                         "%1 is good only until %2, so this cannot be dispatched. "
                                         "Reallocate the line.")
                                         .arg(text(*share.batch), text(*share.expiry));
            }
        }
        const std::optional<Date> &neededBy = m_facts.terms.neededBy;
        if (neededBy && m_facts.promise.date && *m_facts.promise.date > *neededBy)
            section.sentences
                << Words::tr("That is late: the order is needed by %1.").arg(text(*neededBy));
        return section;
    }

    [[nodiscard]] Section reasons() const {
        Section section{m_facts.reason ? Words::tr("Why there") : Words::tr("Why it is short")};
        if (m_facts.reason)
            section.sentences << describe(*m_facts.reason);
        else if (holdsStock())
            section.sentences << Words::tr("The line has all the free stock that it can use.");
        else if (!m_facts.open.isZero() && m_facts.passedOver.empty() && m_facts.shortDated.empty())
            section.sentences << Words::tr("There is none in the warehouse, and none on its way.");

        const std::size_t listed = std::min(m_facts.passedOver.size(), maxBatchesListed);
        for (const auto &passed : std::span{m_facts.passedOver}.first(listed))
            section.sentences << describe(passed);
        const std::size_t dated = std::min(m_facts.shortDated.size(), maxBatchesListed - listed);
        for (const auto &batch : std::span{m_facts.shortDated}.first(dated))
            section.sentences << describe(batch);
        const std::size_t all = m_facts.passedOver.size() + m_facts.shortDated.size();
        if (const auto more = static_cast<int>(all - listed - dated))
            section.sentences << Words::tr("The line also passes over %Ln more batch(es).", nullptr,
                                           more);
        section.sentences << givingWay();
        return section;
    }

    [[nodiscard]] Section remedies() const {
        Section section{Words::tr("What would fill it")};
        for (const Explanation::Remedy &remedy : m_facts.remedies)
            section.sentences << describe(remedy);
        if (m_facts.flexibleWouldFill)
            section.sentences << Words::tr("The flexible rule would fill it, with no more stock.");
        if (m_facts.planMayHelp()) {
            section.sentences << Words::tr("A plan may free stock for it, from orders that cannot "
                                           "be complete on time anyway.");
        }
        if (const auto ahead = static_cast<int>(m_facts.backordersAhead)) {
            section.sentences << Words::tr(
                "This allows for the %Ln backorder(s) ahead of it in the queue.", nullptr, ahead);
        }
        return section;
    }

    [[nodiscard]] static Section history(std::span<const MoveRow> moves) {
        Section section{Words::tr("What happened to it")};
        const std::size_t listed = std::min(moves.size(), maxMovesListed);
        if (const auto earlier = static_cast<int>(moves.size() - listed))
            section.sentences << Words::tr("The history has %Ln earlier move(s).", nullptr,
                                           earlier);
        for (const MoveRow &row : moves.last(listed)) {
            //: A time, a user, what happened to the line, and the change that caused it.
            section.sentences << Words::tr("%1, %2: %3 (%4)")
                                     .arg(text(row.entry.at), text(row.entry.user), describe(row),
                                          wording::describe(row.entry.act));
        }
        if (!moves.empty() && moves.back().entry.act.action == Action::Plan) {
            section.sentences << Words::tr("A plan looks at whole orders: it moved this line so "
                                           "that more of them are complete on time.");
        }
        return section;
    }

private:
    [[nodiscard]] bool isFlexible() const { return m_facts.rule == AllocationRule::Flexible; }

    [[nodiscard]] bool holdsStock() const {
        return std::ranges::any_of(m_facts.shares, [](const Explanation::Share &share) {
            return Part{.state = share.state}.isPlaced();
        });
    }

    [[nodiscard]] QStringList givingWay() const {
        QStringList sentences;
        for (const OrderId &order : m_facts.givesWayTo) {
            sentences << Words::tr("It can wait, so earlier stock goes to order %1, which cannot.")
                             .arg(text(order));
        }
        const auto held = m_facts.heldInTime.value_or(Explanation::HeldInTime{});
        if (!held.urgent.isZero()) {
            sentences << Words::tr(
                             "Urgent lines hold %1 that would be in time, and never give way.")
                             .arg(text(held.urgent));
        }
        if (!held.pinned.isZero()) {
            sentences << Words::tr(
                             "Lines that are being picked or were placed by hand hold %1 that "
                             "would be in time.")
                             .arg(text(held.pinned));
        }
        if (!held.others.isZero()) {
            sentences << Words::tr("Other lines hold %1 that would be in time, but too few of them "
                                   "can wait for a shipment.")
                             .arg(text(held.others));
        }
        return sentences;
    }

    [[nodiscard]] QString describe(const Explanation::ShortDated &batch) const {
        const QString sentence =
            m_facts.shelfLifeDays > 0
                ? Words::tr("%1 is good only until %2; with the shelf life, it must last until %3.")
                : Words::tr("%1 is good only until %2, and must last until %3.");
        return sentence.arg(text(batch.batch), text(batch.expiry), text(batch.mustLastUntil));
    }

    static QString describe(const Explanation::Share &share) {
        const QString units = text(share.quantity);
        const QString batch = share.batch ? text(*share.batch) : QString{};
        switch (share.state) {
        case PartState::Backordered:
            return Words::tr("%1 on backorder.").arg(units);
        case PartState::Picking:
            return Words::tr("%1 being picked from %2.").arg(units, batch);
        case PartState::Dispatched:
            return Words::tr("%1 dispatched from %2.").arg(units, batch);
        case PartState::Cancelled:
            return Words::tr("%1 cancelled.").arg(units);
        case PartState::Placed:
            break;
        }
        if (share.promise.date)
            return Words::tr("%1 on %2, which arrives on %3.")
                .arg(units, batch, text(share.promise));
        return share.promise.kind == Promise::Kind::Overdue
                   ? Words::tr("%1 on %2, which is overdue.").arg(units, batch)
                   : Words::tr("%1 on %2, which is in the warehouse.").arg(units, batch);
    }

    [[nodiscard]] QString describe(Explanation::Reason reason) const {
        const QString other = m_facts.runnerUp ? text(*m_facts.runnerUp) : QString{};
        switch (reason) {
            using enum Explanation::Reason;
        case ByHand:
            return Words::tr("Someone placed it there by hand.");
        case Split:
            if (isFlexible())
                return Words::tr("It takes the earliest stock, from as many batches as it needs. "
                                 "Its promise is that of its last part.");
            return Words::tr(
                "No single batch had room for it, so it was split. Its promise is that of "
                "its last part.");
        case StaysPut:
            return Words::tr("A placed line stays where it is until someone reallocates it.");
        case OnlyRoom:
            if (isFlexible())
                return Words::tr("It has the earliest stock that is free for it.");
            return Words::tr("No other batch can take all of it.");
        case InWarehouse:
            return Words::tr(
                       "%1 has room too, but stock in the warehouse goes before stock in transit.")
                .arg(other);
        case EarlierEta:
            return Words::tr("%1 has room too, but arrives later.").arg(other);
        case EarlierExpiry:
            return Words::tr("%1 has room too, but the stock that expires first goes first.")
                .arg(other);
        case EnteredFirst:
            return Words::tr("%1 has room too, but was entered later.").arg(other);
        }
        return {};
    }

    [[nodiscard]] QString describe(const Explanation::PassedOver &passed) const {
        const QString batch = text(passed.batch);
        switch (passed.cause) {
            using enum Explanation::PassedOver::Cause;
        case Held:
            return Words::tr("%1 is on hold: %2").arg(batch, text(passed.holdReason));
        case Expired:
            return Words::tr("%1 was good only until %2.").arg(batch, text(*passed.expiry));
        case ExpiresOnTheWay:
            return Words::tr("%1 expires on %2, before it arrives.")
                .arg(batch, text(*passed.expiry));
        case NoRoom:
            if (passed.free.isZero())
                return Words::tr("%1 has nothing free.").arg(batch);
            return Words::tr("%1 has %2 free, the line needs %3.")
                .arg(batch, text(passed.free), text(m_facts.open));
        case HasRoomNow:
            return Words::tr("%1 has room for it now.").arg(batch);
        }
        return {};
    }

    static QString describe(const Explanation::Remedy &remedy) {
        switch (remedy.kind) {
            using enum Explanation::Remedy::Kind;
        case Rebalance:
            return Words::tr("Rebalancing the product would fill it, with no more stock.");
        case AllowSplitting:
            return Words::tr(
                "Allowing the product's lines to be split would fill it, with no more stock.");
        case Release:
            return Words::tr("Releasing %1 would fill it.").arg(text(*remedy.batch));
        case TopUp:
            return Words::tr("%1 more on %2 would fill it.")
                .arg(text(remedy.quantity), text(*remedy.batch));
        case NewBatch:
            return Words::tr("A new batch of %1 would fill it.").arg(text(remedy.quantity));
        }
        return {};
    }

    static QString describe(const MoveRow &row) {
        const Move &move = row.move;
        const QString units = text(move.quantity);
        const QString from = move.from ? text(*move.from) : QString{};
        const QString to = move.to ? text(*move.to) : QString{};
        switch (move.kind) {
        case Move::Kind::Entered:
            if (row.fromFile)
                return Words::tr("entered from a file");
            return move.to ? Words::tr("%1 entered and placed on %2").arg(units, to)
                           : Words::tr("%1 entered as a backorder").arg(units);
        case Move::Kind::Cancelled:
            return Words::tr("%1 cancelled").arg(units);
        case Move::Kind::Dispatched:
            return Words::tr("%1 dispatched from %2").arg(units, from);
        case Move::Kind::Removed:
            return Words::tr("%1 removed").arg(units);
        case Move::Kind::Moved:
            break;
        }
        if (move.from && move.to)
            return Words::tr("%1 moved from %2 to %3").arg(units, from, to);
        if (move.from)
            return Words::tr("%1 came off %2").arg(units, from);
        return move.to ? Words::tr("%1 placed on %2").arg(units, to)
                       : Words::tr("%1 backordered").arg(units);
    }

    const Explanation &m_facts;
};

} // namespace

std::vector<Section> describe(const Explanation &explanation, std::span<const MoveRow> moves) {
    const ExplanationWords words{explanation};
    std::vector<Section> sections{words.standing(), words.reasons(), words.remedies(),
                                  ExplanationWords::history(moves)};
    std::erase_if(sections, [](const Section &section) { return section.sentences.isEmpty(); });
    return sections;
}

} // namespace allot::wording
