#pragma once

#include "app/importing/reading/review.h"

#include <QString>
#include <QStringList>

#include <span>
#include <vector>

/// Puts what was made of a file into a clerk's words. Every result is plain text.
namespace allot {
struct WatchedImport;
}

namespace allot::wording {

[[nodiscard]] QString nameOf(importing::Field field);
[[nodiscard]] QString nameOf(importing::ImportKind kind);
/// As it stands beside a row: "Shipped", or for a supplier's row "Received".
[[nodiscard]] QString nameOf(RowState state, importing::ImportKind kind);
[[nodiscard]] QString nameOf(importing::DateOrder order);
[[nodiscard]] QString nameOf(importing::DecimalMark mark);
[[nodiscard]] QString nameOfSeparator(char separator);
/// Its header in quotation marks or, if that does not tell it apart, its number.
[[nodiscard]] QString nameOfColumn(const importing::Layout &layout, std::size_t column);

[[nodiscard]] QString describe(const FileError &error, const QString &fileName);
/// Names the cause. How to answer is for the user interface to say.
[[nodiscard]] QString describe(const importing::Question &question,
                               const importing::Layout &layout);
[[nodiscard]] QString describe(importing::BadCell::Cause cause);

[[nodiscard]] QString describeRowRefusal(const RowRefusal &refusal);

/// A cell that could not be read, or that a rule refuses.
struct RowProblem {
    RowNumber row;
    std::optional<std::size_t> column; ///< None if one value stands for all rows.
    std::variant<std::string_view, Quantity> value;
    std::variant<importing::BadCell::Cause, const RowRefusal *> cause;
};

/// In row order. The reading and the refusals must outlive the result.
[[nodiscard]] std::vector<RowProblem> problemsOf(const importing::Reading &reading,
                                                 std::span<const ImportReport::Refused> refused);
[[nodiscard]] std::string valueOf(const RowProblem &problem);
[[nodiscard]] QString causeOf(const RowProblem &problem);
/// With its row, column and value.
[[nodiscard]] QString describe(const RowProblem &problem, const importing::Layout &layout);
/// The problems must outlive the result.
[[nodiscard]] importing::Rejects rejectsOf(std::span<const RowProblem> problems,
                                           const QString &path);

/// One sentence on what the file was taken for. Empty while there are questions.
[[nodiscard]] QString takenFor(const importing::Reading &reading);

/// Everything that was decided about the file without asking.
[[nodiscard]] QStringList noticesOf(const importing::Reading &reading);
/// Rows that were added up, became further batches or could not change warehouse work.
[[nodiscard]] QStringList noticesOf(const ImportReport &report);
[[nodiscard]] QString describe(const ImportReport::LeftOut &leftOut);

/// What the file said and how things stand, in a sentence.
[[nodiscard]] QString describe(const FileNews &news);
/// What can be done about it.
[[nodiscard]] QString adviceFor(const FileNews &news);

/// What a watched folder did with a file, or why it could not, in lines.
[[nodiscard]] QString describe(const WatchedImport &result);

/// A note on a file that was written. Empty if nothing was cut.
[[nodiscard]] QString describe(const CutTexts &cut);

} // namespace allot::wording
