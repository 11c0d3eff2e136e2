#include "ui/wording/importing.h"
#include "ui/wording/importing/quoting.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <algorithm>
#include <map>

namespace allot::wording {

using namespace importing;

namespace {

QString describeSetAside(SetAside::Kind kind, const std::vector<RowNumber> &rows) {
    const int count = static_cast<int>(rows.size());
    const auto sentence = [&] {
        switch (kind) {
        case SetAside::Kind::Title:
            return Words::tr("Left out %Ln row(s) above the header (%1).", nullptr, count);
        case SetAside::Kind::RepeatedHeader:
            return Words::tr("Left out %Ln repeated header(s) (row %1).", nullptr, count);
        case SetAside::Kind::Total:
            return Words::tr("Left out %Ln total(s) (row %1).", nullptr, count);
        case SetAside::Kind::Footer:
            return Words::tr("Left out %Ln row(s) below the table (%1).", nullptr, count);
        case SetAside::Kind::Heading:
            return Words::tr("Left out %Ln heading(s) of orders with several lines (row %1).",
                             nullptr, count);
        case SetAside::Kind::Note:
            break;
        }
        return Words::tr("Left out %Ln note(s) with no SKU or quantity (row %1).", nullptr, count);
    };
    return sentence().arg(listOf(rows, rowText));
}

template <class Convention>
QString describeSettled(const Settled<Convention> &settled, const Layout &layout) {
    const auto sentence = [&] {
        switch (settled.basis) {
        case Basis::OwnColumn:
            return Words::tr("Read %1 in column %2 as “%3”, like the rest of that column.");
        case Basis::OtherColumns:
            return Words::tr("Read %1 in column %2 as “%3”, like the file's other columns.");
        case Basis::Profile:
            break;
        }
        return Words::tr("Read %1 in column %2 as “%3”, as the profile says.");
    };
    return sentence().arg(inQuotes(settled.example.value),
                          nameOfColumn(layout, settled.example.place.column),
                          nameOf(settled.convention));
}

QStringList noticesOfLayout(const Layout &layout) {
    QStringList notices;
    const TableFormat &format = layout.format;
    if (layout.profile)
        notices << Words::tr("Used the profile %1.").arg(inQuotes(layout.profile->name.text()));
    if (!layout.rivalProfiles.empty())
        notices << Words::tr("Used no profile, because several have these headers: %1.")
                       .arg(listOf(layout.rivalProfiles,
                                   [](const ProfileName &name) { return inQuotes(name.text()); }));
    if (format.guessedWord)
        notices << Words::tr("The file is not UTF-8, and was read as %1. If %2 looks wrong, "
                             "choose another encoding.")
                       .arg(text(format.encoding), inQuotes(*format.guessedWord));
    if (std::ranges::count(format.sheets, false, &TableFormat::Sheet::hidden) > 1)
        notices
            << Words::tr("Read only the sheet %1.").arg(inQuotes(format.sheets[layout.sheet].name));
    for (const auto &[field, column] : layout.overridden)
        notices << Words::tr("%1: the value given for all rows replaces column %2.")
                       .arg(nameOf(field), nameOfColumn(layout, column));
    return notices;
}

QString describeKept(KeptBecause because, int count) {
    switch (because) {
    case KeptBecause::InTransit:
        return Words::tr("Kept %Ln batch(es) in transit until received (row %1).", nullptr, count);
    case KeptBecause::Received:
        return Words::tr("Kept %Ln batch(es) as received (row %1).", nullptr, count);
    case KeptBecause::Counted:
        return Words::tr("Kept %Ln batch(es) as counted (row %1).", nullptr, count);
    case KeptBecause::Dispatched:
        return Words::tr("Kept what has been dispatched, in %Ln row(s) (%1).", nullptr, count);
    case KeptBecause::Edited:
        return Words::tr("Kept what was changed by hand since the last file, in %Ln row(s) (%1).",
                         nullptr, count);
    case KeptBecause::Cancelled:
        break;
    }
    return Words::tr("Kept what has been cancelled, in %Ln row(s) (%1).", nullptr, count);
}

} // namespace

QString takenFor(const Reading &reading) {
    if (!reading.questions.empty())
        return {};
    const Layout &layout = reading.layout;
    QString kind = nameOf(*layout.kind);
    if (layout.known) {
        //: A system, and the kind of file that it wrote: "Orders from Shopify".
        kind = Words::tr("%2 from %1").arg(text(layout.known->maker), kind);
    }
    const auto open = static_cast<int>(reading.openRows);
    if (reading.closed.empty())
        return Words::tr("%1: %Ln row(s).", nullptr, open).arg(kind);
    return Words::tr("%1: %Ln open row(s), and %2 closed.", nullptr, open)
        .arg(kind, number(std::ssize(reading.closed)));
}

QStringList noticesOf(const Reading &reading) {
    const Layout &layout = reading.layout;
    QStringList notices;
    std::map<RowState, std::vector<RowNumber>> closed;
    for (const auto [row, state] : reading.closed)
        closed[state].push_back(row);
    for (const auto &[state, rows] : closed)
        notices << Words::tr("%1: skipped %Ln row(s) (%2).", nullptr, static_cast<int>(rows.size()))
                       .arg(nameOf(state, *layout.kind), listOf(rows, rowText));
    notices << noticesOfLayout(layout);
    if (reading.continuedRows > 0)
        notices << Words::tr("Took the order or reference from the row above, in %Ln row(s).",
                             nullptr, static_cast<int>(reading.continuedRows));
    for (const auto &[field, example] : reading.ignored)
        notices << Words::tr("%1: ignored column %2, because values such as %3 do not fit.")
                       .arg(nameOf(field), nameOfColumn(layout, example.place.column),
                            inQuotes(example.value));
    for (const auto &[field, example] : reading.cut)
        notices << Words::tr("%1: column %2 holds very long text in too many rows, from row %3 on. "
                             "Only the first %4 bytes of each are kept.")
                       .arg(nameOf(field), nameOfColumn(layout, example.place.column),
                            rowText(example.place.row), number(table_limits::labelBytes));
    for (const Settled<DateOrder> &settled : reading.settledDates)
        notices << describeSettled(settled, layout);
    if (reading.settledNumbers)
        notices << describeSettled(*reading.settledNumbers, layout);

    std::map<SetAside::Kind, std::vector<RowNumber>> setAside;
    for (const auto [row, kind] : reading.setAside)
        setAside[kind].push_back(row);
    for (const auto &[kind, rows] : setAside)
        notices << describeSetAside(kind, rows);

    if (reading.rowsInWarehouse > 0)
        notices << Words::tr("In the warehouse, having no ETA: %Ln row(s).", nullptr,
                             static_cast<int>(reading.rowsInWarehouse));
    return notices;
}

QStringList noticesOf(const ImportReport &report) {
    QStringList notices;
    if (!report.addedUp.empty())
        notices << Words::tr("Added up %Ln repeated row(s): %1.", nullptr,
                             static_cast<int>(report.addedUp.size()))
                       .arg(listOf(report.addedUp, [](const ImportReport::AddedUp &added) {
                           return Words::tr("row %1 to row %2")
                               .arg(rowText(added.row), rowText(added.into));
                       }));
    if (!report.further.empty())
        notices << Words::tr("Made %Ln further batch(es) for another ETA, expiry or lot: %1.",
                             nullptr, static_cast<int>(report.further.size()))
                       .arg(listOf(report.further, [](const ImportReport::Further &further) {
                           return Words::tr("%1 (row %2)")
                               .arg(text(further.reference), rowText(further.row));
                       }));
    if (!report.overdueRows.empty())
        notices << Words::tr("Overdue until received, having an ETA in the past: %Ln row(s) (%1).",
                             nullptr, static_cast<int>(report.overdueRows.size()))
                       .arg(listOf(report.overdueRows, rowText));
    constexpr std::size_t mostNewsListed = 50;
    for (const FileNews &news :
         std::span{report.news}.first(std::min(report.news.size(), mostNewsListed))) {
        if (news.cause != Unapplied::LeftOut)
            notices << Words::tr("Row %1: %2").arg(rowText(news.row), describe(news));
    }
    std::map<KeptBecause, std::vector<RowNumber>> kept;
    for (const auto [row, because] : report.kept)
        kept[because].push_back(row);
    for (const auto &[because, rows] : kept)
        notices << describeKept(because, static_cast<int>(rows.size())).arg(listOf(rows, rowText));
    return notices;
}

QString describe(const ImportReport::LeftOut &leftOut) {
    const QString owner = std::visit([](const auto &code) { return text(code); }, leftOut.owner);
    const QString sentence = std::holds_alternative<OrderId>(leftOut.owner)
                                 ? Words::tr("The file leaves out %1 × %2 of order %3.")
                                 : Words::tr("The file leaves out %1 × %2 of shipment %3.");
    return sentence.arg(text(leftOut.quantity), mention(leftOut.sku), owner);
}

QString describe(const CutTexts &cut) {
    if (cut.count == 0)
        return {};
    const QString cells = listOf(cut.first, [](const CutTexts::Cell &cell) {
        return Words::tr("%1 (row %2)").arg(inQuotes(cell.column), QString::number(cell.row));
    });
    return Words::tr("Cut %Ln text(s) to the %1 characters that a workbook's cell holds: %2. A CSV "
                     "file has no such limit.",
                     nullptr, static_cast<int>(cut.count))
        .arg(number(workbookCellCharacters), cells);
}

} // namespace allot::wording
