#include "domain/overloaded.h"
#include "ui/wording/importing.h"
#include "ui/wording/importing/quoting.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

namespace allot::wording {

using namespace importing;

namespace {

QString describeColumnQuestion(const WhichColumn &question, const Layout &layout) {
    const QString field = nameOf(question.field);
    const QString candidates = listOf(
        question.candidates, [&](std::size_t column) { return nameOfColumn(layout, column); });
    if (!question.unknownHeader.empty())
        return Words::tr("%1: the file has no column %2.")
            .arg(field, inQuotes(question.unknownHeader));
    if (tellsState(question.field) && question.candidates.size() == 1)
        return Words::tr("%1: is that what column %2 holds? It decides what is still open.")
            .arg(field, candidates);
    if (question.candidates.size() > 1)
        return Words::tr("%1: it could be in any of the columns %2.").arg(field, candidates);
    if (!question.candidates.empty())
        return Words::tr("%1: the column is missing, unless it is %2.").arg(field, candidates);
    if (!layout.hasHeader())
        return Words::tr("%1: the file has no header that names its column.").arg(field);
    return Words::tr("%1: the column is missing, or has a header that Allot does not know.")
        .arg(field);
}

} // namespace

QString describe(const Question &question, const Layout &layout) {
    const auto about = [&](const QString &sentence, const Example &example) {
        return sentence.arg(rowText(example.place.row), nameOfColumn(layout, example.place.column),
                            inQuotes(example.value));
    };
    return std::visit(
        Overloaded{
            [](const WhichKind &) {
                return Words::tr("The headers do not say whether these are shipments, orders, "
                                 "stock or products.");
            },
            [](const WhichSheet &sheet) {
                const QString names = listOf(sheet.candidates, inQuotes);
                if (sheet.unknownName.empty())
                    return Words::tr("The rows could be on any of the sheets %1.").arg(names);
                return Words::tr("The workbook has no sheet %1, only %2.")
                    .arg(inQuotes(sheet.unknownName), names);
            },
            [&](const WhichColumn &column) { return describeColumnQuestion(column, layout); },
            [&](const WhichStatus &status) {
                const QString first =
                    about(Words::tr("Row %1, column %2: is a row with the status %3 still open?"),
                          status.values.front());
                if (status.values.size() == 1)
                    return first;
                const auto quoted = [](const Example &example) { return inQuotes(example.value); };
                return paragraph(
                    {first, Words::tr("Nor does Allot know %1.")
                                .arg(listOf(std::span{status.values}.subspan(1), quoted))});
            },
            [&](const WhetherPacks &packs) {
                return Words::tr("Column %1 could count pieces, or packs of the size in column %2.")
                    .arg(nameOfColumn(layout, packs.quantityColumn),
                         nameOfColumn(layout, packs.sizeColumn));
            },
            [&](const WhichDateOrder &order) {
                if (order.isMonth)
                    return about(Words::tr("Row %1, column %2: the expiry %3 is taken for a month, "
                                           "and could have the year or the month first."),
                                 order.date);
                return about(order.mayBeYearFirst
                                 ? Words::tr("Row %1, column %2: the date %3 could have the "
                                             "day or the year first.")
                                 : Words::tr("Row %1, column %2: the date %3 could have the "
                                             "day or the month first."),
                             order.date);
            },
            [&](const MixedDateOrders &mixed) {
                return Words::tr("Column %1 mixes dates: %2 in row %3 has the day first, but "
                                 "%4 in row %5 has the month first.")
                    .arg(nameOfColumn(layout, mixed.dayFirst.place.column),
                         inQuotes(mixed.dayFirst.value), rowText(mixed.dayFirst.place.row),
                         inQuotes(mixed.monthFirst.value), rowText(mixed.monthFirst.place.row));
            },
            [&](const WhichDecimalMark &mark) {
                return about(Words::tr("Row %1, column %2: the mark in %3 could separate "
                                       "thousands or decimals."),
                             mark.number);
            }},
        question);
}

} // namespace allot::wording
