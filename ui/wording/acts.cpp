#include "ui/wording/count_reasons.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <QStringList>

#include <algorithm>
#include <set>
#include <utility>

namespace allot::wording {
namespace {

QString describeBatchChange(const Act &act, const QString &batch, const QString &sku) {
    if (act.quantity && act.date) {
        return Words::tr("Changed batch %1 of %2 to %3, due %4")
            .arg(batch, sku, text(*act.quantity), text(*act.date));
    }
    if (act.date)
        return Words::tr("Changed the ETA of batch %1 of %2 to %3")
            .arg(batch, sku, text(*act.date));
    if (act.quantity)
        return Words::tr("Changed batch %1 of %2 to %3").arg(batch, sku, text(*act.quantity));
    return Words::tr("Changed batch %1 of %2").arg(batch, sku);
}

QString describeCorrection(const Act &act, const QString &batch, const QString &sku) {
    if (act.date && !act.note.empty()) {
        return Words::tr("Corrected batch %1 of %2 to lot %3, good until %4")
            .arg(batch, sku, text(act.note), text(*act.date));
    }
    if (act.date)
        return Words::tr("Corrected the expiry of batch %1 of %2 to %3")
            .arg(batch, sku, text(*act.date));
    if (!act.note.empty())
        return Words::tr("Corrected the lot of batch %1 of %2 to %3")
            .arg(batch, sku, text(act.note));
    return Words::tr("Corrected batch %1 of %2").arg(batch, sku);
}

QString describeReceipt(const Act &act, const QString &name, const QString &sku) {
    if (!act.sku)
        return Words::tr("Received shipment %1").arg(name);
    if (!act.quantity)
        return Words::tr("Received batch %1 of %2").arg(name, sku);
    if (!act.date) {
        //: %3 is a quantity, and %2 a SKU.
        return Words::tr("Received %3 of %2 as batch %1").arg(name, sku, text(*act.quantity));
    }
    //: %3 is a quantity, %2 a SKU, and %4 a date.
    return Words::tr("Received %3 of %2 as batch %1, with the rest due %4")
        .arg(name, sku, text(*act.quantity), text(*act.date));
}

QString describeDispatch(const Act &act, const QString &order) {
    if (const int orders = QString::fromStdString(act.note).toInt(); orders > 1)
        return Words::tr("Dispatched %Ln order(s): %1", nullptr, orders).arg(order);
    // An order may leave in parts, so the units say how much of it did.
    const std::int64_t units = act.quantity.value_or(Quantity{}).units();
    if (units == 0 || !std::in_range<int>(units))
        return Words::tr("Dispatched order %1").arg(order);
    return Words::tr("Dispatched %Ln unit(s) of order %1", nullptr, static_cast<int>(units))
        .arg(order);
}

QString describeUndo(const Act &act) {
    const auto action = actionNamed(act.note);
    if (!action || *action == Action::Undo)
        return Words::tr("Undid a change");
    Act undone = act;
    undone.action = *action;
    undone.note.clear();
    return Words::tr("Undid “%1”").arg(describe(undone));
}

QString withNote(const QString &words, const Act &act) {
    //: An action, then its reason, location or the like.
    return act.note.empty() ? words
                            : Words::tr("%1 (%2)").arg(words, act.action == Action::Count
                                                                  ? describeCountNote(act.note)
                                                                  : text(act.note));
}

int count(std::int64_t value) {
    return static_cast<int>(value);
}

QString describeImport(Action action, const ImportReport &report) {
    QStringList sentences;
    const bool isList = action == Action::ImportStock || action == Action::ImportProducts;
    if (report.added == 0 && report.changed == 0 && report.news.empty())
        sentences << Words::tr("The file had nothing new.");
    if (isList && report.added + report.changed > 0) {
        sentences << (action == Action::ImportStock
                          ? Words::tr("Set the stock of %Ln product(s).", nullptr,
                                      count(report.added + report.changed))
                          : Words::tr("Added or changed %Ln product(s).", nullptr,
                                      count(report.added + report.changed)));
    } else if (report.added > 0 && action == Action::ImportOrders) {
        sentences << Words::tr("Imported %Ln line(s): %1 placed, %2 backordered.", nullptr,
                               count(report.added))
                         .arg(number(report.placed), number(report.backordered));
    } else if (report.added > 0) {
        sentences << Words::tr("Imported %Ln batch(es).", nullptr, count(report.added));
    }
    if (report.changed > 0 && !isList) {
        sentences << (action == Action::ImportOrders
                          ? Words::tr("Changed %Ln line(s).", nullptr, count(report.changed))
                          : Words::tr("Changed %Ln batch(es).", nullptr, count(report.changed)));
    }
    if (!report.news.empty())
        sentences << Words::tr("Could not apply %Ln change(s): see Attention.", nullptr,
                               count(std::ssize(report.news)));
    if (report.skippedRows > 0)
        sentences << Words::tr("Skipped %Ln bad row(s).", nullptr, count(report.skippedRows));
    return paragraph(sentences);
}

/// What became of new lines, and how many others were moved.
QStringList describeMoves(const std::vector<Move> &moves) {
    using Line = std::pair<Sku, OrderId>;
    std::set<Line> filled;
    std::set<Line> moved;
    std::set<Line> waiting;
    for (const Move &move : moves) {
        if (move.kind != Move::Kind::Entered && move.kind != Move::Kind::Moved)
            continue;
        if (!move.to)
            waiting.emplace(move.sku, move.order);
        else if (move.kind == Move::Kind::Moved)
            (move.from ? moved : filled).emplace(move.sku, move.order);
    }

    QStringList sentences;
    if (moves.size() == 1 && moves.front().kind == Move::Kind::Entered && moves.front().to)
        sentences << Words::tr("It is on batch %1.").arg(text(*moves.front().to));
    if (!filled.empty())
        sentences << Words::tr("%Ln line(s) now has a batch.", nullptr, count(std::ssize(filled)));
    if (!moved.empty())
        sentences << Words::tr("%Ln line(s) moved to another batch.", nullptr,
                               count(std::ssize(moved)));
    if (!waiting.empty())
        sentences << Words::tr("%Ln line(s) went on backorder.", nullptr,
                               count(std::ssize(waiting)));
    return sentences;
}

bool isPromisedLater(const PromiseChange &change) {
    return change.isDelay() && change.after.kind != Promise::Kind::Short;
}

} // namespace

QString describe(const Act &act) {
    const QString subject = text(act.subject);
    const QString sku = act.sku ? mention(*act.sku) : QString{};
    const QString quantity = text(act.quantity.value_or(Quantity{}));
    switch (act.action) {
    case Action::AddBatch:
        //: %3 is a quantity, and %2 a SKU.
        return Words::tr("Added batch %1 with %3 of %2").arg(subject, sku, quantity);
    case Action::ChangeBatch:
        return describeBatchChange(act, subject, sku);
    case Action::CorrectBatch:
        return describeCorrection(act, subject, sku);
    case Action::CancelBatch:
        return Words::tr("Cancelled batch %1 of %2").arg(subject, sku);
    case Action::MoveShipment:
        return Words::tr("Moved shipment %1 to %2")
            .arg(subject, act.date ? text(*act.date) : QString{});
    case Action::Allocate:
        //: %3 is a quantity, and %2 a SKU.
        return Words::tr("Entered %3 of %2 for order %1").arg(subject, sku, quantity);
    case Action::EnterOrder:
        return Words::tr("Entered order %1").arg(subject);
    case Action::ChangeOrder:
        return Words::tr("Changed order %1").arg(subject);
    case Action::CancelOrder:
        return Words::tr("Cancelled order %1").arg(subject);
    case Action::AmendLine:
        return Words::tr("Amended %2 in order %1 to %3").arg(subject, sku, quantity);
    case Action::Reallocate:
        return Words::tr("Reallocated %2 in order %1").arg(subject, sku);
    case Action::CancelLine:
        return Words::tr("Cancelled %2 in order %1").arg(subject, sku);
    case Action::PlaceLine:
        return withNote(Words::tr("Moved %2 in order %1 to a chosen batch").arg(subject, sku), act);
    case Action::TakePlace:
        return withNote(Words::tr("Gave %2 in order %1 another order's place").arg(subject, sku),
                        act);
    case Action::Receive:
        return describeReceipt(act, subject, sku);
    case Action::Pick:
        return act.sku ? Words::tr("Picked %3 of %2 for order %1").arg(subject, sku, quantity)
                       : Words::tr("Started picking %1").arg(subject);
    case Action::PickShort:
        return Words::tr("Found only %3 of %2 for order %1").arg(subject, sku, quantity);
    case Action::Return:
        return withNote(Words::tr("Took back %3 of %2 from order %1").arg(subject, sku, quantity),
                        act);
    case Action::ReverseDispatch:
        return withNote(Words::tr("Reversed a dispatch of order %1").arg(subject), act);
    case Action::PutBack:
        return Words::tr("Put order %1 back").arg(subject);
    case Action::Dispatch:
        return describeDispatch(act, subject);
    case Action::Count:
        return withNote(Words::tr("Counted %3 in batch %1 of %2").arg(subject, sku, quantity), act);
    case Action::Relocate:
        if (act.quantity)
            return withNote(Words::tr("Moved %3 of batch %1 of %2").arg(subject, sku, quantity),
                            act);
        return withNote(Words::tr("Changed the location of batch %1 of %2").arg(subject, sku), act);
    case Action::Hold:
        if (act.quantity)
            return withNote(
                Words::tr("Put %3 of batch %1 of %2 on hold").arg(subject, sku, quantity), act);
        return withNote(Words::tr("Put batch %1 of %2 on hold").arg(subject, sku), act);
    case Action::Release:
        return Words::tr("Released batch %1 of %2").arg(subject, sku);
    case Action::HoldLot:
        return withNote(Words::tr("Put lot %1 on hold").arg(subject), act);
    case Action::ReleaseLot:
        return Words::tr("Released lot %1").arg(subject);
    case Action::StartStocktake:
        return Words::tr("Started stocktake %1").arg(subject);
    case Action::StocktakeCount:
        return withNote(Words::tr("Counted %3 of %2 for stocktake %1").arg(subject, sku, quantity),
                        act);
    case Action::PostStocktake:
        return Words::tr("Posted stocktake %1").arg(subject);
    case Action::CancelStocktake:
        return Words::tr("Cancelled stocktake %1").arg(subject);
    case Action::AddProduct:
        return Words::tr("Added the product %1").arg(act.sku ? text(*act.sku) : sku);
    case Action::RenameProduct:
        return act.note.empty() ? Words::tr("Renamed %1").arg(sku)
                                : Words::tr("Renamed %1 to %2").arg(sku, text(act.note));
    case Action::RetireProduct:
        return Words::tr("Retired %1").arg(sku);
    case Action::RestoreProduct:
        return Words::tr("Brought %1 back").arg(sku);
    case Action::OrderStock:
        return withNote(Words::tr("Ordered shipment %1").arg(subject), act);
    case Action::RenameOrder:
        // An undo keeps the old id only.
        return act.note.empty() ? Words::tr("Renamed order %1").arg(subject)
                                : Words::tr("Renamed order %1 to %2").arg(subject, text(act.note));
    case Action::ChangeSettings:
        return Words::tr("Changed the warehouse's settings");
    case Action::ChangeProduct:
        return act.sku ? Words::tr("Changed the settings of %1").arg(sku)
                       : Words::tr("Changed the settings of several products");
    case Action::Rebalance:
        return act.sku ? Words::tr("Rebalanced %1").arg(sku)
                       : Words::tr("Rebalanced several products");
    case Action::Plan:
        return Words::tr("Planned for more orders on time");
    case Action::ImportShipments:
        return Words::tr("Imported shipments from %1").arg(subject);
    case Action::ImportStock:
        return Words::tr("Imported a stock list from %1").arg(subject);
    case Action::ImportProducts:
        return Words::tr("Imported products from %1").arg(subject);
    case Action::ImportOrders:
        return Words::tr("Imported orders from %1").arg(subject);
    case Action::Undo:
        break;
    }
    return describeUndo(act);
}

QString describe(const Outcome &outcome) {
    if (!outcome.changed && !outcome.import)
        return Words::tr("Nothing needed to change.");
    //: Ends a sentence.
    QStringList sentences{outcome.import ? describeImport(outcome.act.action, *outcome.import)
                                         : Words::tr("%1.").arg(describe(outcome.act))};
    if (outcome.act.action == Action::PostStocktake)
        sentences << Words::tr("%Ln difference(s) booked.", nullptr,
                               count(std::ssize(outcome.differences)));
    sentences << describeMoves(outcome.moves);
    if (const auto later = std::ranges::count_if(outcome.promises, isPromisedLater))
        sentences << Words::tr("%Ln line(s) now has a later promise.", nullptr, count(later));
    return paragraph(sentences);
}

} // namespace allot::wording
