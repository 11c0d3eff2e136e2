#include "ui/desktop/features/importing/import_review.h"

#include "app/ports/import_profiles.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/tr.h"

#include <algorithm>
#include <set>

namespace allot::desktop {

using namespace importing;

namespace {

constexpr std::size_t columnsInSight = 7;
constexpr std::size_t firstRowsShown = 2000;
constexpr std::size_t mostLaterRows = 5000;
constexpr std::size_t mostLeftOutListed = 200;

/// Rows that the user will want to see even far down the file.
std::set<RowNumber> rowsOfNote(const ImportReview &review, const Request &request) {
    std::set<RowNumber> rows;
    const auto add = [&](RowNumber row) {
        if (rows.size() < mostLaterRows)
            rows.insert(row);
    };
    for (const auto &[place, text] : request.corrections)
        add(place.row);
    for (const Question &question : review.reading->questions) {
        if (const auto *mixed = std::get_if<MixedDateOrders>(&question)) {
            add(mixed->dayFirst.place.row);
            add(mixed->monthFirst.place.row);
        }
    }
    for (const wording::RowProblem &problem : review.problems)
        add(problem.row);
    for (const SetAside &row : review.reading->setAside)
        add(row.row);
    if (review.report()) {
        for (const FileNews &news : review.report()->news)
            add(news.row);
        std::ranges::for_each(review.report()->changedRows, add);
    }
    return rows;
}

QStringList noticesOf(const ImportReview &review) {
    QStringList notices;
    // In a wide file, most choosers are out of sight.
    if (const Layout &layout = review.reading->layout; layout.headers.size() > columnsInSight) {
        QStringList taken;
        for (const auto &[field, column] : layout.columns)
            taken << Tr::tr("%1 from %2")
                         .arg(wording::nameOf(field), wording::nameOfColumn(layout, column));
        notices << Tr::tr("Columns: %1.").arg(taken.join(Tr::tr(", ")));
    }
    notices = wording::noticesOf(*review.reading) + notices;
    if (const ImportReport *report = review.report()) {
        notices << wording::noticesOf(*report);
        for (std::size_t at = 0; at < std::min(report->leftOut.size(), mostLeftOutListed); ++at)
            notices << wording::describe(report->leftOut[at]);
    }
    return notices;
}

} // namespace

Result<std::shared_ptr<const ImportReview>> ImportJob::operator()(JobContext &context) {
    auto review = std::make_shared<ImportReview>();
    review->profiles = context.database.importProfiles().all();
    if (usesKnownProfiles)
        request.knownProfiles = review->profiles;

    if (!reading) {
        FileResult<Reading> read = readFile(*files, request, context.progress);
        if (!read) {
            review->fileError = read.error();
            return review;
        }
        reading = std::make_shared<const Reading>(std::move(*read));
    }
    review->reading = std::move(reading);
    const Reading &file = *review->reading;

    std::span<const ImportReport::Refused> refused;
    if (file.questions.empty()) {
        decisions.options.skipBadRows = true;
        Result<Outcome> preview =
            context.bus.preview(commandFor(file, decisions), context.progress);
        if (!preview)
            return fail(preview.error());
        review->preview = std::move(*preview);
        refused = review->report()->refused;
    }
    review->problems = wording::problemsOf(file, refused);
    review->badRows = countBadRows(file, refused);
    review->notices = noticesOf(*review);

    auto grid = readGrid(*files, request, file.layout, firstRowsShown, rowsOfNote(*review, request),
                         context.progress);
    if (grid)
        review->grid = std::move(*grid);
    else
        review->fileError = grid.error();
    review->isGridAbridged = review->grid.size() >= firstRowsShown;
    return review;
}

} // namespace allot::desktop
