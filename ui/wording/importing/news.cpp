#include "app/importing/watching/folder_watch.h"
#include "ui/wording/importing.h"
#include "ui/wording/importing/quoting.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <QFileInfo>

namespace allot::wording {

QString describe(const FileNews &news) {
    if (!news.cause)
        return Words::tr("%1 could not be imported by itself.")
            .arg(QFileInfo{text(news.file)}.fileName());
    const auto sentence = [&] {
        switch (*news.cause) {
        case Unapplied::NotDispatched:
            return Words::tr("A file calls %1 of %2 shipped, but it has not been dispatched.");
        case Unapplied::NotReceived:
            return Words::tr("A file calls %1 of %2 received, but it is still in transit.");
        case Unapplied::HasLeft:
            return Words::tr("A file changes or cancels %1 of %2, but goods have left.");
        case Unapplied::HasArrived:
            return Words::tr(
                "A file changes or cancels %1 of %2, which has been received or counted.");
        case Unapplied::WasCancelled:
            return Words::tr("A file changes %1 of %2, which was cancelled here.");
        case Unapplied::LeftOut:
            break;
        }
        return Words::tr("A file no longer lists %1 of %2, which is still open.");
    };
    const QString goods = news.quantity.isZero()
                              ? mention(*news.sku)
                              : text(news.quantity) + QStringLiteral(" × ") + mention(*news.sku);
    return sentence().arg(goods, news.order ? text(*news.order) : text(*news.batch));
}

QString adviceFor(const FileNews &news) {
    if (!news.cause)
        return Words::tr(
                   "It needs an answer, or has bad rows. Open it to see which. It lies at %1.")
            .arg(text(news.file));
    const auto advice = [&] {
        switch (*news.cause) {
        case Unapplied::NotDispatched:
            return Words::tr(
                "If it left from here, dispatch it. If it left from elsewhere, cancel the line.");
        case Unapplied::NotReceived:
            return Words::tr("If it has come, receive it. If it went elsewhere, cancel the batch.");
        case Unapplied::HasLeft:
            return Words::tr(
                "Book a return or amend what is left, if either is due. Then settle this.");
        case Unapplied::HasArrived:
            return Words::tr("If more is coming, add a batch. If the receipt was wrong, count or "
                             "correct it. Then settle this.");
        case Unapplied::WasCancelled:
            return Words::tr("If it is wanted after all, enter it again. Then settle this.");
        case Unapplied::LeftOut:
            break;
        }
        return Words::tr("Cancel it if it is no longer wanted or coming. Otherwise settle this.");
    };
    QStringList sentences{
        news.row == RowNumber{}
            ? Words::tr("From %1.").arg(text(news.file))
            : Words::tr("From row %1 of %2.").arg(rowText(news.row), text(news.file))};
    if (news.date)
        sentences << Words::tr("Its ETA there is %1.").arg(text(*news.date));
    return paragraph(sentences << advice());
}

QString describe(const WatchedImport &result) {
    if (!result.reading)
        return describe(result.reading.error(), text(result.file.name));
    if (result.isDone())
        return describe(**result.outcome);

    const importing::Reading &reading = *result.reading;
    const auto *refused =
        result.outcome ? std::get_if<RowsRefused>(&result.outcome->error()) : nullptr;
    if (result.outcome && !refused)
        return describe(result.outcome->error());
    QStringList lines;
    for (const importing::Question &question : reading.questions)
        lines << describe(question, reading.layout);
    constexpr qsizetype mostLines = 200;
    for (const RowProblem &problem :
         problemsOf(reading, refused ? std::span{refused->rows}
                                     : std::span<const ImportReport::Refused>{})) {
        if (lines.size() < mostLines)
            lines << describe(problem, reading.layout);
    }
    lines << Words::tr("Nothing was imported. Import the file by hand; a profile keeps your "
                       "answers for the next one.");
    return lines.join(u'\n');
}

} // namespace allot::wording
